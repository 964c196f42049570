#include "engine/fit_plan.h"
#include "engine/notes.h"
#include "engine/promises.h"
#include "engine/selection_rule.h"
#include "layout/crossings.h"
#include "layout/objective.h"
#include "model/graph_edges.h"
#include "scene/cluster_names.h"
#include "scene/edge_labels.h"

namespace graphfit {
namespace {

constexpr int kNotShown = -1;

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
    const Graph& graph = *plan.project.graph;
    const Vertex& vertex = graph.vertices[index];
    drawing.vertices.push_back({index,
                                vertex.id,
                                plan.lines[candidate],
                                rounded_point(place.center),
                                {rounded(size.width), rounded(size.height)},
                                vertex.weight,
                                0,
                                place.connector,
                                false,
                                graph.loops.empty() ? 0 : graph.loops[index],
                                graph.ends.empty() ? 0 : graph.ends[index]});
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

/// The edges of an undirected flow may lead on from either end.
void flag_continuing(Drawing& drawing, const Graph& graph, const std::vector<int>& drawn_as) {
  std::vector<bool> has_drawn_way_on(drawing.vertices.size());
  for (const DrawnEdge& edge : drawing.edges) has_drawn_way_on[edge.source] = true;
  for (const Edge& edge : graph.edges) {
    const int source = drawn_as[edge.source];
    const int target = drawn_as[edge.target];
    if (source != kNotShown && (target == kNotShown || (graph.directed && !has_drawn_way_on[source]))) {
      drawing.vertices[source].continues = true;
    }
    if (!graph.directed && source == kNotShown && target != kNotShown) drawing.vertices[target].continues = true;
  }
}

/// Gives the drawn edges their signs, times and labels.
void describe_edges(Drawing& drawing, const FitPlan& plan) {
  const Graph& graph = *plan.project.graph;
  const Settings& settings = plan.project.settings;
  const EdgeLabels kind = possible_labels(graph, settings);
  if (kind == EdgeLabels::kOff && graph.seconds.empty() && graph.negative.empty()) return;
  const EdgeWording wording(graph, kind);
  const std::vector<int> in_graph = graph_edges_of(graph, drawing);
  for (size_t i = 0; i < drawing.edges.size(); ++i) {
    DrawnEdge& edge = drawing.edges[i];
    const int index = in_graph[i];
    if (index == kNoEdge) {
      edge.label = wording.of_bypass(drawing.vertices[edge.source].vertex, edge.weight);
      continue;
    }
    edge.label = wording.of_edge(index);
    edge.negative = !graph.negative.empty() && graph.negative[index] != 0;
    if (!graph.seconds.empty() && graph.seconds[index] >= 0) edge.seconds = graph.seconds[index];
  }
  place_edge_labels(drawing, settings.labels.shape, plan.problem.area);
  for (DrawnEdge& edge : drawing.edges) edge.label_center = rounded_point(edge.label_center);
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
  if (plan.clusters)
    assign_clusters(drawing, graph, plan.project.edits, clusters_by(plan.project.settings.style), *plan.clusters);
  drawing.clusters.legend_rows = plan.cluster_rows;

  const std::vector<int> drawn_as = drawn_indices(graph, drawing);
  for (const RoutedEdge& edge : layout.edges) {
    drawing.edges.push_back({drawn_as[plan.graph_vertex[edge.source]], drawn_as[plan.graph_vertex[edge.target]],
                             transformed(edge.path, rounded_point), edge.weight,
                             rounded(plan.problem.width_of(edge.weight)), edge.bypass});
  }
  summarise(drawing, graph, drawn_as);
  drawing.rule = state_selection_rule(drawing, plan.project);
  if (drawing.mode == Mode::kFlow) flag_continuing(drawing, graph, drawn_as);
  describe_edges(drawing, plan);
  drawing.summary.crossings = static_cast<int>(crossing_pairs(plan.problem, layout).size());
  note_unmet_wishes(drawing, plan, drawn_as);
  note_broken_promises(drawing, plan, drawn_as);
  return drawing;
}

}  // namespace graphfit
