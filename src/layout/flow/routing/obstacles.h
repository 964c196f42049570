#pragma once

#include <optional>
#include <vector>

#include "geometry/segment.h"
#include "layout/flow/flow_graph.h"

namespace graphfit::flow {

/// The boxes, strokes and arrowheads of a finished layout, in the frame of a graph: what a further edge must respect.
class Obstacles {
 public:
  /// Keeps the reference to the graph.
  Obstacles(const FlowGraph& graph, const Layout& layout);

  void add(const RoutedEdge& edge);
  /// Only those that reach into the region, for many tries there.
  Obstacles within(const Box& region) const;

  /// How many edges the arc would cross along this line. Nothing if it would leave the area, graze a box, run along an
  /// edge, or have an edge on its ends or its arrowhead, or itself lie on an arrowhead.
  std::optional<int> crossings_of(const Arc& arc, const std::vector<Point>& line) const;

 private:
  struct Disc {
    Point center;
    double radius = 0;
  };
  struct Piece {
    Segment segment;
    double radius = 0;
    int edge = 0;
  };

  explicit Obstacles(const FlowGraph& graph) : graph_(&graph) {}
  static Disc head_of(const std::vector<Point>& line, Size head);
  bool has_stroke_on(const Disc& disc) const;
  bool has_box_or_head_on(const Arc& arc, const Segment& segment) const;

  const FlowGraph* graph_;
  std::vector<std::pair<int, Box>> boxes_;
  std::vector<Piece> pieces_;
  std::vector<Disc> heads_;
  int edge_count_ = 0;
};

}  // namespace graphfit::flow
