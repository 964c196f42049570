#include "layout/flow/search/flat_edges.h"

#include <map>
#include <set>

#include "layout/flow/routing/obstacles.h"
#include "layout/flow/routing/strokes.h"
#include "layout/objective.h"

namespace graphfit::flow {
namespace {

// As shares of the font size. The corners match those of the layered edges, and a step in depth holds one more stroke.
constexpr double kCornerRadius = 0.18;
constexpr double kCurveRadius = 0.8;
constexpr double kDepthStep = 0.22;
/// A longer bracket would have to cross the edges of the boxes that it passes.
constexpr double kLongestFlat = 16;
constexpr int kDepths = 8;
/// From the middle of a box's side, as shares of its half, towards the edge's other end.
constexpr std::array kPorts = {0.55, 0.8, 0.25, -0.6};

struct Way {
  Path path;
  int crossings = 0;
};

/// The ways from one box to another of its layer, the plainest first.
class Ways {
 public:
  Ways(const FlowGraph& graph, const Arc& arc, const Box& from, const Box& to)
      : graph_(graph), arc_(arc), from_(from), to_(to), onwards_(to.top > from.top ? 1 : -1) {}

  /// `layer` bounds the two boxes and those between them.
  [[gnu::noinline]] std::vector<Path> all(const Box& layer) const {
    std::vector<Path> paths;
    if (distance(from_, to_) > 1.4 * arc_.head.width) {
      for (const double share : {0.0, -0.2, 0.2}) paths.push_back(straight(share));
    }
    for (int step = 0; step < kDepths; ++step) {
      for (const int side : {1, -1}) {
        const double depth = arc_.head.width + (kCornerRadius + step * kDepthStep) * graph_.font_size();
        const double x = std::max(side * side_of(united(from_, to_), side) + depth,
                                  side * side_of(layer, side) + depth - arc_.head.width / 2);
        for (const double leaving : kPorts) {
          for (const double arriving : kPorts) paths.push_back(bracket(side, side * x, leaving, arriving));
        }
      }
    }
    return paths;
  }

 private:
  static double side_of(const Box& box, int side) { return side > 0 ? box.right : box.left; }

  Path straight(double share) const {
    const double x = from_.center().x + share * std::min(from_.width(), to_.width());
    return Path::line({x, from_.center().y + onwards_ * from_.height() / 2},
                      {x, to_.center().y - onwards_ * to_.height() / 2});
  }

  Path bracket(int side, double x, double leaving, double arriving) const {
    const Point start = {side_of(from_, side), from_.center().y + onwards_ * leaving * from_.height() / 2};
    const Point end = {side_of(to_, side), to_.center().y - onwards_ * arriving * to_.height() / 2};
    const double radius = (graph_.style() == EdgeStyle::kCurved ? kCurveRadius : kCornerRadius) * graph_.font_size();
    return bracket_stroke(start, x, end, std::min(radius, std::abs(x - end.x) - 0.6 * arc_.head.width));
  }

  const FlowGraph& graph_;
  const Arc& arc_;
  Box from_;
  Box to_;
  double onwards_;
};

Box layer_between(const std::map<int, Box>& boxes, const Arc& arc) {
  const Box ends = united(boxes.at(arc.source), boxes.at(arc.target));
  Box layer = ends;
  for (const auto& [vertex, box] : boxes) {
    if (ends.contains(box.center())) layer = united(layer, box);
  }
  return layer;
}

[[gnu::noinline]] std::optional<Way> least_crossed(const Arc& arc, const std::vector<Path>& paths,
                                                   const Obstacles& obstacles) {
  Box region = Box::around(paths.front().start, {});
  for (const Path& path : paths) region = united(region, bounds(flatten(path, 1)));
  const Obstacles near = obstacles.within(region);
  std::optional<Way> best;
  for (const Path& path : paths) {
    const std::optional<int> crossings = near.crossings_of(arc, flatten(path, 4));
    if (crossings && (!best || *crossings < best->crossings)) best = {path, *crossings};
    if (crossings == 0) break;
  }
  return best;
}

}  // namespace

Layout with_flat_edges(const FlowGraph& graph, Layout layout) {
  const Problem& problem = *graph.problem;
  std::map<int, Box> boxes;
  for (const PlacedVertex& placed : layout.vertices) boxes[placed.vertex] = graph.box_of(placed);
  std::set<std::pair<int, int>> drawn;
  for (const RoutedEdge& edge : layout.edges) drawn.emplace(edge.source, edge.target);
  const bool may_cross = std::isinf(problem.settings.layout.max_crossings);
  const Objective objective(problem);
  std::optional<Obstacles> obstacles;

  for (int index = 0; index < graph.arc_count(); ++index) {
    const Arc& arc = graph.arcs[index];
    if (!boxes.contains(arc.source) || !boxes.contains(arc.target) || drawn.contains({arc.source, arc.target}))
      continue;
    const Box& from = boxes[arc.source];
    const Box& to = boxes[arc.target];
    if (!are_abreast(from.center(), to.center()) || distance(from, to) < problem.settings.layout.least_adjacent_gap())
      continue;
    if (!may_cross && distance(from, to) > kLongestFlat * graph.font_size()) continue;
    if (!obstacles) obstacles.emplace(graph, layout);
    const std::optional<Way> way =
        least_crossed(arc, Ways(graph, arc, from, to).all(layer_between(boxes, arc)), *obstacles);
    const double worth = objective.edge_worth(arc.source, arc.target, arc.weight);
    const double for_crossings = arc.worth < kSlightShare ? 0 : (1 - objective.prices().backward) * worth;
    if (way && way->crossings > 0 && problem.settings.layout.max_crossings == 0) continue;
    if (!way || (way->crossings * objective.prices().crossing > for_crossings && !may_cross)) continue;
    layout.edges.push_back({arc.source, arc.target, graph.weight_of(index), graph.to_page(way->path)});
    obstacles->add(layout.edges.back());
  }
  return layout;
}

}  // namespace graphfit::flow
