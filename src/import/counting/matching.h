#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "import/counting/column_values.h"
#include "model/condition.h"

namespace graphfit::importing {

/// Whether a condition can ask about the column.
bool can_be_asked(const RecordColumn& column);

/// Those that the name means: one, or one for each kind of record that has it. None if there is no such column.
std::vector<const RecordColumn*> columns_named(const Records& records, std::string_view name);

// A negative condition is tested as its opposite, so that a case meets `step!=x` if none of its steps matches.

bool matches_empty_cells(const Condition& condition);

/// For each of the column's values. Throws UsageError if numbers or dates are to be ordered against a word, or words
/// against a number.
std::vector<char> matching_values(const ColumnValues& values, const Condition& condition, bool are_names);

}  // namespace graphfit::importing
