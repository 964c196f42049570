#include "layout/flow/search/free_pins.h"

#include <limits>
#include <map>
#include <utility>

#include "geometry/segment.h"
#include "layout/flow/draft.h"
#include "layout/maze/router.h"

namespace graphfit::flow {
namespace {

constexpr double kOnPin = 0.02;
// In font sizes: the white beside a moved box, the grid on which a box steps aside, and the way that it would rather go
// than displace a leaf.
constexpr double kClearOfEdges = 0.15;
constexpr double kSideStep = 0.3;
constexpr double kPriceOfLeaf = 8;
constexpr int kMostSideSteps = 60;
/// Each costs a grid over the page, and a drawing with more is no longer a layered one.
constexpr int kMostPinsForced = 12;

bool is_off_pin(const Problem& problem, const PlacedVertex& placed) {
  const std::optional<Point>& pin = problem.vertices[placed.vertex].pin;
  return pin && distance(*pin, placed.center) > kOnPin;
}

/// A layout from which one box is taken to its pin.
class PinMove {
 public:
  PinMove(const FlowGraph& graph, Layout layout)
      : graph_(graph),
        problem_(*graph.problem),
        layout_(std::move(layout)),
        has_children_(problem_.vertices.size(), 0) {
    for (const RoutedEdge& edge : layout_.edges) has_children_[edge.source] = 1;
  }

  std::optional<Layout> result(int vertex, Point pin) {
    if (!make_room(vertex, pin)) return std::nullopt;
    reroute(take_out_disturbed_edges());
    return within_limits(graph_, std::move(layout_));
  }

 private:
  double gap() const {
    const LayoutSettings& settings = problem_.settings.layout;
    return std::max(graph_.spacing.between_boxes, settings.least_adjacent_gap() + kOnPin);
  }

  /// Whether nothing but itself is lost with it.
  bool is_leaf(int vertex) const {
    return !has_children_[vertex] && !graph_.vertices[vertex].must_show && vertex != graph_.start;
  }

  /// Of the leaves that would have to go for a box here; nothing if others would.
  std::optional<double> price_of_place(const Box& box) const {
    if (!problem_.area.contains(box)) return std::nullopt;
    double price = 0;
    for (const PlacedVertex& other : layout_.vertices) {
      if (distance(box, problem_.box_of(other)) >= gap()) continue;
      if (!is_leaf(other.vertex)) return std::nullopt;
      price += kPriceOfLeaf * graph_.font_size();
    }
    return price;
  }

  void place(const PlacedVertex& placed) {
    layout_.vertices.push_back(placed);
    moved_[placed.vertex] = problem_.box_of(placed);
  }

  /// To the nearest free place, or to the one that was vacated. Leaves give way to a box that leads on.
  void step_aside(PlacedVertex placed, Point vacated) {
    placed.growth = {};
    const Size size = problem_.size_of(placed);
    std::optional<Point> best;
    double least = std::numeric_limits<double>::infinity();
    const auto consider = [&](Point center) {
      const double way = distance(center, placed.center);
      const std::optional<double> price = way < least ? price_of_place(Box::around(center, size)) : std::nullopt;
      if (!price || way + *price >= least || (*price > 0 && is_leaf(placed.vertex))) return;
      least = way + *price;
      best = center;
    };
    consider(vacated);
    for (int down = -kMostSideSteps; down <= kMostSideSteps; ++down) {
      for (int right = -kMostSideSteps; right <= kMostSideSteps; ++right) {
        consider(rounded(placed.center + Point{1.0 * right, 1.0 * down} * (kSideStep * graph_.font_size())));
      }
    }
    if (!best) return;
    placed.center = *best;
    std::erase_if(layout_.vertices, [&](const PlacedVertex& other) {
      return distance(problem_.box_of(placed), problem_.box_of(other)) < gap();
    });
    place(placed);
  }

  bool make_room(int vertex, Point pin) {
    const Box box = Box::around(pin, problem_.vertices[vertex].size);
    Point vacated;
    std::vector<PlacedVertex> in_the_way;
    for (const PlacedVertex& other : std::exchange(layout_.vertices, {})) {
      if (other.vertex == vertex) {
        vacated = other.center;
      } else if (distance(box, problem_.box_of(other)) >= problem_.settings.layout.least_other_gap()) {
        layout_.vertices.push_back(other);
      } else if (problem_.vertices[other.vertex].pin && !is_off_pin(problem_, other)) {
        return false;
      } else {
        in_the_way.push_back(other);
      }
    }
    place({vertex, pin});
    for (const PlacedVertex& other : in_the_way) step_aside(other, vacated);
    std::sort(layout_.vertices.begin(), layout_.vertices.end(),
              [](const PlacedVertex& a, const PlacedVertex& b) { return a.vertex < b.vertex; });
    for (const PlacedVertex& placed : layout_.vertices) boxes_[placed.vertex] = problem_.box_of(placed);
    return true;
  }

  bool is_disturbed(const RoutedEdge& edge) const {
    const std::vector<Point> line = flatten(edge.path);
    const double margin = problem_.width_of(edge.weight) / 2 + kClearOfEdges * graph_.font_size();
    return std::any_of(moved_.begin(), moved_.end(), [&](const auto& moved) {
      return moved.first == edge.source || moved.first == edge.target || enters(line, moved.second.grown(margin));
    });
  }

  std::vector<RoutedEdge> take_out_disturbed_edges() {
    std::vector<RoutedEdge> disturbed;
    for (RoutedEdge& edge : std::exchange(layout_.edges, {})) {
      if (!boxes_.contains(edge.source) || !boxes_.contains(edge.target)) continue;
      (is_disturbed(edge) ? disturbed : layout_.edges).push_back(std::move(edge));
    }
    return disturbed;
  }

  std::vector<char> reached() const { return reached_in(problem_, layout_); }

  bool add_if_routed(maze::Router& router, RoutedEdge edge) {
    const auto is_twin = [&](const RoutedEdge& other) {
      return other.source == edge.source && other.target == edge.target;
    };
    if (std::any_of(layout_.edges.begin(), layout_.edges.end(), is_twin)) return false;
    const std::optional<Path> path = router.path_between(boxes_[edge.source], boxes_[edge.target], edge.weight);
    if (!path) return false;
    edge.path = *path;
    router.add(layout_.edges.emplace_back(std::move(edge)));
    return true;
  }

  /// What the start no longer reaches comes first, by any edge that it has.
  void reroute(const std::vector<RoutedEdge>& disturbed) {
    maze::Router router(problem_, layout_);
    std::vector<char> is_reached = reached();
    for (bool has_grown = true; std::exchange(has_grown, false);) {
      for (const Edge& edge : problem_.edges) {
        if (!is_reached[edge.source] || is_reached[edge.target] || !boxes_.contains(edge.target)) continue;
        if (!add_if_routed(router, {edge.source, edge.target, edge.weight})) continue;
        is_reached = reached();
        has_grown = true;
      }
    }
    for (const RoutedEdge& edge : disturbed) add_if_routed(router, edge);
  }

  const FlowGraph& graph_;
  const Problem& problem_;
  Layout layout_;
  std::vector<char> has_children_;
  std::map<int, Box> boxes_;
  std::map<int, Box> moved_;
};

}  // namespace

Layout with_pins_freed_from_layers(const Problem& problem, Layout layout) {
  std::vector<std::pair<int, Point>> off_pin;
  for (const PlacedVertex& placed : layout.vertices) {
    if (!is_off_pin(problem, placed) || off_pin.size() == kMostPinsForced) continue;
    off_pin.emplace_back(placed.vertex, problem.vertices[placed.vertex].pin.value_or(Point{}));
  }
  if (off_pin.empty()) return layout;
  const FlowGraph graph(problem, layout.direction);
  for (const auto& [vertex, pin] : off_pin) {
    std::optional<Layout> held = PinMove(graph, layout).result(vertex, pin);
    if (held && held->merit > layout.merit) layout = std::move(*held);
  }
  return layout;
}

}  // namespace graphfit::flow
