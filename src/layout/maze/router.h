#pragma once

#include "layout/maze/wayfinder.h"

namespace graphfit::maze {

/// Routes further edges through a finished layout, in level and upright runs with round corners. They graze no box,
/// run along no edge and cover no arrowhead; if the settings allow no crossings, they cross nothing.
class Router {
 public:
  /// Keeps the reference to the problem. The boxes must not move while this is in use.
  Router(const Problem& problem, const Layout& layout) : problem_(problem), grid_(problem, layout), wayfinder_(grid_) {}
  Router(const Router&) = delete;
  Router& operator=(const Router&) = delete;

  /// For an edge of this weight. Nothing if the grid has no way, or the boxes are too near for an edge.
  std::optional<Path> path_between(const Box& from, const Box& to, double weight);
  /// Later paths respect this edge.
  void add(const RoutedEdge& edge) { grid_.add(edge); }

 private:
  double font_size() const { return problem_.settings.labels.font_size; }
  std::optional<Port> port_at(Point aim, Point outwards, StrokeMargins margins, Size head) const;
  std::vector<Port> ports_of(const Box& box, StrokeMargins margins, Size head) const;
  bool has_room(Point from, const PathPiece& corner, StrokeMargins margins) const;
  Path with_round_corners(const std::vector<Point>& way, StrokeMargins margins, Size head) const;

  const Problem& problem_;
  Clearances grid_;
  Wayfinder wayfinder_;
};

}  // namespace graphfit::maze
