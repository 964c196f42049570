#include "engine/network_candidates.h"

#include "layout/objective.h"
#include "model/ranking.h"

namespace graphfit {

std::vector<int> network_candidates(const Graph& graph, const CandidateRules& rules) {
  std::vector<int> chosen;
  std::vector<int> others;
  for (int vertex = 0; vertex < std::ssize(rules.wishes); ++vertex) {
    if (rules.wishes[vertex] == Wish::kMustShow) chosen.push_back(vertex);
    if (rules.wishes[vertex] == Wish::kNone) others.push_back(vertex);
  }
  const Ranking ranking(graph);
  chosen = ranking.first(std::move(chosen), rules.limit);
  for (const int vertex : ranking.first(std::move(others), rules.limit)) chosen.push_back(vertex);
  std::erase_if(chosen, [&rules](int vertex) { return !rules.fits(vertex); });
  return ranking.first(std::move(chosen), graph.vertices.size());
}

void thin_network_edges(Problem& problem) {
  // The paper's method chooses among all candidates, and promises nothing about their edges.
  if (problem.settings.layout.method == Method::kPaper) {
    constexpr size_t kMostEdgesPerVertex = 48;
    problem.edges.resize(
        std::min(problem.edges.size(), kMostEdgesPerVertex * std::max<size_t>(problem.vertices.size(), 200)));
    return;
  }
  const int in_reach = kSelectionReach * count_within_cover(problem, kTightCover);
  const auto may_be_shown = [&](int vertex) { return vertex < in_reach || problem.vertices[vertex].must_show; };
  std::erase_if(problem.edges,
                [&](const Edge& edge) { return !may_be_shown(edge.source) || !may_be_shown(edge.target); });
}

}  // namespace graphfit
