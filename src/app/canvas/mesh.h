#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "scene/scene.h"

namespace graphfit {

/// Red, green, blue and opacity.
using Ink = std::array<uint8_t, 4>;

Ink ink_of(Colour colour, double opacity = 1);

/// The attributes of shaders/sheet.vert.
struct MeshVertex {
  static constexpr float kBox = 0, kEllipse = 1, kPolygon = 2, kText = 3, kShadow = 4;

  std::array<float, 2> position{};
  std::array<float, 2> local{};
  std::array<float, 4> shape{};
  Ink fill{};
  Ink outline{};
  float kind = kBox;
};

/// Triangles for the sheet's shader, in device pixels and back to front. What is out of view is left out.
class Mesh {
 public:
  void start(const Box& view);

  void add_shape(const Box& box, bool ellipse, double corner_radius, Ink fill, Ink outline, double outline_width);
  /// With round caps and joins.
  void add_line(std::span<const Point> points, double width, Ink ink);
  void add_dots(std::span<const Point> points, double width, double spacing, Ink ink);
  void add_dashes(std::span<const Point> points, double width, double dash, double spacing, Ink ink);
  /// Convex.
  void add_polygon(std::span<const Point> corners, Ink fill);
  void add_text(const Box& box, const Box& texture_coordinates, double opacity);
  /// Round the box, not beneath it.
  void add_shadow(const Box& box, double drop, double reach, Ink ink);

  const Box& view() const { return view_; }
  const std::vector<MeshVertex>& vertices() const { return vertices_; }
  /// Grows with every start.
  int revision() const { return revision_; }

 private:
  using Quad = std::array<Point, 4>;

  void add_quad(const Quad& corners, const Quad& locals, MeshVertex shared);
  void add_centred(const Box& part, Point centre, const MeshVertex& shared);

  Box view_;
  int revision_ = 0;
  std::vector<MeshVertex> vertices_;
};

}  // namespace graphfit
