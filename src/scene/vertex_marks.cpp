#include "scene/vertex_marks.h"

#include "scene/colours.h"
#include "scene/step_counts.h"
#include "text/lines.h"
#include "text/measure.h"

namespace graphfit {
namespace {

// As shares of the font size.
constexpr double kCornerRadius = 0.25;
constexpr double kOutlineWidth = 0.05;
constexpr double kRingWidth = 0.15;
constexpr double kDash = 0.19;

/// With padding of 3 by 1 pt, a rounder corner would cut into the text.
constexpr double kLargestCornerRadius = 6;

/// A lozenge, without which a weight under a number or a fraction would read as part of it.
SceneStroke backing_of(const TextRun& weight, Point corner, Colour fill) {
  const double height = weight.size;
  const double reach =
      std::max(0.01, text_width(weight.text, weight.size) / 2 + std::min(0.3 * height, 2.4) - height / 2);
  const Point center = corner + weight.middle - Point{0, kCapitalHeight * weight.size / 2};
  const Colour colour = contrast(fill, kWhite) < 1.25 ? mixed(fill, kBlack, 0.12) : mixed(fill, kWhite, 0.7);
  return {Path::line(center - Point{reach, 0}, center + Point{reach, 0}), height, colour};
}

}  // namespace

SceneShape shape_of(const DrawnVertex& vertex, Shape shape, double font_size) {
  const bool ellipse = shape == Shape::kEllipse;
  const double radius =
      std::min({kCornerRadius * font_size, kLargestCornerRadius, vertex.size.width / 2, vertex.size.height / 2});
  return {vertex.box(), ellipse, ellipse ? 0 : radius, kWhite, kBlack, std::min(kOutlineWidth * font_size, 1.5)};
}

bool covers(const SceneShape& shape, Point point) {
  const double rim = shape.outline_width / 2;
  if (!shape.ellipse) {
    return distance(closest_point(shape.box.grown(-shape.corner_radius), point), point) <= shape.corner_radius + rim;
  }
  const Point offset = point - shape.box.center();
  const Point scaled{offset.x / (shape.box.width() / 2 + rim), offset.y / (shape.box.height() / 2 + rim)};
  return dot(scaled, scaled) <= 1;
}

SceneShape painted(SceneShape shape, Colour fill, std::optional<Colour> ring, bool connector, double font_size) {
  shape.fill = fill;
  shape.outline = outline_of(fill);
  if (connector) {
    shape.outline = kQuietText;
    shape.outline_width *= 1.2;
    shape.dash = kDash * font_size;
  }
  if (ring) {
    shape.outline = *ring;
    // Its inner half must stay within the padding.
    shape.outline_width = std::min(kRingWidth * font_size, 2.4);
    shape.dash *= 2;
  }
  return shape;
}

void add_vertex(Scene& scene, const Drawing& drawing, int index, Colour fill, std::optional<Colour> ring,
                LabelSettings settings) {
  const DrawnVertex& vertex = drawing.vertices[index];
  const SceneShape shape = shape_of(vertex, settings.shape, drawing.font_size);
  scene.items.push_back({painted(shape, fill, ring, vertex.connector, drawing.font_size), index});

  // On the page, the settings may already be those of the next drawing.
  settings.font_size = drawing.font_size;
  Typeset label = typeset_label(vertex.lines, vertex.weight, settings);
  const double foot = step_counts_size(vertex.loops, vertex.ends, settings).height;
  const Point corner = vertex.center - Point{label.width, label.height() + foot} / 2;
  const Colour ink = text_colour_on(fill);
  for (TextRun& run : label.runs) {
    const bool is_weight = settings.vertex_weights && &run == &label.runs.back();
    if (is_weight) scene.items.push_back({backing_of(run, corner, fill), index});
    scene.items.push_back({SceneText{std::move(run.text), corner + run.middle, SceneText::Anchor::kMiddle, run.size,
                                     is_weight ? kBlack : ink, run.italic, run.bold},
                           index});
  }
  for (const TextStroke& stroke : label.strokes) {
    const Path path = transformed(stroke.path, [&](Point point) { return corner + point; });
    scene.items.push_back({SceneStroke{path, stroke.width, ink}, index});
  }
  add_step_counts(scene, index, vertex.center + Point{0, label.height() / 2}, vertex.loops, vertex.ends, settings, ink);
}

}  // namespace graphfit
