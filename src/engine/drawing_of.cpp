#include "engine/fit_plan.h"
#include "engine/notes.h"
#include "layout/crossings.h"

namespace graphfit {
namespace {

constexpr int kNotShown = -1;
constexpr double kPinTolerance = 0.5;

/// Adding zero turns -0 into 0.
double rounded(double length) { return std::round(length * 100) / 100 + 0.0; }
Point rounded_point(Point p) { return {rounded(p.x), rounded(p.y)}; }

void add_vertices(Drawing& drawing, const FitPlan& plan, std::vector<PlacedVertex> placed) {
  std::sort(placed.begin(), placed.end(),
            [](const PlacedVertex& a, const PlacedVertex& b) { return a.vertex < b.vertex; });
  for (const PlacedVertex& place : placed) {
    const int candidate = place.vertex;
    const Size size = plan.problem.size_of(place);
    if (candidate == plan.problem.start) drawing.start = static_cast<int>(drawing.vertices.size());
    const int index = plan.graph_vertex[candidate];
    const Vertex& vertex = plan.project.graph->vertices[index];
    drawing.vertices.push_back({index,
                                vertex.id,
                                plan.lines[candidate],
                                rounded_point(place.center),
                                {rounded(size.width), rounded(size.height)},
                                vertex.weight,
                                0});
  }
}

/// Counts what is shown, what is hidden between shown vertices, and each vertex's neighbours that are left out.
void summarise(Drawing& drawing, const Graph& graph, const std::vector<int>& drawn_as) {
  Summary& summary = drawing.summary;
  summary.vertices = {static_cast<int>(drawing.vertices.size()), static_cast<int>(graph.vertices.size()), 0,
                      total_vertex_weight(graph)};
  summary.edges = {0, static_cast<int>(graph.edges.size()), 0, total_edge_weight(graph)};
  for (const DrawnVertex& vertex : drawing.vertices) summary.vertices.shown_weight += vertex.weight;
  for (const DrawnEdge& edge : drawing.edges) {
    if (edge.bypass) continue;
    ++summary.edges.shown;
    summary.edges.shown_weight += edge.weight;
  }

  std::vector<std::pair<int, int>> leaving;
  summary.hidden_edges = -summary.edges.shown;
  for (const Edge& edge : graph.edges) {
    const int source = drawn_as[edge.source];
    const int target = drawn_as[edge.target];
    if (source != kNotShown && target != kNotShown) {
      ++summary.hidden_edges;
    } else if (source != kNotShown || target != kNotShown) {
      leaving.emplace_back(std::max(source, target), source == kNotShown ? edge.source : edge.target);
    }
  }
  if (graph.directed) {  // a>b and b>a make one neighbour
    std::sort(leaving.begin(), leaving.end());
    leaving.erase(std::unique(leaving.begin(), leaving.end()), leaving.end());
  }
  for (const auto& [shown, left_out] : leaving) ++drawing.vertices[shown].neighbours_left_out;
}

void note_unmet_wishes(Drawing& drawing, const FitPlan& plan, const std::vector<int>& drawn_as) {
  const Graph& graph = *plan.project.graph;
  const Edits& edits = plan.project.edits;
  if (edits.must_show.empty() && edits.pinned.empty() && edits.focus.empty()) return;
  std::vector<int> missing;
  std::vector<int> moved;
  for (int vertex = 0; vertex < std::ssize(graph.vertices); ++vertex) {
    const std::string& id = graph.vertices[vertex].id;
    const auto pin = edits.pinned.find(id);
    const bool wished = pin != edits.pinned.end() || edits.must_show.contains(id) || edits.focus == id;
    if (!wished || edits.never_show.contains(id)) continue;
    if (drawn_as[vertex] == kNotShown) {
      missing.push_back(vertex);
    } else if (pin != edits.pinned.end() &&
               distance(drawing.vertices[drawn_as[vertex]].center, pin->second) > kPinTolerance) {
      moved.push_back(vertex);
    }
  }
  if (!missing.empty()) {
    drawing.notes.push_back(
        "Could not show " + quoted_labels(graph, missing) + ": there is no room" +
        (drawing.mode == Mode::kFlow ? ", or no path from the start." : " beside the other wishes."));
  }
  if (!moved.empty()) {
    drawing.notes.push_back("Could not pin " + quoted_labels(graph, moved) +
                            " exactly: the place is taken, or too near the margin.");
  }
}

}  // namespace

Drawing drawing_of(const FitPlan& plan, const Layout& layout) {
  const Graph& graph = *plan.project.graph;
  const Page page = page_of(plan.project.settings.page);
  Drawing drawing;
  drawing.page = {rounded(page.width), rounded(page.height), rounded(page.margin)};
  drawing.font_size = plan.project.settings.labels.font_size;
  drawing.directed = graph.directed;
  drawing.mode = plan.problem.start ? Mode::kFlow : Mode::kNetwork;
  drawing.direction = layout.direction;
  drawing.notes = plan.notes;
  add_vertices(drawing, plan, layout.vertices);

  std::vector<int> drawn_as(graph.vertices.size(), kNotShown);
  for (int index = 0; index < std::ssize(drawing.vertices); ++index) drawn_as[drawing.vertices[index].vertex] = index;
  for (const RoutedEdge& edge : layout.edges) {
    drawing.edges.push_back({drawn_as[plan.graph_vertex[edge.source]], drawn_as[plan.graph_vertex[edge.target]],
                             transformed(edge.path, rounded_point), edge.weight,
                             rounded(plan.problem.width_of(edge.weight)), edge.bypass});
  }
  summarise(drawing, graph, drawn_as);
  drawing.summary.crossings = static_cast<int>(crossing_pairs(plan.problem, layout).size());
  note_unmet_wishes(drawing, plan, drawn_as);
  return drawing;
}

}  // namespace graphfit
