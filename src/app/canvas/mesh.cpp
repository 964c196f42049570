#include "app/canvas/mesh.h"

#include <optional>

namespace graphfit {
namespace {

/// Room for anti-aliasing.
constexpr double kFringe = 1;

std::array<float, 2> floats(Point p) { return {static_cast<float>(p.x), static_cast<float>(p.y)}; }

std::array<float, 4> shape_of(Size size, double radius, double outline_width) {
  return {static_cast<float>(size.width / 2), static_cast<float>(size.height / 2), static_cast<float>(radius),
          static_cast<float>(outline_width)};
}

std::array<Point, 4> corners_of(const Box& box) {
  return {{{box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}}};
}

/// The offset that moves both sides of a joint one unit to the side.
Point mitre(Point direction_in, Point direction_out) {
  return perpendicular(direction_in + direction_out) / std::max(0.1, 1 + dot(direction_in, direction_out));
}

/// Segments share a gentle joint exactly; overlapping round caps would show as beads on a thin line.
std::optional<Point> gentle_joint(std::span<const Point> points, size_t i) {
  if (i == 0 || i + 1 == points.size()) return std::nullopt;
  const Point in = unit(points[i] - points[i - 1]);
  const Point out = unit(points[i + 1] - points[i]);
  return dot(in, out) > 0.9 ? std::optional(mitre(in, out)) : std::nullopt;
}

/// What is thinner than a pixel is drawn a pixel wide, and fainter.
Ink thinned(Ink ink, double share) {
  ink[3] = static_cast<uint8_t>(ink[3] * std::min(1.0, share));
  return ink;
}

}  // namespace

Ink ink_of(Colour colour, double opacity) {
  return {colour.red, colour.green, colour.blue, static_cast<uint8_t>(255 * opacity)};
}

void Mesh::start(const Box& view) {
  view_ = view;
  vertices_.clear();
  ++revision_;
}

void Mesh::add_quad(const Quad& corners, const Quad& locals, MeshVertex shared) {
  if (!overlap(bounds(corners), view_)) return;
  for (const int i : {0, 1, 2, 0, 2, 3}) {
    shared.position = floats(corners[i]);
    shared.local = floats(locals[i]);
    vertices_.push_back(shared);
  }
}

void Mesh::add_centred(const Box& part, Point centre, const MeshVertex& shared) {
  add_quad(corners_of(part), corners_of(Box::around(part.center() - centre, part.size())), shared);
}

void Mesh::add_shape(const Box& box, bool ellipse, double corner_radius, Ink fill, Ink outline, double outline_width) {
  const double radius = std::min({corner_radius, box.width() / 2, box.height() / 2});
  add_centred(box.grown(outline_width / 2 + kFringe), box.center(),
              {.shape = shape_of(box.size(), radius, outline_width),
               .fill = fill,
               .outline = outline,
               .kind = ellipse ? MeshVertex::kEllipse : MeshVertex::kBox});
}

void Mesh::add_line(std::span<const Point> points, double width, Ink ink) {
  const double radius = std::max(width, 1.0) / 2;
  const double reach = radius + kFringe;
  for (size_t i = 0; i + 1 < points.size(); ++i) {
    const double half = distance(points[i], points[i + 1]) / 2;
    const Point along = unit(points[i + 1] - points[i]);
    const std::optional<Point> first = gentle_joint(points, i);
    const std::optional<Point> second = gentle_joint(points, i + 1);
    const double before = first ? 0 : reach;
    const double after = second ? 0 : reach;
    const Point from = points[i] - along * before;
    const Point to = points[i + 1] + along * after;
    const Point from_side = first.value_or(perpendicular(along)) * reach;
    const Point to_side = second.value_or(perpendicular(along)) * reach;
    add_quad({from - from_side, to - to_side, to + to_side, from + from_side},
             corners_of({-half - before, -reach, half + after, reach}),
             {.shape = shape_of({2 * (half + radius), 2 * radius}, radius, 0), .fill = thinned(ink, width)});
  }
}

void Mesh::add_dots(std::span<const Point> points, double width, double spacing, Ink ink) {
  if (spacing < 2) return add_line(points, width, thinned(ink, 0.5));
  const double side = std::max(width, 1.0);
  double next = 0;
  for (size_t i = 0; i + 1 < points.size(); ++i) {
    const double span = distance(points[i], points[i + 1]);
    while (next < span) {
      const Box dot = Box::around(lerp(points[i], points[i + 1], next / span), {side, side});
      add_shape(dot, false, side, thinned(ink, width), {}, 0);
      next += spacing;
    }
    next -= span;
  }
}

void Mesh::add_dashes(std::span<const Point> points, double width, double dash, double spacing, Ink ink) {
  if (spacing < 2) return add_line(points, width, thinned(ink, 0.5));
  // From the start of the present segment to that of the first dash that is not yet finished.
  double next = 0;
  for (size_t i = 0; i + 1 < points.size(); ++i) {
    const double span = distance(points[i], points[i + 1]);
    while (span > 0 && next < span) {
      const auto at = [&](double along) { return lerp(points[i], points[i + 1], std::clamp(along / span, 0.0, 1.0)); };
      add_line(std::array{at(next), at(next + dash)}, width, ink);
      if (next + dash > span) break;
      next += spacing;
    }
    next -= span;
  }
}

void Mesh::add_polygon(std::span<const Point> corners, Ink fill) {
  const size_t count = corners.size();
  if (count < 3) return;
  Point middle;
  for (const Point& corner : corners) middle += corner / static_cast<double>(count);
  const double outwards = cross(corners[1] - corners[0], middle - corners[0]) > 0 ? -kFringe : kFringe;
  const auto direction = [&](size_t i) { return unit(corners[(i + 1) % count] - corners[i % count]); };
  const auto outer = [&](size_t i) {
    return corners[i % count] + mitre(direction(i + count - 1), direction(i)) * outwards;
  };
  // A wedge for each side, within which that side is the border.
  for (size_t i = 0; i < count; ++i) {
    const Point depth = {-std::abs(cross(direction(i), middle - corners[i])), 0};
    add_quad({middle, outer(i), outer(i + 1), middle}, {{depth, {kFringe, 0}, {kFringe, 0}, depth}},
             {.fill = fill, .kind = MeshVertex::kPolygon});
  }
}

void Mesh::add_text(const Box& box, const Box& texture_coordinates, double opacity) {
  add_quad(corners_of(box), corners_of(texture_coordinates), {.fill = ink_of({}, opacity), .kind = MeshVertex::kText});
}

void Mesh::add_shadow(const Box& box, double drop, double reach, Ink ink) {
  const Point centre = box.center() + Point{0, drop};
  const Box outer = Box::around(centre, box.size()).grown(reach);
  for (const Box& strip :
       {Box{outer.left, outer.top, outer.right, box.top}, Box{outer.left, box.bottom, outer.right, outer.bottom},
        Box{outer.left, box.top, box.left, box.bottom}, Box{box.right, box.top, outer.right, box.bottom}}) {
    add_centred(strip, centre, {.shape = shape_of(box.size(), reach, 0), .fill = ink, .kind = MeshVertex::kShadow});
  }
}

}  // namespace graphfit
