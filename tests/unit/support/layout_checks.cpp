#include "support/layout_checks.h"

#include <map>
#include <set>

#include "geometry/segment.h"
#include "layout/crossings.h"

namespace graphfit::testing {
namespace {

constexpr double kTolerance = 0.02;
using Ends = std::pair<int, int>;

std::map<int, Box> boxes_of(const Problem& problem, const Layout& layout) {
  std::map<int, Box> boxes;
  for (const PlacedVertex& placed : layout.vertices) boxes[placed.vertex] = problem.box_of(placed);
  return boxes;
}

std::string name(Ends ends) { return std::to_string(ends.first) + "-" + std::to_string(ends.second); }

bool touches(Point p, const Box& box) { return box.grown(0.5).contains(p) && !box.grown(-0.5).contains(p); }

std::set<Ends> check_edges(const Problem& problem, const Layout& layout, const std::map<int, Box>& boxes,
                           std::vector<std::string>& found) {
  std::map<Ends, double> weights;
  for (const Edge& edge : problem.edges) weights[{edge.source, edge.target}] = edge.weight;
  std::set<Ends> drawn;
  for (const RoutedEdge& edge : layout.edges) {
    const Ends ends{edge.source, edge.target};
    if (!boxes.contains(edge.source) || !boxes.contains(edge.target) || !drawn.insert(ends).second) {
      found.push_back("edge " + name(ends) + " dangles or is repeated");
      continue;
    }
    if (edge.bypass ? weights.contains(ends) : !weights.contains(ends) || weights[ends] != edge.weight) {
      found.push_back("edge " + name(ends) + " differs from the input");
    }
    if (!touches(edge.path.start, boxes.at(edge.source)) || !touches(edge.path.end(), boxes.at(edge.target))) {
      found.push_back("edge " + name(ends) + " does not touch its boxes");
    }
    if (!problem.area.grown(kTolerance).contains(bounds(flatten(edge.path)))) {
      found.push_back("edge " + name(ends) + " leaves the area");
    }
  }
  return drawn;
}

size_t count_reached(int start, const std::set<Ends>& drawn) {
  std::set<int> reached = {start};
  for (size_t before = 0; before != reached.size();) {
    before = reached.size();
    for (const auto& [source, target] : drawn) {
      if (reached.contains(source)) reached.insert(target);
    }
  }
  return reached.size();
}

}  // namespace

std::vector<std::string> faults(const Problem& problem, const Layout& layout) {
  std::vector<std::string> found;
  const std::map<int, Box> boxes = boxes_of(problem, layout);
  if (boxes.size() != layout.vertices.size()) found.emplace_back("a vertex is repeated");
  const std::set<Ends> drawn = check_edges(problem, layout, boxes, found);
  const LayoutSettings& settings = problem.settings.layout;
  for (const auto& [a, box] : boxes) {
    if (!problem.area.grown(kTolerance).contains(box))
      found.push_back("vertex " + std::to_string(a) + " leaves the area");
    for (const auto& [b, other] : boxes) {
      if (b >= a) break;
      const bool joined = drawn.contains({a, b}) || drawn.contains({b, a});
      if (!(distance(box, other) >=
            (joined ? settings.least_adjacent_gap() : settings.least_other_gap()) - kTolerance)) {
        found.push_back("vertices " + name({a, b}) + " are too close");
      }
    }
  }
  const auto crossings = static_cast<double>(crossing_pairs(problem, layout).size());
  if (crossings > 0 && crossings > settings.max_crossings * static_cast<double>(layout.edges.size())) {
    found.emplace_back("too many crossings");
  }
  if (problem.start && (!boxes.contains(*problem.start) || count_reached(*problem.start, drawn) != boxes.size())) {
    found.emplace_back("the start does not reach every shown vertex");
  }
  return found;
}

int edges_through_labels(const Problem& problem, const Layout& layout, double clearance) {
  const std::map<int, Box> boxes = boxes_of(problem, layout);
  int count = 0;
  for (const RoutedEdge& edge : layout.edges) {
    const std::vector<Point> line = flatten(edge.path);
    bool through = false;
    for (const auto& [vertex, box] : boxes) {
      if (vertex == edge.source || vertex == edge.target) continue;
      for (size_t i = 1; i < line.size(); ++i)
        through |= enters({line[i - 1], line[i]}, box.grown(clearance - kTolerance));
    }
    count += through ? 1 : 0;
  }
  return count;
}

double score(const Problem& problem, const Layout& layout) {
  double vertex_weight = 0;
  double edge_weight = 0;
  for (const PlacedVertex& placed : layout.vertices) vertex_weight += problem.vertices[placed.vertex].weight;
  for (const RoutedEdge& edge : layout.edges) edge_weight += edge.bypass ? 0 : edge.weight;
  const double edge_share = problem.edges.empty() ? 1 : edge_weight / problem.total_edge_weight;
  return 100 * std::sqrt(vertex_weight / problem.total_vertex_weight * edge_share);
}

bool is_shown(const Layout& layout, int vertex) {
  return std::any_of(layout.vertices.begin(), layout.vertices.end(),
                     [&](const PlacedVertex& placed) { return placed.vertex == vertex; });
}

}  // namespace graphfit::testing
