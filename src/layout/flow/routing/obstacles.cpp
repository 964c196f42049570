#include "layout/flow/routing/obstacles.h"

#include <iterator>
#include <set>

#include "model/edge_ink.h"

namespace graphfit::flow {
namespace {

// The least white beside a further edge, in font sizes. More is clearer, and lets fewer edges in. Found by trial.
constexpr double kClearOfBoxes = 0.2;
constexpr double kClearOfInk = 0.06;
/// Strokes that touch at an angle with a smaller sine (20 degrees) run along each other.
constexpr double kFlattestMeeting = 0.35;
// An arrowhead is tested as a disc over its broad part: this share of its length behind the tip, with this share of its
// breadth as the radius.
constexpr double kHeadDiscCentre = 0.6;
constexpr double kHeadDiscRadius = 0.45;

}  // namespace

Obstacles::Obstacles(const FlowGraph& graph, const Layout& layout) : graph_(&graph) {
  for (const PlacedVertex& placed : layout.vertices) boxes_.emplace_back(placed.vertex, graph.box_of(placed));
  for (const RoutedEdge& edge : layout.edges) add(edge);
}

Obstacles::Disc Obstacles::head_of(const std::vector<Point>& line, Size head) {
  return {line.back() + unit(line[line.size() - 2] - line.back()) * (kHeadDiscCentre * head.width),
          kHeadDiscRadius * head.height};
}

void Obstacles::add(const RoutedEdge& edge) {
  const std::vector<Point> line = flatten(transformed(edge.path, [&](Point p) { return graph_->to_frame(p); }));
  const double width = graph_->problem->width_of(edge.weight);
  for (size_t i = 1; i < line.size(); ++i) pieces_.push_back({{line[i - 1], line[i]}, width / 2, edge_count_});
  heads_.push_back(head_of(line, arrowhead_size(width, graph_->font_size())));
  ++edge_count_;
}

Obstacles Obstacles::within(const Box& region) const {
  const Box reach = region.grown(graph_->font_size());
  Obstacles near(*graph_);
  std::copy_if(boxes_.begin(), boxes_.end(), std::back_inserter(near.boxes_),
               [&](const auto& box) { return overlap(box.second, reach); });
  std::copy_if(pieces_.begin(), pieces_.end(), std::back_inserter(near.pieces_),
               [&](const Piece& piece) { return overlap(bounds(piece.segment), reach); });
  std::copy_if(heads_.begin(), heads_.end(), std::back_inserter(near.heads_),
               [&](const Disc& head) { return reach.contains(head.center); });
  return near;
}

bool Obstacles::has_stroke_on(const Disc& disc) const {
  return std::any_of(pieces_.begin(), pieces_.end(), [&](const Piece& piece) {
    return distance(piece.segment, disc.center) < disc.radius + piece.radius;
  });
}

bool Obstacles::has_box_or_head_on(const Arc& arc, const Segment& segment) const {
  const double margin = arc.width / 2 + kClearOfBoxes * graph_->font_size();
  const auto is_grazed = [&](const auto& box) {
    return box.first != arc.source && box.first != arc.target && enters(segment, box.second.grown(margin));
  };
  const auto is_covered = [&](const Disc& head) {
    return distance(segment, head.center) < head.radius + arc.width / 2;
  };
  return std::any_of(boxes_.begin(), boxes_.end(), is_grazed) || std::any_of(heads_.begin(), heads_.end(), is_covered);
}

std::optional<int> Obstacles::crossings_of(const Arc& arc, const std::vector<Point>& line) const {
  const double radius = arc.width / 2 + kClearOfInk * graph_->font_size();
  if (!Box{0, 0, graph_->length, graph_->breadth}.contains(bounds(line).grown(radius))) return std::nullopt;
  for (const Disc& end : {Disc{line.front(), radius}, Disc{line.back(), radius}, head_of(line, arc.head)}) {
    if (has_stroke_on(end)) return std::nullopt;
  }
  const Disc own_head = head_of(line, arc.head);
  const auto is_on_own_head = [&](const Disc& head) {
    return distance(head.center, own_head.center) < head.radius + own_head.radius;
  };
  if (std::any_of(heads_.begin(), heads_.end(), is_on_own_head)) return std::nullopt;
  std::set<int> crossed;
  for (size_t i = 1; i < line.size(); ++i) {
    const Segment segment = {line[i - 1], line[i]};
    if (has_box_or_head_on(arc, segment)) return std::nullopt;
    const Box extent = bounds(segment);
    for (const Piece& piece : pieces_) {
      const double touching = radius + piece.radius;
      if (!overlap(extent.grown(touching), bounds(piece.segment)) || distance(segment, piece.segment) >= touching)
        continue;
      const double sine = cross(unit(segment.to - segment.from), unit(piece.segment.to - piece.segment.from));
      if (std::abs(sine) < kFlattestMeeting) return std::nullopt;
      crossed.insert(piece.edge);
    }
  }
  return static_cast<int>(crossed.size());
}

}  // namespace graphfit::flow
