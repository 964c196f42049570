#pragma once

#include <string>
#include <string_view>
#include <vector>

/// The lines of the settings `where`, `compare` and `merge`. docs/filter-and-merge.md gives their syntax.
namespace graphfit {

struct Condition {
  enum class Test { kIs, kIsNot, kContains, kLacks, kLess, kAtMost, kMore, kAtLeast, kBetween, kOutside };

  std::string column;
  Test test = Test::kIs;
  /// The first four tests take any number, of which one must match, or none may. An empty one stands for an empty cell.
  /// The last two take the ends of a range, which belong to it. The others take one.
  std::vector<std::string> values;

  /// Whether it holds just where another test fails.
  bool is_negative() const { return test == Test::kIsNot || test == Test::kLacks || test == Test::kOutside; }
  bool operator==(const Condition&) const = default;
};

/// Throws UsageError.
Condition parse_condition(std::string_view text);
/// One line, which parse_condition reads back whatever the column and the values hold.
std::string format_condition(const Condition& condition);

/// Such as `year ≥ 2015` or `type = Article or Review`. Long lists and values are cut short, the more so if `brief`.
std::string condition_in_words(const Condition& condition, bool brief = false);
/// All the lines of `where`; empty if there are none.
std::string filter_in_words(const std::vector<std::string>& conditions, bool brief = false);

/// Each side is a vertex's id or label.
struct Merge {
  std::string variant;
  /// Empty to drop the variant.
  std::string name;
  /// Whether all names that differ from the variant in letter case are meant too, as in a thesaurus.
  bool in_any_case = false;
  bool operator==(const Merge&) const = default;
};

/// Every way to read the line; there are several if names hold `=` and have no quotes. Throws UsageError for none.
std::vector<Merge> readings_of_merge(std::string_view text);
inline Merge parse_merge(std::string_view text) { return readings_of_merge(text).front(); }
/// One line with one reading.
std::string format_merge(const Merge& merge);

/// The entry of Edits::refused_merges for two ids, in either order.
std::string refusal_of(std::string_view one, std::string_view other);

}  // namespace graphfit
