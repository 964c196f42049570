#include "app/state/graph_index.h"

#include "model/ranking.h"
#include "text/math/linear.h"

namespace graphfit {

GraphIndex::GraphIndex(std::shared_ptr<const Graph> indexed)
    : graph(std::move(indexed)),
      by_rank(Ranking(*graph).all()),
      rank(by_rank.size()),
      incidence(graph->vertices.size(), graph->edges, Incidence::Kind::kBoth) {
  for (int place = 0; place < std::ssize(by_rank); ++place) rank[by_rank[place]] = place;
}

const std::string& name_of(const Vertex& vertex, const Edits& edits) {
  const auto renamed = edits.renamed.find(vertex.id);
  return renamed == edits.renamed.end() ? vertex.label : renamed->second;
}

std::string shown_name(const Vertex& vertex, const Project& project) {
  return math::with_linear_formulas(name_of(vertex, project.edits), project.settings.labels.math);
}

}  // namespace graphfit
