#include "layout/network/search/to_layout.h"

#include <numeric>

#include "geometry/segment.h"

namespace graphfit::search {
namespace {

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

void add_edges(Layout& layout, const Board& board, int index) {
  const Problem& problem = board.graph().problem();
  const Link& link = board.graph().links[index];
  const auto add = [&](int edge, Path path) {
    layout.edges.push_back(
        {problem.edges[edge].source, problem.edges[edge].target, problem.edges[edge].weight, std::move(path)});
  };
  const Path path = board.links.path(index, board.boxes);
  if (link.back_edge < 0) return add(link.edge, path);
  const Box a = box_of(board.boxes.at(link.a));
  const Box b = box_of(board.boxes.at(link.b));
  const auto offset = [&](int edge) { return link.radius - problem.width_of(problem.edges[edge].weight) / 2 - 0.2; };
  add(link.edge, shifted_sideways(path, offset(link.edge), a, b));
  add(link.back_edge, shifted_sideways(reversed(path), offset(link.back_edge), b, a));
}

std::vector<bool> members_with_room(const Board& board) {
  const Subgraph& graph = board.graph();
  const auto precedence = [&](int member) {
    const Member& of = graph.members[member];
    return std::tuple(of.is_fixed, graph.problem().vertices[of.candidate].must_show, -member);
  };
  std::vector<int> order(graph.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](int a, int b) { return precedence(a) > precedence(b); });
  std::vector<bool> has_room(graph.size());
  for (const int member : order) {
    const std::span<const int> near = board.boxes.near(board.boxes.at(member).grown(graph.gap));
    has_room[member] = std::none_of(near.begin(), near.end(),
                                    [&](int other) { return has_room[other] && board.overlap(member, other); });
  }
  return has_room;
}

}  // namespace

Layout to_layout(const Board& board) {
  const Subgraph& graph = board.graph();
  const std::vector<bool> has_room = members_with_room(board);
  Layout layout;
  for (int index = 0; index < graph.size(); ++index) {
    const Member& member = graph.members[index];
    const Point center =
        member.is_fixed ? *graph.problem().vertices[member.candidate].pin : point_of(board.boxes.at(index).center);
    if (has_room[index]) layout.vertices.push_back({member.candidate, center, {}, member.connector});
  }
  for (int link = 0; link < std::ssize(graph.links); ++link) {
    if (board.links.is_drawn(link) && has_room[graph.links[link].a] && has_room[graph.links[link].b])
      add_edges(layout, board, link);
  }
  return layout;
}

}  // namespace graphfit::search
