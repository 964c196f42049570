#pragma once

#include <vector>

#include "model/overview.h"

/// Empty bars that begin at round values and cover all from `least` to `most`. There are at most kMostBins.
namespace graphfit::importing {

/// Unless the numbers are whole, `to` is still `from`.
std::vector<ValueBin> bins_of_numbers(double least, double most, bool are_whole);

/// Hours, days, months or years. The ends are seconds since 1970.
std::vector<ValueBin> bins_of_dates(double least, double most);

}  // namespace graphfit::importing
