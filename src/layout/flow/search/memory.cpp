#include "layout/flow/search/memory.h"

#include "layout/flow/routing/bands.h"
#include "layout/flow/search/flat_edges.h"

namespace graphfit::flow {
namespace {

/// Paths are rounded to 0.01 pt.
constexpr double kTolerance = 0.015;

std::optional<int> find_arc(const FlowGraph& graph, const RoutedEdge& edge) {
  for (const int arc : graph.arcs_at[edge.target]) {
    if (graph.arcs[arc].source == edge.source) return arc;
  }
  return std::nullopt;
}

/// As a layered edge does: along the flow or against it, and never straight across at its ends.
bool runs_one_way(const std::vector<Point>& line) {
  const double way = line.back().x > line.front().x ? 1 : -1;
  const auto turns_back = [&](Point from, Point to) { return way * (to.x - from.x) < -kTolerance; };
  return line[1].x != line.front().x && line[line.size() - 2].x != line.back().x &&
         std::adjacent_find(line.begin(), line.end(), turns_back) == line.end();
}

/// Such an edge may have left the layers with its box, and returns with it.
bool has_pinned_end(const FlowGraph& graph, const RoutedEdge& edge) {
  return graph.problem->vertices[edge.source].pin || graph.problem->vertices[edge.target].pin;
}

}  // namespace

Memory::Memory(FlowGraph& graph, const Layout& earlier)
    : places(graph.vertices.size()), was_drawn(graph.arcs.size(), 0), lines(graph.arcs.size()) {
  for (const PlacedVertex& placed : earlier.vertices)
    places[placed.vertex] = graph.unfolded(graph.to_frame(placed.center));
  int last_arc = -1;
  for (const RoutedEdge& edge : earlier.edges) {
    if (are_abreast(*places[edge.source], *places[edge.target])) {
      last_arc = graph.arc_count();
      continue;
    }
    std::optional<int> arc = find_arc(graph, edge);
    const bool may_bypass = edge.bypass && graph.arc_count() > 0 && graph.weight_of(0) > 0;
    if (!arc && may_bypass && !graph.arcs_at[edge.source].empty() && !graph.arcs_at[edge.target].empty()) {
      arc = graph.add_bypass(edge.source, edge.target, edge.weight / graph.problem->edges.front().weight);
      was_drawn.emplace_back();
      lines.emplace_back();
    }
    if (!arc) continue;
    std::vector<Point> line = flatten(transformed(edge.path, [&](Point p) { return graph.to_frame(p); }), 4);
    const size_t points = line.size();
    for (Point& point : line) point = graph.unfolded(point);
    std::erase_if(line, [&](Point p) { return graph.rows > 1 && (p.y < 0 || p.y > graph.breadth); });
    // A layout lists its layered edges first, in the order of their arcs.
    const bool is_connector = line.size() < points;
    const bool is_layered = (is_connector || runs_one_way(line)) && (edge.bypass || last_arc < *arc);
    if (!is_layered && !edge.bypass) last_arc = graph.arc_count();
    if (!is_layered && !has_pinned_end(graph, edge)) continue;
    last_arc = std::max(last_arc, edge.bypass ? 0 : *arc);
    was_drawn[*arc] = 1;
    if (is_layered) lines[*arc] = std::move(line);
  }
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (!graph.vertices[vertex].is_root && graph.arcs_at[vertex].empty()) places[vertex].reset();
  }
  if (graph.rows > 1) guess_places_of_pinned(graph);
}

/// In a folded layout, a pinned box that has left its layer is taken to be just after its heaviest predecessor.
void Memory::guess_places_of_pinned(const FlowGraph& graph) {
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const std::optional<Point>& pin = graph.problem->vertices[vertex].pin;
    if (!pin || !places[vertex] || distance(*places[vertex], graph.unfolded(graph.to_frame(*pin))) > kSamePlace)
      continue;
    places[vertex] = Point{graph.vertices[vertex].length / 2, graph.breadth / 2};
    for (const int arc : graph.arcs_at[vertex]) {
      const int source = graph.arcs[arc].source;
      if (source == vertex || !places[source] || !was_drawn[arc] || graph.vertices[vertex].is_root) continue;
      const double half = graph.vertices[source].length / 2;
      const double end =
          end_of_band(graph, places[source]->x + half, graph.spacing.planned_channel, graph.vertices[vertex].length);
      places[vertex] = Point{end - graph.vertices[vertex].length / 2, places[source]->y};
      break;
    }
  }
}

bool Memory::is_unmoved(const FlowGraph& graph, int vertex) const {
  const std::optional<Point>& place = places[vertex];
  return place && distance(graph.vertices[vertex].pin.value_or(*place), *place) < kSamePlace;
}

std::optional<double> Memory::y_at(int arc, double x) const {
  const std::vector<Point>& line = lines[arc];
  for (size_t i = 1; i < line.size(); ++i) {
    const Point from = line[i - 1];
    const Point to = line[i];
    if (from.x != to.x && (from.x - x) * (to.x - x) <= 0) return lerp(from, to, (x - from.x) / (to.x - from.x)).y;
  }
  return std::nullopt;
}

}  // namespace graphfit::flow
