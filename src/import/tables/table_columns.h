#pragma once

#include <functional>
#include <vector>

#include "import/tables/table.h"
#include "model/records.h"

namespace graphfit::importing {

/// The columns that have values and that the records do not hold anyway, with a cell for each row of the table. Of a
/// table that is nearly all empty only the first are given, with a note.
std::vector<RecordColumn> columns_to_keep(const Table& table, RecordColumn::Of of,
                                          const std::function<bool(int)>& is_held_anyway, Report& report);

}  // namespace graphfit::importing
