#pragma once

#include <string>
#include <vector>

/// What there is to filter and to merge, worked out ahead so that showing it costs nothing.
namespace graphfit {

struct ValueCount {
  std::string value;
  double count = 0;
  bool operator==(const ValueCount&) const = default;
};

/// A bar of a histogram. `COLUMN=from..to` keeps what it counts, and so does a range over several bars.
struct ValueBin {
  std::string from;
  std::string to;
  double count = 0;
  bool operator==(const ValueBin&) const = default;
};

/// Counts are of all records, whatever the filter: of papers, cases or rows, or of vertices.
struct ColumnSummary {
  enum class Kind { kText, kNumber, kDate };
  static constexpr int kMostValues = 300;
  static constexpr int kMostBins = 60;

  std::string name;
  Kind kind = Kind::kText;
  bool is_of_vertices = false;
  /// The commonest, or all in their own order if there are few. The items of a list count one by one.
  std::vector<ValueCount> values{};
  /// Only an upper bound where `values` is empty, as it is for prose and for many numbers or dates.
  int distinct = 0;
  /// How many have no value.
  double empty = 0;
  /// Only for numbers and dates.
  std::vector<ValueBin> bins{};
  bool operator==(const ColumnSummary&) const = default;
};

/// Two vertices that are likely one. The name is the heavier.
struct LikelyVariant {
  std::string variant_id;
  std::string name_id;
  std::string variant_label;
  std::string name_label;
  double variant_weight = 0;
  double name_weight = 0;
  /// What differs: "letter case", "accents", "spacing", "punctuation", "order of names", "initials" or "short form".
  std::string reason;
  bool operator==(const LikelyVariant&) const = default;
};

struct Overview {
  std::vector<ColumnSummary> columns{};
  /// Heaviest first, with those that were refused.
  std::vector<LikelyVariant> variants{};
  /// Why the graph cannot be counted again; empty if it can.
  std::string obstacle{};
  /// Whether `fractional` has an effect.
  bool has_groups = false;
  /// Whether `where-keeps` has.
  bool has_events = false;
  /// Whether the input had, or may have had, more columns than its project file has kept.
  bool lacks_columns = false;
  bool operator==(const Overview&) const = default;
};

}  // namespace graphfit
