#include "layout/flow/flow_graph.h"

#include "base/numbers.h"
#include "model/edge_ink.h"

namespace graphfit::flow {
namespace {

constexpr double kLeastWorth = 1e-7;
/// Coordinates are rounded to 0.01 pt, which must not close a gap.
constexpr double kRoundingAllowance = 0.02;

double worth_of(double weight, double heaviest) { return heaviest > 0 ? std::max(weight / heaviest, kLeastWorth) : 1; }

double heaviest_edge(const Problem& problem) { return problem.edges.empty() ? 0 : problem.edges.front().weight; }

double room_for_weight_labels(const Problem& problem, Direction direction) {
  if (!problem.settings.layout.edge_weights) return 0;
  const double font_size = problem.settings.labels.font_size;
  if (direction == Direction::kDown) return font_size;
  const size_t digits = std::min<size_t>(format_grouped(heaviest_edge(problem)).size(), 6);
  return (0.4 + 0.4 * static_cast<double>(digits)) * font_size;
}

Spacing spacing_of(const Problem& problem, Direction direction) {
  const LayoutSettings& settings = problem.settings.layout;
  const double font_size = problem.settings.labels.font_size;
  const double between_boxes = settings.least_other_gap() + kRoundingAllowance;
  const double longest_head = arrowhead_size(problem.width_of(heaviest_edge(problem)), font_size).width;
  const double least_channel = std::max({between_boxes, settings.least_adjacent_gap() + kRoundingAllowance,
                                         longest_head + 0.6 * font_size + room_for_weight_labels(problem, direction)});
  return {.between_boxes = between_boxes,
          .box_to_lane = std::max(between_boxes / 2, 0.3 * font_size),
          .between_lanes = 0.24 * font_size,
          .between_parallel_lanes = 0.18 * font_size,
          .between_tracks = 0.15 * font_size,
          .least_channel = least_channel,
          .planned_channel = least_channel + 1.2 * font_size};
}

}  // namespace

FlowGraph::FlowGraph(const Problem& posed, Direction way)
    : problem(&posed),
      direction(way),
      start(posed.start.value_or(0)),
      length(way == Direction::kDown ? posed.area.height() : posed.area.width()),
      breadth(way == Direction::kDown ? posed.area.width() : posed.area.height()),
      spacing(spacing_of(posed, way)),
      arcs_at(posed.vertices.size()) {
  double heaviest = 0;
  for (const Candidate& vertex : posed.vertices) heaviest = std::max(heaviest, vertex.weight);
  for (const Candidate& vertex : posed.vertices) {
    FlowVertex& added = vertices.emplace_back(FlowVertex{worth_of(vertex.weight, heaviest), vertex.size.width,
                                                         vertex.size.height, vertex.must_show || vertex.pin});
    if (way == Direction::kDown) std::swap(added.length, added.breadth);
    if (vertex.pin) added.pin = to_frame(*vertex.pin);
  }
  for (const Edge& edge : posed.edges) {
    const double width = posed.width_of(edge.weight);
    for (const int end : {edge.source, edge.target}) arcs_at[end].push_back(arc_count());
    arcs.push_back({edge.source, edge.target, worth_of(edge.weight, heaviest_edge(posed)), width,
                    arrowhead_size(width, font_size())});
  }
}

double FlowGraph::weight_of(int arc) const {
  return is_bypass(arc) ? std::min(arcs[arc].worth, 1.0) * heaviest_edge(*problem) : problem->edges[arc].weight;
}

int FlowGraph::add_bypass(int source, int target, double worth) {
  const int added = arc_count();
  for (const int end : {source, target}) arcs_at[end].push_back(added);
  arcs.push_back({source, target, worth});
  arcs.back().width = problem->width_of(weight_of(added));
  arcs.back().head = arrowhead_size(arcs.back().width, font_size());
  return added;
}

Point FlowGraph::to_frame(Point on_page) const {
  const Point offset = on_page - Point{problem->area.left, problem->area.top};
  return direction == Direction::kDown ? Point{offset.y, offset.x} : offset;
}

Point FlowGraph::to_page(Point in_frame) const {
  const Point offset = direction == Direction::kDown ? Point{in_frame.y, in_frame.x} : in_frame;
  return offset + Point{problem->area.left, problem->area.top};
}

Path FlowGraph::to_page(const Path& in_frame) const {
  return transformed(in_frame, [&](Point p) { return rounded(to_page(p)); });
}

Box FlowGraph::box_of(const PlacedVertex& placed) const {
  const Size size = problem->size_of(placed);
  return Box::around(to_frame(placed.center), direction == Direction::kDown ? Size{size.height, size.width} : size);
}

PlacedVertex FlowGraph::placed_at(int vertex, Point in_frame) const {
  const Size plain = problem->vertices[vertex].size;
  const double across = vertices[vertex].breadth;
  return {vertex, rounded(to_page(in_frame)),
          direction == Direction::kDown ? Size{across - plain.width, 0} : Size{0, across - plain.height}};
}

FlowGraph without_pins(FlowGraph graph) {
  for (FlowVertex& vertex : graph.vertices) vertex.pin.reset();
  return graph;
}

std::vector<Direction> directions_to_try(const Problem& problem) {
  const Direction wished = problem.settings.layout.direction;
  if (wished != Direction::kAuto) return {wished};
  return {Direction::kRight, Direction::kDown};
}

}  // namespace graphfit::flow
