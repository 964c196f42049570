#include "scene/hidden_edges.h"

#include "geometry/segment.h"
#include "model/graph_edges.h"
#include "scene/colours.h"
#include "scene/edge_marks.h"

namespace graphfit {
namespace {

/// More would merge into plain grey even on a poster, and make a file that editors cannot open.
constexpr size_t kMostFaintEdges = 20000;

}  // namespace

std::vector<Edge> faint_edges(const Graph& graph, const Drawing& drawing, const Settings& settings) {
  std::vector<Edge> faint;
  if (settings.style.hidden_edges == StyleSettings::HiddenEdges::kOff) return faint;
  const std::vector<int> drawn_as = drawn_indices(graph, drawing);
  std::vector<bool> is_drawn(graph.edges.size());
  for (const int edge : graph_edges_of(graph, drawing)) {
    if (edge != kNoEdge) is_drawn[edge] = true;
  }
  for (size_t i = 0; i < graph.edges.size(); ++i) {
    const Edge edge{drawn_as[graph.edges[i].source], drawn_as[graph.edges[i].target], graph.edges[i].weight};
    if (edge.source >= 0 && edge.target >= 0 && !is_drawn[i] && edge.weight >= settings.detail.min_edge_weight) {
      faint.push_back(edge);
    }
  }
  std::stable_sort(faint.begin(), faint.end(), [](const Edge& a, const Edge& b) { return a.weight > b.weight; });
  faint.resize(std::min(faint.size(), kMostFaintEdges));
  return faint;
}

Path straight_path(const Drawing& drawing, int source, int target) {
  const Box from = drawing.vertices[source].box();
  const Box to = drawing.vertices[target].box();
  return Path::line(exit_point(from, from.center(), to.center()), exit_point(to, to.center(), from.center()));
}

SceneStroke faint_stroke(Path path, double font_size) { return {std::move(path), 0.045 * font_size, {214, 221, 230}}; }

SceneStroke lacking_stroke(Path path, const StyleSettings& style, double font_size) {
  const SceneStroke stroke{std::move(path), 0.045 * font_size, kLackingLine};
  return style.hidden_edges == StyleSettings::HiddenEdges::kFaint ? with_dashes(stroke, font_size) : stroke;
}

}  // namespace graphfit
