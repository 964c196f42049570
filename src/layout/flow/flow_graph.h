#pragma once

#include <optional>
#include <vector>

#include "layout/problem.h"

/// Flows are laid out in a frame of their own, in which they always run to the right: x and `length` go along the
/// flow, y and `breadth` across it, and the origin is the area's corner.
namespace graphfit::flow {

/// Lengths that differ by less are equal.
inline constexpr double kEpsilon = 1e-6;

/// To a multiple of 0.01 pt.
inline Point rounded(Point p) { return {std::round(p.x * 100) / 100, std::round(p.y * 100) / 100}; }

struct FlowVertex {
  /// Its weight as a share of the heaviest vertex's, and never zero.
  double worth = 1;
  double length = 0;
  double breadth = 0;
  bool must_show = false;
  /// One of the starts: it needs no arc that leads to it.
  bool is_root = false;
  std::optional<Point> pin{};
  /// Where an earlier layout had it, if it is to keep still.
  std::optional<Point> anchor{};
};

struct Arc {
  int source = 0;
  int target = 0;
  /// The input edge's weight, or the weight that a bypass had when it was made.
  double weight = 0;
  /// Its weight as a share of the heaviest edge's, never zero, and with the weight transferred to it.
  double worth = 1;
  /// Of its stroke.
  double width = 1;
  /// Of its arrowhead.
  Size head{};
  /// Of its label, along the flow and across it.
  Size label{};
  /// How much it matters that it be straight.
  double stiffness = 1;
  bool is_bypass = false;
  /// Part of the path that follows the heaviest ways from the start. Only the search has such a path.
  bool is_main = false;
  /// Whether its lanes stay where an earlier layout had them.
  bool keeps_still = false;

  int other_end(int vertex) const { return vertex == source ? target : source; }
};

/// Clear distances. A lane is the room that a long edge takes in a layer, a channel the room between two layers, and
/// a track the room that an edge takes to cross a channel sideways.
struct Spacing {
  double between_boxes = 0;
  double box_to_lane = 0;
  double between_lanes = 0;
  double between_parallel_lanes = 0;
  double between_tracks = 0;
  /// The narrowest channel, and the one planned for before its tracks are known.
  double least_channel = 0;
  double planned_channel = 0;
  /// The part of each channel in which edges run level, to have their labels beside them.
  double label_strip = 0;
  /// What a fold's connectors may take at each end of a row, and between two rows.
  double row_margin = 0;
  double gutter = 0;
};

/// The scope of a problem, turned so that it runs to the right. Vertices have the problem's indices, and those outside
/// the scope have no arcs. Arcs are in the order of the problem's edges; bypasses follow.
///
/// With several rows, the page is cut into strips that are laid end to end, so `length` is that of all rows and
/// `breadth` that of one. Pins are then left to the finished layout.
struct FlowGraph {
  FlowGraph(const Problem& posed, Direction way, int row_count = 1);

  int vertex_count() const { return static_cast<int>(vertices.size()); }
  int arc_count() const { return static_cast<int>(arcs.size()); }
  bool is_bypass(int arc) const { return arcs[arc].is_bypass; }
  double row_length() const { return length / rows; }
  const Settings& settings() const { return problem->settings; }
  double font_size() const { return settings().labels.font_size; }
  EdgeStyle style() const { return settings().flow.edges; }
  /// The input edge's weight, or the weight transferred to a bypass.
  double weight_of(int arc) const;
  int add_bypass(int source, int target, double worth);

  /// From the rows laid end to end, and back. In the frame, the rows lie below each other as on the page.
  Point folded(int row, Point in_rows) const;
  Point unfolded(Point in_frame) const;
  Point to_frame(Point on_page) const;
  Point to_page(Point in_frame) const;
  /// In multiples of 0.01 pt.
  Path to_page(const Path& in_frame) const;
  /// In the frame.
  Box box_of(const PlacedVertex& placed) const;
  /// On the page, a vertex with this centre in the frame, and with its breadth in this graph.
  PlacedVertex placed_at(int vertex, Point in_frame) const;

  const Problem* problem;
  Direction direction;
  int start;
  /// The start first.
  std::vector<int> roots;
  int rows;
  double length = 0;
  double breadth = 0;
  Spacing spacing;
  /// Copied from Scope.
  int vertices_in_scope = 0;
  bool has_chosen_vertices = false;
  bool has_chosen_edges = false;
  std::vector<FlowVertex> vertices;
  std::vector<Arc> arcs;
  /// The arcs into and out of each vertex: the input's heaviest first, then the bypasses.
  std::vector<std::vector<int>> arcs_at;
};

FlowGraph without_pins(FlowGraph graph);

inline bool has_room_for_start(const FlowGraph& graph) {
  const FlowVertex& start = graph.vertices[graph.start];
  return start.length <= graph.row_length() && start.breadth <= graph.breadth;
}

/// The directions that the settings allow.
std::vector<Direction> directions_to_try(const Problem& problem);

}  // namespace graphfit::flow
