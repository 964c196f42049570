#include "engine/network_candidates.h"

#include "model/ranking.h"

namespace graphfit {

std::vector<int> network_candidates(const Graph& graph, const CandidateRules& rules) {
  std::vector<int> chosen;
  std::vector<int> free;
  for (int vertex = 0; vertex < std::ssize(rules.wishes); ++vertex) {
    if (rules.wishes[vertex] == Wish::kMustShow) chosen.push_back(vertex);
    if (rules.wishes[vertex] == Wish::kNone) free.push_back(vertex);
  }
  const Ranking ranking(graph);
  chosen = ranking.first(std::move(chosen), rules.limit);
  for (const int vertex : ranking.first(std::move(free), rules.limit)) chosen.push_back(vertex);
  std::erase_if(chosen, [&rules](int vertex) { return !rules.fits(vertex); });
  return ranking.first(std::move(chosen), graph.vertices.size());
}

void thin_network_edges(Problem& problem) {
  constexpr size_t kMostEdgesPerVertex = 48;
  problem.edges.resize(
      std::min(problem.edges.size(), kMostEdgesPerVertex * std::max<size_t>(problem.vertices.size(), 200)));
}

}  // namespace graphfit
