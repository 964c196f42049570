#include "app/state/conditions.h"

#include <algorithm>
#include <cctype>

#include "base/numbers.h"

namespace graphfit {
namespace {

using Test = Condition::Test;

bool same_but_for_case(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](unsigned char x, unsigned char y) { return std::tolower(x) == std::tolower(y); });
}

bool lists_values(const Condition& condition) { return condition.test == Test::kIs || condition.test == Test::kIsNot; }

/// Of two numbers, or of two ISO dates. A year or a month is neither before nor after its own days.
bool comes_before(const std::string& a, const std::string& b) {
  const std::optional<double> x = parse_number(a);
  const std::optional<double> y = parse_number(b);
  if (x && y) return *x < *y;
  const size_t length = std::min(a.size(), b.size());
  return a.compare(0, length, b, 0, length) < 0;
}

std::vector<Condition> groups_of_values(const ColumnSummary& column, const std::optional<Condition>& filter,
                                        size_t count) {
  std::vector<const ValueCount*> kept;
  for (const ValueCount& value : column.values) {
    const bool passes =
        !filter || (lists_values(*filter) ? is_ticked(filter, value.value) != filter->is_negative()
                                          : column.bins.empty() || keeps_any_of(*filter, {value.value, value.value}));
    if (passes) kept.push_back(&value);
  }
  std::stable_sort(kept.begin(), kept.end(),
                   [](const ValueCount* a, const ValueCount* b) { return a->count > b->count; });
  kept.resize(std::min(kept.size(), count));
  // Back into the column's own order.
  std::sort(kept.begin(), kept.end());
  std::vector<Condition> groups;
  groups.reserve(kept.size());
  for (const ValueCount* value : kept) groups.push_back({column.name, Test::kIs, {value->value}});
  return groups;
}

std::vector<Condition> groups_of_ranges(const ColumnSummary& column, const std::optional<Condition>& filter,
                                        size_t count) {
  std::vector<ValueBin> bins = column.bins;
  std::erase_if(bins, [&](const ValueBin& bin) { return bin.count == 0 || (filter && !keeps_any_of(*filter, bin)); });
  double left = 0;
  for (const ValueBin& bin : bins) left += bin.count;
  std::vector<Condition> groups;
  size_t next = 0;
  for (size_t to_make = std::min(count, bins.size()); to_make > 0; --to_make) {
    const size_t first = next;
    const double fair_share = left / static_cast<double>(to_make);
    double taken = bins[next++].count;
    while (next + to_make <= bins.size() && (to_make == 1 || taken + bins[next].count / 2 <= fair_share))
      taken += bins[next++].count;
    left -= taken;
    groups.push_back(*condition_for(column.name, {bins[first].from, bins[next - 1].to}));
  }
  return groups;
}

}  // namespace

const ColumnSummary* column_named(const Overview& overview, const std::string& name) {
  const ColumnSummary* alike = nullptr;
  for (const ColumnSummary& column : overview.columns) {
    if (column.name == name) return &column;
    if (alike == nullptr && same_but_for_case(column.name, name)) alike = &column;
  }
  return alike;
}

std::optional<size_t> line_on_column(const std::vector<std::string>& lines, const std::string& column) {
  for (size_t index = lines.size(); index-- > 0;) {
    if (same_but_for_case(parse_condition(lines[index]).column, column)) return index;
  }
  return std::nullopt;
}

bool is_ticked(const std::optional<Condition>& condition, const std::string& value) {
  return condition && lists_values(*condition) &&
         std::find(condition->values.begin(), condition->values.end(), value) != condition->values.end();
}

std::optional<Condition> with_tick_flipped(const std::optional<Condition>& condition, const std::string& column,
                                           const std::string& value) {
  Condition flipped = condition && lists_values(*condition) ? *condition : Condition{column, Test::kIs, {}};
  if (std::erase(flipped.values, value) == 0) flipped.values.push_back(value);
  // So that the caption does not depend on the order of the clicks.
  std::sort(flipped.values.begin(), flipped.values.end(), [](const std::string& a, const std::string& b) {
    return std::pair(parse_number(a), a) < std::pair(parse_number(b), b);
  });
  return flipped.values.empty() ? std::nullopt : std::optional(flipped);
}

std::optional<Condition> opposite_of(Condition condition) {
  constexpr std::pair<Test, Test> kOpposites[] = {
      {Test::kIs, Test::kIsNot}, {Test::kContains, Test::kLacks}, {Test::kBetween, Test::kOutside}};
  for (const auto& [one, other] : kOpposites) {
    if (condition.test != one && condition.test != other) continue;
    condition.test = condition.test == one ? other : one;
    return condition;
  }
  return std::nullopt;
}

ValueRange range_of(const std::optional<Condition>& condition) {
  if (!condition) return {};
  const Test test = condition->test;
  const std::vector<std::string>& values = condition->values;
  if (test == Test::kAtLeast || test == Test::kMore) return {values.front(), ""};
  if (test == Test::kAtMost || test == Test::kLess) return {"", values.front()};
  const bool has_both_ends =
      test == Test::kBetween || test == Test::kOutside || (lists_values(*condition) && values.size() == 1);
  return has_both_ends ? ValueRange{values.front(), values.back()} : ValueRange{};
}

std::optional<Condition> condition_for(const std::string& column, const ValueRange& range) {
  if (range.from.empty() && range.to.empty()) return std::nullopt;
  if (range.to.empty()) return Condition{column, Test::kAtLeast, {range.from}};
  if (range.from.empty()) return Condition{column, Test::kAtMost, {range.to}};
  if (range.from == range.to) return Condition{column, Test::kIs, {range.from}};
  const bool swapped = comes_before(range.to, range.from);
  return Condition{column, Test::kBetween, {swapped ? range.to : range.from, swapped ? range.from : range.to}};
}

bool keeps_any_of(const Condition& condition, const ValueBin& bin) {
  const std::string& first = condition.values.front();
  const std::string& last = condition.values.back();
  const auto is_in_bin = [&](const std::string& value) {
    return !value.empty() && !comes_before(value, bin.from) && !comes_before(bin.to, value);
  };
  const bool lists_one_in_bin = std::any_of(condition.values.begin(), condition.values.end(), is_in_bin);
  switch (condition.test) {
    case Test::kIs:
      return lists_one_in_bin;
    case Test::kIsNot:
      return !lists_one_in_bin || bin.from != bin.to;
    case Test::kLess:
      return comes_before(bin.from, first);
    case Test::kAtMost:
      return !comes_before(first, bin.from);
    case Test::kMore:
      return comes_before(first, bin.to);
    case Test::kAtLeast:
      return !comes_before(bin.to, first);
    case Test::kBetween:
      return !comes_before(bin.to, first) && !comes_before(last, bin.from);
    case Test::kOutside:
      return comes_before(bin.from, first) || comes_before(last, bin.to);
    case Test::kContains:
    case Test::kLacks:
      break;
  }
  return true;
}

bool suits_range(const ColumnSummary& column) {
  constexpr int kMostCategories = 4;
  return column.bins.size() > 1 && column.distinct > kMostCategories;
}

std::vector<Condition> first_groups(const ColumnSummary& column, const std::vector<std::string>& where, size_t count) {
  const std::optional<size_t> line = line_on_column(where, column.name);
  const std::optional<Condition> filter = line ? std::optional(parse_condition(where[*line])) : std::nullopt;
  return suits_range(column) ? groups_of_ranges(column, filter, count) : groups_of_values(column, filter, count);
}

}  // namespace graphfit
