#include "import/tables/event_order.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "import/tables/profile.h"
#include "import/tables/vocabulary.h"
#include "import/text/dates.h"
#include "import/text/number_column.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

using Cases = std::vector<std::vector<int>>;
using DateOrder = InputSettings::DateOrder;
/// By row; NaN where a row has none.
using Keys = std::vector<double>;

constexpr double kNoKey = std::numeric_limits<double>::quiet_NaN();

/// `Step 3` and `#3` give `3`.
std::string_view without_prefix(std::string_view cell) {
  const size_t digits = cell.find_first_of("0123456789");
  const bool has_prefix =
      digits != kNowhere && (is_letter(cell.front()) || cell.front() == '#') && all_digits(cell.substr(digits));
  return has_prefix ? cell.substr(digits) : cell;
}

[[noreturn]] void refuse(const Table& table, int row, int column, std::string_view what) {
  table.source->fail(table.rows[row].place, in_quotes(table.cell(table.rows[row], column)) + " in " +
                                                in_quotes(table.names[column]) + " is not " + std::string(what) +
                                                ". Correct it, or set order-column to another column or to none.");
}

template <class Visit>
void for_each_value(const Table& table, int column, const Cases& cases, Visit visit) {
  for (const std::vector<int>& rows : cases) {
    for (const int row : rows) {
      const std::string_view cell = table.cell(table.rows[row], column);
      if (!is_missing(cell) && cell != "NaT") visit(row, cell);
    }
  }
}

Keys number_keys(const Table& table, int column, const Cases& cases, Report& report) {
  NumberColumn numbers;
  for_each_value(table, column, cases,
                 [&](int row, std::string_view cell) { numbers.observe(cell, table.rows[row].place); });
  numbers.settle(*table.source, table.separator == InputSettings::Separator::kSemicolon, report);
  Keys keys(table.rows.size(), kNoKey);
  for_each_value(table, column, cases, [&](int row, std::string_view cell) {
    const std::optional<double> number = numbers.read(without_prefix(cell));
    if (!number) refuse(table, row, column, "a step number or a date like the others");
    keys[row] = *number;
  });
  return keys;
}

/// A column of dates and one of times of day make one timestamp.
std::optional<int> partner_column(const Table& table, int column) {
  const auto first_stamp = [&](int of) {
    return parse_timestamp(table.cell(table.rows.front(), of)).value_or(Timestamp());
  };
  const Timestamp own = first_stamp(column);
  if (own.has_date == own.has_time) return std::nullopt;
  return first_column({column + 1, std::max(column - 1, 0)}, [&](int other) {
    return first_stamp(other).has_date == own.has_time && first_stamp(other).has_time == own.has_date;
  });
}

std::vector<Timestamp> read_timestamps(const Table& table, int column, const Cases& cases, Report& report) {
  const std::optional<int> partner = partner_column(table, column);
  if (partner)
    report.note("Steps are ordered by " + in_quotes(table.names[column]) + " together with " +
                in_quotes(table.names[*partner]) + ".");
  std::vector<Timestamp> stamps(table.rows.size());
  for_each_value(table, column, cases, [&](int row, std::string_view cell) {
    const std::optional<Timestamp> own = parse_timestamp(cell);
    if (!own) refuse(table, row, column, "a date or time such as 2024-01-31 09:30");
    const Timestamp other =
        partner ? parse_timestamp(table.cell(table.rows[row], *partner)).value_or(Timestamp()) : Timestamp();
    stamps[row] = other.has_date ? other : *own;
    stamps[row].seconds = own->seconds + other.seconds;
  });
  return stamps;
}

/// One way to read the dates.
struct Reading {
  DateOrder order = DateOrder::kAuto;
  Keys keys;
  std::optional<int> bad_row;
  /// Steps that come before their predecessor in the file, and then the time that cases take: the less the likelier.
  std::pair<size_t, double> strain;
};

Reading read_as(DateOrder order, const std::vector<Timestamp>& stamps, const Cases& cases) {
  Reading reading{order, Keys(stamps.size(), kNoKey)};
  for (int row = 0; row < std::ssize(stamps) && !reading.bad_row; ++row) {
    if (!stamps[row].has_date && !stamps[row].has_time) continue;
    reading.keys[row] = to_seconds(stamps[row], order).value_or(kNoKey);
    if (std::isnan(reading.keys[row])) reading.bad_row = row;
  }
  for (const std::vector<int>& rows : cases) {
    for (size_t step = 1; step < rows.size(); ++step) {
      const double gap = reading.keys[rows[step]] - reading.keys[rows[step - 1]];
      reading.strain.first += gap < 0 ? 1 : 0;
      reading.strain.second += std::isnan(gap) ? 0 : std::abs(gap);
    }
  }
  return reading;
}

/// A row with no key stays behind the row of its case that it follows in the file.
Cases sorted_by(Keys keys, Cases cases) {
  for (std::vector<int>& rows : cases) {
    double last = -std::numeric_limits<double>::infinity();
    for (const int row : rows) last = keys[row] = std::isnan(keys[row]) ? last : keys[row];
    std::stable_sort(rows.begin(), rows.end(), [&](int one, int other) { return keys[one] < keys[other]; });
  }
  return cases;
}

Keys time_keys(const Table& table, int column, const Cases& cases, Report& report) {
  const std::vector<Timestamp> stamps = read_timestamps(table, column, cases, report);
  const auto open = std::find_if(stamps.begin(), stamps.end(), [](const Timestamp& stamp) {
    return stamp.has_date && stamp.order == DateOrder::kAuto;
  });
  std::vector<Reading> readings;
  for (const DateOrder order : {DateOrder::kDayFirst, DateOrder::kMonthFirst, DateOrder::kYearFirst}) {
    const bool is_allowed = report.settings.date_order == DateOrder::kAuto || report.settings.date_order == order;
    if (is_allowed && (readings.empty() || open != stamps.end())) readings.push_back(read_as(order, stamps, cases));
  }
  // Among readings that all fail, the one that got furthest names the odd date.
  const auto rank = [](const Reading& reading) {
    return std::pair(-reading.bad_row.value_or(std::numeric_limits<int>::max()), reading.strain);
  };
  std::stable_sort(readings.begin(), readings.end(),
                   [&](const Reading& one, const Reading& other) { return rank(one) < rank(other); });
  const Reading& best = readings.front();
  if (best.bad_row)
    refuse(table, *best.bad_row, column, "a day of the calendar, with its parts in the order of the other dates");
  if (open == stamps.end()) return best.keys;
  report.choose("date-order", best.order);
  const auto disagrees = [&](const Reading& other) {
    return !other.bad_row && sorted_by(other.keys, cases) != sorted_by(best.keys, cases);
  };
  if (std::any_of(readings.begin() + 1, readings.end(), disagrees)) {
    const Table::Row& row = table.rows[open - stamps.begin()];
    const char* part = best.order == DateOrder::kDayFirst     ? "day"
                       : best.order == DateOrder::kMonthFirst ? "month"
                                                              : "year";
    report.note("Dates such as " + in_quotes(table.cell(row, column)) + " (" + table.source->where(row.place) +
                ") are ambiguous, and the order of steps depends on it. They were read with the " + part +
                " first; set date-order if that is wrong.");
  }
  return best.keys;
}

}  // namespace

std::optional<int> guess_order_column(const Table& table, int cases, int activities) {
  const auto is_free = [&](int column) { return column != cases && column != activities; };
  const auto holds_numbers = [&](int column) {
    const bool is_numbered = all_digits(without_prefix(table.cell(table.rows.front(), column)));
    return is_free(column) && (is_numbered || profile_of(table, column).is_numeric());
  };
  const auto holds_times = [&](int column) { return is_free(column) && profile_of(table, column).is_time(); };
  // A telling name counts whatever stands under it, so that dates we cannot read are refused and not passed over.
  const auto is_filled = [&](int column) { return is_free(column) && profile_of(table, column).filled > 0; };
  std::optional<int> column = first_column(telling_columns_for(table.header, Role::kStepNumber), holds_numbers);
  if (!column) column = first_column(columns_for(table.header, Role::kTime), holds_times);
  if (!column) column = first_column(telling_columns_for(table.header, Role::kTime), is_filled);
  if (!column) column = first_column(columns_for(table.header, Role::kStepNumber), holds_numbers);
  if (!column) column = first_column(leading_columns(table), holds_times);
  if (!column) column = first_column(columns_for(table.header, Role::kTime), holds_numbers);
  if (!column && table.header.empty() && table.width() == 3)
    column = first_column(leading_columns(table), holds_numbers);
  return column;
}

void sort_events(const Table& table, int column, Cases& rows_of_case, Report& report) {
  const Keys keys = profile_of(table, column).is_time() ? time_keys(table, column, rows_of_case, report)
                                                        : number_keys(table, column, rows_of_case, report);
  rows_of_case = sorted_by(keys, std::move(rows_of_case));
  Tally missing;
  Tally tied;
  for (const std::vector<int>& rows : rows_of_case) {
    for (size_t step = 0; step < rows.size(); ++step) {
      if (std::isnan(keys[rows[step]])) missing.add(table.rows[rows[step]].place);
      if (step > 0 && keys[rows[step]] == keys[rows[step - 1]]) tied.add(table.rows[rows[step]].place);
    }
  }
  report.note(*table.source, missing, "Kept the file's order for", "step", "with no " + in_quotes(table.names[column]));
  report.note(*table.source, tied, "Kept the file's order for", "step",
              "with the same " + in_quotes(table.names[column]) + " as the one before");
}

}  // namespace graphfit::importing
