#include "app/panels/words.h"

#include "base/numbers.h"
#include "text/measure.h"

namespace graphfit {

std::string file_names(const ImportReport& report) {
  std::string names;
  for (const std::string& file : report.files) names += (names.empty() ? "" : ", ") + file;
  return names;
}

std::string describe_graph(const Graph& graph) {
  return counted(graph.vertices.size(), "vertex", "vertices") + ", " + counted(graph.edges.size(), "edge", "edges") +
         (graph.directed ? ", directed" : ", undirected");
}

std::string describe_rank(const GraphIndex& index, int vertex) {
  return "Weight " + format_weight(index.graph->vertices[vertex].weight) + " · rank " +
         format_grouped(index.rank[vertex] + 1) + " of " + format_grouped(static_cast<double>(index.rank.size()));
}

}  // namespace graphfit
