#include "app/state/sample_figure.h"

#include "engine/fit_plan.h"
#include "engine/wire.h"

namespace graphfit {
namespace {

constexpr int kVertices = 48;
constexpr int kColumns = 6;

/// Browsers cache a glyph for each fraction of a pixel, so every letter comes at several places.
std::string label_of(int vertex) {
  std::string label;
  for (int at = 0; at < 14; ++at) label += static_cast<char>((at % 2 == 0 ? 'A' : 'a') + (7 * vertex + 3 * at) % 26);
  return label + std::to_string(vertex % 10);
}

Point place_of(int vertex) {
  const int row = vertex / kColumns;
  return {100.0 + 125 * (vertex % kColumns), 60.0 + 60 * row};
}

}  // namespace

std::shared_ptr<const Figure> sample_figure() {
  Graph graph;
  graph.directed = true;
  Layout layout;
  for (int vertex = 0; vertex < kVertices; ++vertex) {
    graph.vertices.push_back({std::to_string(vertex), label_of(vertex), static_cast<double>(kVertices - vertex)});
    layout.vertices.push_back({vertex, place_of(vertex)});
    if (vertex < kColumns) continue;
    graph.edges.push_back({vertex - kColumns, vertex, 1});
    Path path{place_of(vertex - kColumns) + Point{0, 7}, {}};
    path.cubic_to(path.start + Point{9, 20}, path.start + Point{9, 30}, place_of(vertex) - Point{0, 7});
    layout.edges.push_back({vertex - kColumns, vertex, 1, path});
  }
  Project project;
  project.graph = std::make_shared<const Graph>(std::move(graph));
  project = wire::decode_project(wire::encode(project));
  const FitPlan plan = plan_fit(project);
  wire::encode(plan.problem);
  project.drawing = std::make_shared<const Drawing>(drawing_of(plan, wire::decode_layout(wire::encode(layout))));
  return std::make_shared<const Figure>(std::move(project));
}

}  // namespace graphfit
