#include "layout/crossings.h"

#include "geometry/segment.h"
#include "geometry/sweep.h"

namespace graphfit {
namespace {

constexpr double kSharedBoxReach = 2;
constexpr size_t kSegmentsInStretch = 4;
/// So that the bounds of a level or upright line overlap others.
constexpr double kHair = 1e-6;

struct Polyline {
  std::vector<Point> points;
  Box extent;
  /// Of each kSegmentsInStretch segments. Curves that run side by side are near each other in few of these.
  std::vector<Box> stretches{};

  std::span<const Point> points_of_stretch(size_t stretch) const {
    const size_t first = stretch * kSegmentsInStretch;
    return std::span(points).subspan(first, std::min(kSegmentsInStretch + 1, points.size() - first));
  }
};

std::vector<Polyline> lines_of(const Layout& layout) {
  std::vector<Polyline> lines;
  lines.reserve(layout.edges.size());
  for (const RoutedEdge& edge : layout.edges) {
    std::vector<Point> points = flatten(edge.path);
    const Box extent = bounds(points).grown(kHair);
    Polyline& line = lines.emplace_back(Polyline{std::move(points), extent});
    line.stretches.reserve(line.points.size() / kSegmentsInStretch + 1);
    for (size_t stretch = 0; stretch * kSegmentsInStretch + 1 < line.points.size(); ++stretch)
      line.stretches.push_back(bounds(line.points_of_stretch(stretch)).grown(kHair));
  }
  return lines;
}

bool cross_outside(std::span<const Point> a, std::span<const Point> b, std::span<const Box> shared_boxes) {
  for (size_t i = 1; i < a.size(); ++i) {
    const Segment along_a{a[i - 1], a[i]};
    const Box extent_a = bounds(along_a).grown(kHair);
    for (size_t j = 1; j < b.size(); ++j) {
      const Segment along_b{b[j - 1], b[j]};
      if (!overlap(bounds(along_b), extent_a)) continue;
      const std::optional<Point> point = crossing(along_a, along_b);
      const auto is_near = [&](const Box& box) {
        return distance(closest_point(box, *point), *point) <= kSharedBoxReach;
      };
      if (point && std::none_of(shared_boxes.begin(), shared_boxes.end(), is_near)) return true;
    }
  }
  return false;
}

bool cross_outside(const Polyline& a, const Polyline& b, std::span<const Box> shared_boxes) {
  for (size_t i = 0; i < a.stretches.size(); ++i) {
    if (!overlap(a.stretches[i], b.extent)) continue;
    for (size_t j = 0; j < b.stretches.size(); ++j) {
      if (overlap(a.stretches[i], b.stretches[j]) &&
          cross_outside(a.points_of_stretch(i), b.points_of_stretch(j), shared_boxes))
        return true;
    }
  }
  return false;
}

std::vector<std::pair<int, int>> pairs_among(const std::vector<Polyline>& lines, const Problem& problem,
                                             const Layout& layout, int first_new) {
  std::vector<Box> boxes(problem.vertices.size());
  for (const PlacedVertex& placed : layout.vertices) boxes[placed.vertex] = problem.box_of(placed);
  std::vector<Box> extents;
  extents.reserve(lines.size());
  for (const Polyline& line : lines) extents.push_back(line.extent);

  std::vector<std::pair<int, int>> pairs;
  std::vector<Box> shared_boxes;
  Sweep(extents).for_each_pair(0, [&](int one, int other) {
    const auto [i, j] = std::minmax(one, other);
    if (j < first_new) return;
    shared_boxes.clear();
    for (const int end : {layout.edges[i].source, layout.edges[i].target}) {
      if (end == layout.edges[j].source || end == layout.edges[j].target) shared_boxes.push_back(boxes[end]);
    }
    if (cross_outside(lines[i], lines[j], shared_boxes)) pairs.emplace_back(i, j);
  });
  std::sort(pairs.begin(), pairs.end());
  return pairs;
}

}  // namespace

std::vector<std::pair<int, int>> crossing_pairs(const Problem& problem, const Layout& layout, int first_new) {
  return pairs_among(lines_of(layout), problem, layout, first_new);
}

CrossingCounts::CrossingCounts(size_t edge_count, const std::vector<std::pair<int, int>>& pairs)
    : crossed_by_(edge_count), total_(static_cast<int>(pairs.size())) {
  for (const auto& [first, second] : pairs) {
    crossed_by_[first].push_back(second);
    crossed_by_[second].push_back(first);
  }
}

void CrossingCounts::hide(int edge) {
  total_ -= of(edge);
  for (const int other : crossed_by_[edge]) std::erase(crossed_by_[other], edge);
  crossed_by_[edge].clear();
}

Tangles tangles_of(const Problem& problem, const Layout& layout) {
  // An edge that only touches a box, to within rounding, does not enter it.
  constexpr double kTouching = 0.1;
  std::vector<Box> boxes;
  boxes.reserve(layout.vertices.size());
  for (const PlacedVertex& placed : layout.vertices) boxes.push_back(problem.box_of(placed).grown(-kTouching));
  const std::vector<Polyline> lines = lines_of(layout);
  Tangles tangles{pairs_among(lines, problem, layout, 0), std::vector<bool>(lines.size())};
  const Sweep sweep(boxes);
  for (size_t index = 0; index < lines.size(); ++index) {
    const RoutedEdge& edge = layout.edges[index];
    sweep.for_each_in(lines[index].extent, [&](int box) {
      const int vertex = layout.vertices[box].vertex;
      if (vertex != edge.source && vertex != edge.target && enters(lines[index].points, boxes[box]))
        tangles.through_label[index] = true;
    });
  }
  return tangles;
}

}  // namespace graphfit
