#pragma once

#include <vector>

#include "geometry/segment.h"
#include "layout/problem.h"

namespace graphfit::paper {

/// A vertex that is still in the drawing.
struct Body {
  /// Index into Problem::vertices.
  int vertex = 0;
  Point center;
  Size size;
  /// As a share of the heaviest vertex's, and never quite zero, since stress divides by it.
  double weight = 1;
  bool must_show = false;
  /// No force moves it.
  bool pinned = false;

  Box box() const { return Box::around(center, size); }
};

struct Link {
  /// Indices into Sketch::bodies.
  int source = 0;
  int target = 0;
  /// As a share of the heaviest edge's, and never quite zero.
  double weight = 1;
  /// Index into Problem::edges.
  int edge = 0;

  bool ends_at(int body) const { return source == body || target == body; }
};

/// The subgraph that is left, and where its vertices are.
struct Sketch {
  std::vector<Body> bodies;
  std::vector<Link> links;

  std::vector<Box> boxes() const;
  std::vector<int> degrees() const;
  /// From centre to centre.
  Segment segment(const Link& link) const { return {bodies[link.source].center, bodies[link.target].center}; }
  /// Between the boxes of its ends.
  double gap(const Link& link) const { return distance(bodies[link.source].box(), bodies[link.target].box()); }

  /// With their links. The rest keep their order.
  void remove_bodies(const std::vector<int>& indices);
  void remove_links(const std::vector<int>& indices);
};

/// Not pinned yet, even if the problem has a pin for it.
Body body_of(const Problem& problem, int vertex, Point center);

/// All of the problem's edges between the bodies, heaviest first.
std::vector<Link> links_between(const Problem& problem, const std::vector<Body>& bodies);

/// Of at least one body.
Box bounding_box(const Sketch& sketch);

}  // namespace graphfit::paper
