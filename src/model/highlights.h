#pragma once

#include <array>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace graphfit {

enum class MarkColour : char { kRed, kBlue, kGreen, kPurple };

/// In the order of the enumerators.
inline constexpr std::array<std::string_view, 4> kMarkColourNames = {"red", "blue", "green", "purple"};

/// Its ends are vertex ids. In an undirected graph their order does not matter.
struct MarkedEdge {
  std::string source;
  std::string target;
  MarkColour colour = MarkColour::kRed;
  bool operator==(const MarkedEdge&) const = default;
};

/// What the user sets apart in the figure, by vertex id.
struct Highlights {
  std::map<std::string, MarkColour> vertices{};
  std::vector<MarkedEdge> edges{};
  bool commonest_trace = false;
  /// All drawn ways to these vertices are marked.
  std::set<std::string> ways_to{};
  std::set<std::string> right_answers{};
  /// An attribute that says yes for further right answers, or empty.
  std::string right_answer_column{};

  bool has_right_answer() const { return !right_answers.empty() || !right_answer_column.empty(); }
  bool operator==(const Highlights&) const = default;
};

}  // namespace graphfit
