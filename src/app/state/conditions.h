#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/condition.h"
#include "model/overview.h"

/// Between the conditions of filters and groups, and the ticks and bars that stand for them.
namespace graphfit {

/// Null if there is none. A condition from the command line may name its column in another letter case.
const ColumnSummary* column_named(const Overview& overview, const std::string& name);

/// Where the last condition on this column is among the lines, if there is one.
std::optional<size_t> line_on_column(const std::vector<std::string>& lines, const std::string& column);

bool is_ticked(const std::optional<Condition>& condition, const std::string& value);
/// With the value's tick flipped; nothing if no tick is left. Any other kind of condition gives way to the one tick.
std::optional<Condition> with_tick_flipped(const std::optional<Condition>& condition, const std::string& column,
                                           const std::string& value);

/// The condition that holds just where this one fails, if it has one.
std::optional<Condition> opposite_of(Condition condition);

/// An empty end is open.
struct ValueRange {
  std::string from;
  std::string to;
};

ValueRange range_of(const std::optional<Condition>& condition);
/// Nothing if both ends are open.
std::optional<Condition> condition_for(const std::string& column, const ValueRange& range);

/// Whether the condition keeps any of the values that the bar counts.
bool keeps_any_of(const Condition& condition, const ValueBin& bin);

/// Whether the column is better chosen from by a range than value by value.
bool suits_range(const ColumnSummary& column);

/// Up to `count` groups to start from, among what the lines of `where` keep: the commonest values, or else ranges with
/// about equally many records.
std::vector<Condition> first_groups(const ColumnSummary& column, const std::vector<std::string>& where, size_t count);

}  // namespace graphfit
