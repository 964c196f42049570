#pragma once

#include <optional>
#include <vector>

#include "import/tables/time_guesses.h"

namespace graphfit::importing {

/// When the step of each row began and ended, in seconds. NaN where a row does not tell; empty if the log does not.
struct StepTimes {
  std::vector<double> begins;
  std::vector<double> ends;
};

inline constexpr std::string_view kWaitsNote =
    "The time on an edge is the wait from the end of one step to the start of the next.";

/// Sorts the rows of each case, which come in the file's order, by the columns that the settings name or that are
/// guessed from `first_guess` and those not `taken`. Throws InputError for a time or a number that cannot be read.
StepTimes sort_events(const Table& table, const ColumnSet& taken, std::optional<int> first_guess, Cases& cases,
                      Report& report);

}  // namespace graphfit::importing
