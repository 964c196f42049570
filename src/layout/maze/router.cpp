#include "layout/maze/router.h"

#include "model/edge_ink.h"

namespace graphfit::maze {
namespace {

// In font sizes.
constexpr double kClearOfBoxes = 0.145;
constexpr double kClearOfInk = 0.08;
constexpr double kClearOfCorners = 0.2;
/// Stroke widths are rounded up to this step, so that similar strokes get the same margins.
constexpr double kRadiusStep = 0.0125;
/// The share of an ellipse's bounds, about their middle, at which edges may end.
constexpr double kShareOfEllipse = 0.6;
/// In steps of the grid. The last is so small that it always has room.
constexpr std::array kCornerRadii = {14.0, 9.0, 5.0, 3.0, 1.0};

}  // namespace

std::optional<Path> Router::path_between(const Box& from, const Box& to, double weight) {
  if (distance(from, to) < problem_.settings.layout.least_adjacent_gap()) return std::nullopt;
  const double width = problem_.width_of(weight);
  const double radius = kRadiusStep * std::ceil(width / 2 / font_size() / kRadiusStep - 1e-6);
  const StrokeMargins margins{(radius + kClearOfBoxes) * font_size(), (radius + kClearOfInk) * font_size(),
                              problem_.settings.layout.max_crossings > 0};
  const Size head = problem_.directed || problem_.start ? arrowhead_size(width, font_size()) : Size{};
  const std::vector<Point> way = wayfinder_.find(ports_of(from, margins, {}), ports_of(to, margins, head), margins);
  if (way.empty()) return std::nullopt;
  return with_round_corners(way, margins, head);
}

/// Follows the grid's line that is nearest to `aim`, a point on a border, outwards to where a way may begin.
std::optional<Port> Router::port_at(Point aim, Point outwards, StrokeMargins margins, Size head) const {
  const Axis axis = outwards.x != 0 ? kLevel : kUpright;
  int cell = grid_.cell_at(aim + outwards * (grid_.step() / 2));
  const auto height_of = [&](int at) { return dot(grid_.point_of(at) - aim, outwards); };
  const Point on_border = grid_.point_of(cell) - outwards * height_of(cell);
  for (;; cell += static_cast<int>(outwards.x + outwards.y) * grid_.stride(axis)) {
    const double height = height_of(cell);
    const double to_boxes = grid_.to_boxes(cell);
    if (grid_.is_on_rim(cell)) return std::nullopt;
    if (to_boxes < std::min(height - grid_.step() / 10, margins.from_boxes)) return std::nullopt;
    if (grid_.to_ink_along(cell, axis) < margins.from_ink) return std::nullopt;
    const bool is_at_end = height < head.width + grid_.step() / 2;
    const double half_head = head.width > 0 ? std::min(height / head.width, 1.0) * head.height / 2 : 0;
    if (is_at_end && grid_.to_ink(cell) < std::max(margins.from_ink, half_head)) return std::nullopt;
    if (height >= head.width && to_boxes >= margins.from_boxes) return Port{cell, axis, on_border};
  }
}

std::vector<Port> Router::ports_of(const Box& box, StrokeMargins margins, Size head) const {
  std::vector<Port> ports;
  const double share = problem_.settings.labels.shape == Shape::kEllipse ? kShareOfEllipse : 1;
  const Point half = {box.width() / 2, box.height() / 2};
  for (const Point outwards : {Point{1, 0}, Point{0, 1}, Point{-1, 0}, Point{0, -1}}) {
    const Point along = perpendicular(outwards);
    const Point middle = box.center() + outwards * std::abs(dot(half, outwards));
    const double reach = share * std::abs(dot(half, along)) - kClearOfCorners * font_size();
    const int most = static_cast<int>(std::max(reach, 0.0) / grid_.step()) + 1;
    for (int step = -most; step <= most; ++step) {
      const std::optional<Port> port = port_at(middle + along * (step * grid_.step()), outwards, margins, head);
      if (port && distance(port->on_border, middle) <= reach) ports.push_back(*port);
    }
  }
  return ports;
}

bool Router::has_room(Point from, const PathPiece& corner, StrokeMargins margins) const {
  const int samples = 2 + static_cast<int>(2 * distance(from, corner.end()) / grid_.step());
  for (int sample = 0; sample <= samples; ++sample) {
    const Point point = point_at(from, corner, static_cast<double>(sample) / samples);
    const int cell = grid_.cell_at(point);
    const double error = distance(grid_.point_of(cell), point);
    if (grid_.to_boxes(cell) < margins.from_boxes + error || grid_.to_ink(cell) < margins.from_ink + error)
      return false;
  }
  return true;
}

Path Router::with_round_corners(const std::vector<Point>& way, StrokeMargins margins, Size head) const {
  Path path{way.front(), {}};
  for (size_t i = 1; i + 1 < way.size(); ++i) {
    const double onwards = distance(way[i], way[i + 1]);
    const double longest =
        std::min(distance(path.end(), way[i]), i + 2 < way.size() ? onwards / 2 : onwards - head.width);
    for (const double steps : kCornerRadii) {
      const double radius = std::clamp(steps * grid_.step(), 0.0, std::max(longest, 0.0));
      const Point from = way[i] + unit(way[i - 1] - way[i]) * radius;
      const PathPiece corner{2, {way[i], way[i] + unit(way[i + 1] - way[i]) * radius}};
      if (radius > grid_.step() && !has_room(from, corner, margins)) continue;
      if (distance(path.end(), from) > 0.01) path.line_to(from);
      path.pieces.push_back(corner);
      break;
    }
  }
  path.line_to(way.back());
  return path;
}

}  // namespace graphfit::maze
