#include "import/counting/histogram.h"

#include <algorithm>
#include <chrono>
#include <cmath>

#include "base/numbers.h"
#include "import/text/dates.h"

namespace graphfit::importing {
namespace {

constexpr int kBinLimit = ColumnSummary::kMostBins;

int64_t floor_of(double value) { return static_cast<int64_t>(std::floor(value)); }

/// Exactly as a reader of the decimal would get it.
double times_power_of_ten(int64_t number, int exponent) {
  return parse_number(std::to_string(number) + "e" + std::to_string(exponent)).value_or(0);
}

std::string padded(int64_t number, size_t digits) {
  const std::string text = std::to_string(number);
  return std::string(digits - std::min(digits, text.size()), '0') + text;
}

std::chrono::year_month_day date_of(int64_t day) { return {std::chrono::sys_days(std::chrono::days(day))}; }

int64_t month_number(double seconds) {
  const std::chrono::year_month_day date = date_of(floor_of(seconds / kDay));
  return int64_t{12} * static_cast<int>(date.year()) + static_cast<unsigned>(date.month()) - 1;
}

std::string month_text(int64_t month) { return padded(month / 12, 4) + "-" + padded(month % 12 + 1, 2); }

std::string day_text(int64_t day) {
  return month_text(month_number(static_cast<double>(day) * kDay)) + "-" +
         padded(static_cast<unsigned>(date_of(day).day()), 2);
}

std::string hour_text(int64_t hour) {
  const int64_t day = floor_of(static_cast<double>(hour) / 24);
  return day_text(day) + " " + padded(hour - 24 * day, 2);
}

/// One for each `step` units. `first_text` and `last_text` spell a unit as the beginning and as the end of a bar.
template <class FirstText, class LastText>
std::vector<ValueBin> bins_of_units(int64_t first, int64_t last, int64_t step, FirstText first_text,
                                    LastText last_text) {
  std::vector<ValueBin> bins;
  for (int64_t unit = first; unit <= last; unit += step)
    bins.push_back({first_text(unit), last_text(std::min(unit + step - 1, last))});
  return bins;
}

}  // namespace

std::vector<ValueBin> bins_of_numbers(double least, double most, bool are_whole) {
  constexpr double kMostExact = 1e14;
  for (int exponent = are_whole ? 0 : -9; exponent < 100 && least < most; ++exponent) {
    for (const int64_t digit : {1, 2, 5}) {
      const double step = times_power_of_ten(digit, exponent);
      if ((most - least) / step > kBinLimit - 3 || std::max(-least, most) / step > kMostExact) continue;
      const auto edge = [&](int64_t index) { return times_power_of_ten(index * digit, exponent); };
      std::vector<ValueBin> bins;
      const int64_t first = floor_of(least / step);
      for (int64_t index = edge(first) > least ? first - 1 : first; edge(index) <= most; ++index) {
        const bool has_last = are_whole && std::abs(edge(index + 1)) < kMostExact;
        bins.push_back({format_exact(edge(index)), format_exact(has_last ? edge(index + 1) - 1 : edge(index))});
      }
      return bins;
    }
  }
  return {{format_exact(least), format_exact(least)}};
}

std::vector<ValueBin> bins_of_dates(double least, double most) {
  const int64_t first_day = floor_of(least / kDay);
  const int64_t last_day = floor_of(most / kDay);
  if (last_day - first_day < 2 && std::fmod(most - least, kDay) != 0) {
    return bins_of_units(
        floor_of(least / kHour), floor_of(most / kHour), 1, [](int64_t hour) { return hour_text(hour) + ":00"; },
        [](int64_t hour) { return hour_text(hour) + ":59"; });
  }
  for (const int64_t days : {1, 7}) {
    if (last_day - first_day < days * kBinLimit / (days > 1 ? 2 : 1))
      return bins_of_units(first_day, last_day, days, day_text, day_text);
  }
  const int64_t first = month_number(least);
  const int64_t last = month_number(most);
  if (last - first < kBinLimit) return bins_of_units(first, last, 1, month_text, month_text);
  const auto year_text = [](int64_t year) { return padded(year, 4); };
  return bins_of_units(first / 12, last / 12, (last / 12 - first / 12) / kBinLimit + 1, year_text, year_text);
}

}  // namespace graphfit::importing
