#pragma once

#include <vector>

#include "import/tables/time_column.h"
#include "import/tables/time_guesses.h"

namespace graphfit::importing {

struct EventTimes {
  /// By row; NaN where a row has none. They are seconds unless they are kNumbers.
  std::vector<double> keys;
  TimeColumn::Holds holds = TimeColumn::Holds::kNumbers;
};

/// Reads `times` with the `dates` that go with them, which may be empty, in the rows of the cases. Throws InputError
/// for a value that cannot be read.
EventTimes read_event_times(const Table& table, const ColumnSet& times, const ColumnSet& dates, const Cases& cases,
                            Report& report);

/// How many steps are later, and how many earlier, than the one above them in their case.
struct Trend {
  size_t rises = 0;
  size_t falls = 0;
};
Trend trend_of(const std::vector<double>& keys, const Cases& cases);

/// Rows that tie keep their order, and a row with no key stays behind the one that it follows.
Cases sorted_by(std::vector<double> keys, Cases cases);

}  // namespace graphfit::importing
