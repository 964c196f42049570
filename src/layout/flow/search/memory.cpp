#include "layout/flow/search/memory.h"

#include <utility>

#include "geometry/segment.h"
#include "layout/crossings.h"
#include "layout/flow/phases/edge_removal.h"
#include "layout/flow/search/flat_edges.h"

namespace graphfit::flow {
namespace {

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

bool keep_their_gaps(const Problem& problem, const std::vector<std::pair<int, Box>>& boxes) {
  for (size_t i = 0; i < boxes.size(); ++i) {
    if (!problem.area.grown(kTolerance).contains(boxes[i].second)) return false;
    for (size_t j = 0; j < i; ++j) {
      if (distance(boxes[i].second, boxes[j].second) < problem.settings.layout.least_other_gap() - kTolerance)
        return false;
    }
  }
  return true;
}

bool runs_clear(const Problem& problem, const RoutedEdge& edge, const std::vector<std::pair<int, Box>>& boxes) {
  const std::vector<Point> line = flatten(edge.path);
  const Box extent = bounds(line).grown(kTolerance);
  for (const auto& [vertex, box] : boxes) {
    if (vertex == edge.source || vertex == edge.target) {
      const Point tip = vertex == edge.source ? line.front() : line.back();
      if (!box.grown(kTolerance).contains(tip) || box.grown(-kTolerance).contains(tip)) return false;
      continue;
    }
    for (size_t i = 1; overlap(extent, box) && i < line.size(); ++i) {
      if (enters({line[i - 1], line[i]}, box)) return false;
    }
  }
  return problem.area.grown(2 * kTolerance).contains(extent) &&
         distance(line.front(), line.back()) >= problem.settings.layout.least_adjacent_gap();
}

}  // namespace

Memory::Memory(FlowGraph& graph, const Layout& earlier)
    : places(graph.vertices.size()), familiar(graph.arcs.size(), 0), lines(graph.arcs.size()) {
  for (const PlacedVertex& placed : earlier.vertices) places[placed.vertex] = graph.to_frame(placed.center);
  const bool has_maze = std::isinf(graph.settings().layout.max_crossings);
  int last_arc = -1;
  for (const RoutedEdge& edge : earlier.edges) {
    if (are_abreast(*places[edge.source], *places[edge.target])) {
      last_arc = graph.arc_count();
      continue;
    }
    std::optional<int> arc = find_arc(graph, edge);
    if (!arc && edge.bypass && graph.weight_of(0) > 0) {
      arc = graph.add_bypass(edge.source, edge.target, edge.weight / graph.weight_of(0));
      familiar.emplace_back();
      lines.emplace_back();
    }
    if (!arc) continue;
    std::vector<Point> line = flatten(transformed(edge.path, [&](Point p) { return graph.to_frame(p); }), 4);
    // A layout lists its layered edges first, in the order of their arcs.
    if (has_maze && (std::exchange(last_arc, *arc) > *arc || !runs_one_way(line))) break;
    familiar[*arc] = 1;
    lines[*arc] = std::move(line);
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

bool is_still_valid(const Problem& problem, const Layout& layout) {
  const FlowGraph graph(problem, layout.direction);
  Selection selection = Selection::nothing(graph);
  std::vector<std::pair<int, Box>> boxes;
  for (const PlacedVertex& placed : layout.vertices) {
    selection.layer_of[placed.vertex] = 0;
    boxes.emplace_back(placed.vertex, problem.box_of(placed));
  }
  for (const RoutedEdge& edge : layout.edges) {
    const std::optional<int> arc = find_arc(graph, edge);
    if (edge.bypass ? arc.has_value() : !arc || graph.weight_of(*arc) != edge.weight) return false;
    if (!runs_clear(problem, edge, boxes)) return false;
  }
  FlowGraph with_bypasses = graph;
  selection.drawn = Memory(with_bypasses, layout).familiar;
  const std::vector<char> is_reached = reached(with_bypasses, selection);
  return selection.shows(graph.start) && keep_their_gaps(problem, boxes) &&
         std::all_of(boxes.begin(), boxes.end(), [&](const auto& box) { return is_reached[box.first]; }) &&
         keeps_crossing_limit(graph, crossing_pairs(problem, layout).size(), layout.edges.size());
}

}  // namespace graphfit::flow
