#include "layout/network/search/to_layout.h"

#include "geometry/segment.h"
#include "layout/crossings.h"
#include "layout/maze/maze.h"

namespace graphfit::search {
namespace {

constexpr double kMeritPerCrossing = -1e-7;
constexpr double kMeritPerWish = 1000;

Box box_of(const Rect& rect) { return Box::around(point_of(rect.center), {2.0 * rect.half.x, 2.0 * rect.half.y}); }

/// Slides `end` along its line towards `next`, or away from it, onto the box's border.
Point onto_border(const Box& box, Point end, Point next) {
  const Point inside = closest_point(box.grown(-0.01), end + unit(end - next) * 3);
  return exit_point(box, inside, next);
}

Path shifted_sideways(Path path, double by, const Box& from, const Box& to) {
  std::vector<Point*> points = {&path.start};
  for (PathPiece& piece : path.pieces) {
    for (int i = 0; i < piece.degree; ++i) points.push_back(&piece.points[i]);
  }
  const size_t last = points.size() - 1;
  std::vector<Point> normals;
  for (size_t i = 0; i < last; ++i) normals.push_back(perpendicular(unit(*points[i + 1] - *points[i])));
  for (size_t i = 0; i <= last; ++i) {
    const Point before = normals[std::max<size_t>(i, 1) - 1];
    const Point after = normals[std::min(i, last - 1)];
    *points[i] += (before + after) * (by / std::max(1 + dot(before, after), 1.0));
  }
  *points[0] = onto_border(from, *points[0], *points[1]);
  *points[last] = onto_border(to, *points[last], *points[last - 1]);
  return path;
}

void add_edges(Layout& layout, const Sheet& sheet, int index) {
  const Problem& problem = sheet.pool().problem();
  const Link& link = sheet.pool().links[index];
  const auto add = [&](int edge, Path path) {
    layout.edges.push_back(
        {problem.edges[edge].source, problem.edges[edge].target, problem.edges[edge].weight, std::move(path)});
  };
  if (link.back_edge < 0) return add(link.edge, sheet.path(index));
  const Box a = box_of(sheet.boxes().at(link.a));
  const Box b = box_of(sheet.boxes().at(link.b));
  const auto offset = [&](int edge) { return link.radius - problem.width_of(problem.edges[edge].weight) / 2 - 0.2; };
  add(link.edge, shifted_sideways(sheet.path(index), offset(link.edge), a, b));
  add(link.back_edge, shifted_sideways(reversed(sheet.path(index)), offset(link.back_edge), b, a));
}

/// The search counts crossings on approximate curves, and a limit may have been lowered since an earlier layout.
/// Returns how many are left.
size_t enforce_crossing_limit(Layout& layout, const Sheet& sheet) {
  const Pool& pool = sheet.pool();
  const double limit = pool.problem().settings.layout.max_crossings;
  std::vector<std::pair<int, int>> pairs = crossing_pairs(pool.problem(), layout);
  std::vector<bool> hidden(layout.edges.size());
  std::vector<int> dropped;
  for (size_t left = hidden.size();
       !pairs.empty() && static_cast<double>(pairs.size()) > limit * static_cast<double>(left); --left) {
    std::vector<int> counts(hidden.size());
    for (const auto& [first, second] : pairs) ++counts[first], ++counts[second];
    const auto holds_gap = [&](int edge) {
      const auto box = [&](int vertex) { return sheet.boxes().at(pool.member_of[vertex]); };
      return distance(box(layout.edges[edge].source), box(layout.edges[edge].target)) + kGapTolerance < pool.other_gap;
    };
    const auto loss = [&](int edge) { return std::pair(holds_gap(edge), layout.edges[edge].weight / counts[edge]); };
    int least = pairs[0].first;
    for (int edge = 0; edge < std::ssize(counts); ++edge)
      least = counts[edge] > 0 && loss(edge) < loss(least) ? edge : least;
    if (holds_gap(least)) dropped.push_back(std::max(layout.edges[least].source, layout.edges[least].target));
    hidden[least] = true;
    std::erase_if(pairs, [least](std::pair<int, int> pair) { return pair.first == least || pair.second == least; });
  }
  const auto is_dropped = [&](int vertex) {
    return std::find(dropped.begin(), dropped.end(), vertex) != dropped.end();
  };
  std::vector<RoutedEdge> edges;
  for (size_t index = 0; index < hidden.size(); ++index) {
    RoutedEdge& edge = layout.edges[index];
    if (!hidden[index] && !is_dropped(edge.source) && !is_dropped(edge.target)) edges.push_back(std::move(edge));
  }
  layout.edges = std::move(edges);
  std::erase_if(layout.vertices, [&](const PlacedVertex& placed) { return is_dropped(placed.vertex); });
  return dropped.empty() ? pairs.size() : enforce_crossing_limit(layout, sheet);
}

}  // namespace

double merit_of(const Layout& layout, const Problem& problem, size_t crossings) {
  // The constants keep weightless vertices and edges, and graphs without edges, from counting for nothing.
  double vertex_share = 0;
  double edge_share = 1e-9;
  double wishes = 0;
  for (const PlacedVertex& placed : layout.vertices) {
    vertex_share += problem.vertices[placed.vertex].weight / problem.total_vertex_weight + 1e-12;
    wishes += problem.vertices[placed.vertex].must_show ? 1 : 0;
  }
  for (const RoutedEdge& edge : layout.edges) edge_share += edge.weight / problem.total_edge_weight + 1e-12;
  return 100 * std::sqrt(vertex_share * edge_share) * (1 + kMeritPerCrossing * static_cast<double>(crossings)) +
         kMeritPerWish * wishes;
}

Layout to_layout(const Sheet& sheet, Finish care) {
  const Pool& pool = sheet.pool();
  Layout layout;
  for (const int member : pool.member_of) {
    if (!sheet.boxes().is_shown(member)) continue;
    const int candidate = pool.members[member].candidate;
    const Candidate& vertex = pool.problem().vertices[candidate];
    const bool at_pin = pool.members[member].standing == Standing::kPinned;
    layout.vertices.push_back({candidate, at_pin ? *vertex.pin : point_of(sheet.boxes().at(member).center)});
  }
  for (int link = 0; link < std::ssize(pool.links); ++link) {
    if (sheet.is_drawn(link)) add_edges(layout, sheet, link);
  }
  const size_t crossings = enforce_crossing_limit(layout, sheet);
  if (care == Finish::kThorough) maze::draw_remaining_edges(pool.problem(), layout);
  layout.merit = merit_of(layout, pool.problem(), crossings);
  return layout;
}

}  // namespace graphfit::search
