#pragma once

#include <functional>
#include <vector>

#include "model/edits.h"
#include "model/graph.h"

/// Which vertices a layout gets to choose from. Their number is bounded by the page, which is why layout time is too.
namespace graphfit {

enum class Wish : char { kNone, kMustShow, kNeverShow, kOutOfFocus };

/// For each vertex, what the edits ask. Never-show overrules must-show; both overrule the focus.
std::vector<Wish> wishes_of(const Graph& graph, const Edits& edits);

struct CandidateRules {
  std::vector<Wish> wishes;
  size_t limit = 0;
  /// Whether the vertex's box fits on the page. Asked once, and only of vertices that would be taken.
  std::function<bool(int)> fits;
};

/// The must-show vertices and the heaviest others, heaviest first.
std::vector<int> network_candidates(const Graph& graph, const CandidateRules& rules);

/// Grown from the start, always by the heaviest vertex in reach, with the paths to must-show and focused vertices.
/// Heaviest first. The start must fit.
std::vector<int> flow_candidates(const Graph& graph, int start, const CandidateRules& rules);

}  // namespace graphfit
