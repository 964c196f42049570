#include "app/panels/words.h"

#include "base/numbers.h"
#include "scene/edge_labels.h"
#include "text/measure.h"

namespace graphfit {

std::string file_names(const ImportReport& report) {
  std::string names;
  for (const std::string& file : report.files) names += (names.empty() ? "" : ", ") + file;
  return names;
}

NounsInForce nouns_of(const Project& project) {
  return project.graph ? nouns_in_force(*project.graph, project.settings.style) : NounsInForce{};
}

std::string describe_graph(const Graph& graph, const NounsInForce& nouns) {
  return nouns.vertex.count(static_cast<double>(graph.vertices.size())) + ", " +
         nouns.edge.count(static_cast<double>(graph.edges.size())) + (graph.directed ? ", directed" : ", undirected");
}

std::string describe_weight(double weight, const NounsInForce& nouns) {
  if (nouns.weight.many.empty()) return "Weight " + format_weight(weight);
  return format_weight(weight) + " " + (weight == 1 ? nouns.weight.one : nouns.weight.many);
}

std::string describe_rank(const GraphIndex& index, int vertex, const NounsInForce& nouns) {
  return describe_weight(index.graph->vertices[vertex].weight, nouns) + " · rank " +
         format_grouped(index.rank[vertex] + 1) + " of " + format_grouped(static_cast<double>(index.rank.size()));
}

std::string describe_step(const Drawing& drawing, const DrawnVertex& vertex) {
  std::string words;
  const auto add = [&](const std::string& fact) { words += (words.empty() ? "" : " · ") + fact; };
  if (vertex.loops > 0)
    add((drawing.directed ? "Follows itself: " : "Joined to itself: ") + format_weight(vertex.loops));
  if (vertex.ends > 0) add("Ending here: " + format_weight(vertex.ends));
  if (vertex.continues) add("Goes on beyond the figure");
  if (vertex.connector) add("Shown because it connects heavier ones");
  return words;
}

std::string name_edge(const Project& drawn, const DrawnEdge& edge) {
  const auto name = [&](int end) {
    return shown_name(drawn.graph->vertices[drawn.drawing->vertices[end].vertex], drawn);
  };
  return name(edge.source) + (drawn.graph->directed ? " → " : " – ") + name(edge.target);
}

std::string describe_edge(const Project& drawn, const GraphIndex& index, const DrawnEdge& edge) {
  const Graph& graph = *drawn.graph;
  const std::string weight = (edge.negative ? "−" : "") + format_weight(edge.weight);
  const NounsInForce nouns = nouns_of(drawn);
  const Noun unit = graph.counted == Counted::kCases ? nouns.record : Noun{"visit", "visits"};
  std::string words = graph.counted == Counted::kNoTraces ? "Weight " + weight
                                                          : weight + " " + (edge.weight == 1 ? unit.one : unit.many);
  if (edge.bypass) return words + " · via " + nouns.vertex.many + " left out";
  const int source = drawn.drawing->vertices[edge.source].vertex;
  double leaving = 0;
  for (const int other : index.incidence.at(source)) {
    if (graph.directed && graph.edges[other].source == source) leaving += graph.edges[other].weight;
  }
  if (leaving > 0) words += " · " + format_share(edge.weight, leaving) + " of what leaves its source";
  if (edge.seconds) words += " · median " + format_duration(*edge.seconds);
  return words;
}

}  // namespace graphfit
