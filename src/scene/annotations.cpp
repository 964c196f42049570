#include "scene/annotations.h"

#include <array>
#include <numeric>

#include "scene/colours.h"
#include "text/measure.h"

namespace graphfit {
namespace {

// As shares of the font size.
constexpr double kWeightSize = 0.7;
constexpr double kBadgeTextSize = 0.6;
constexpr double kBadgeHeight = 0.64;

/// Places along an edge are tried outwards from its middle, in this many steps each way.
constexpr int kStepsAlong = 7;

SceneText centred(std::string text, Point center, double size, Colour colour) {
  return {std::move(text), center + Point{0, kCapitalHeight * size / 2}, SceneText::Anchor::kMiddle, size, colour};
}

/// The point at `share` of the line's length, and the direction there.
std::pair<Point, Point> along(const std::vector<Point>& line, double total_length, double share) {
  double left = share * total_length;
  size_t i = 1;
  for (; i + 1 < line.size() && left > distance(line[i - 1], line[i]); ++i) left -= distance(line[i - 1], line[i]);
  const Point direction = unit(line[i] - line[i - 1]);
  return {line[i - 1] + direction * left, direction};
}

std::optional<Box> place_beside(const DrawnEdge& edge, int index, Size size, double gap, const Occupancy& taken) {
  const std::vector<Point> line = flatten(edge.path);
  double total_length = 0;
  for (size_t i = 1; i < line.size(); ++i) total_length += distance(line[i - 1], line[i]);
  for (int step = 0; total_length > 0 && step <= 2 * kStepsAlong; ++step) {
    const int outwards = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
    const auto [point, direction] = along(line, total_length, 0.5 + 0.42 * outwards / kStepsAlong);
    const Point normal = perpendicular(direction.x < 0 ? direction : -direction);
    const double offset =
        (std::abs(normal.x) * (size.width + edge.width) + std::abs(normal.y) * (size.height + edge.width)) / 2 + gap;
    for (const double side : {offset, -offset}) {
      const Box box = Box::around(point + normal * side, size);
      // Other edges must be further off than its own, or the figure could be taken for theirs.
      if (taken.is_open(box.grown(gap)) && !taken.is_crossed(box.grown(1.5 * gap), index) && !taken.is_crossed(box)) {
        return box;
      }
    }
  }
  return std::nullopt;
}

/// Each touches the vertex's box from outside; the upper right, where a reader looks first, comes first.
std::array<Box, 10> places_round(const Box& box, Size size, double inset) {
  const double above = box.top - size.height / 2;
  const double below = box.bottom + size.height / 2;
  const double right = std::max(box.center().x, box.right - size.width / 2 - inset);
  const double left = std::min(box.center().x, box.left + size.width / 2 + inset);
  const auto at = [&](double x, double y) { return Box::around({x, y}, size); };
  return {at(right, above),
          at(right, below),
          at(left, above),
          at(left, below),
          at(box.right + size.width / 2, box.center().y),
          at(box.left - size.width / 2, box.center().y),
          at(box.center().x, above),
          at(box.center().x, below),
          at((box.center().x + right) / 2, above),
          at((box.center().x + left) / 2, below)};
}

}  // namespace

Occupancy occupancy_of(const Drawing& drawing, const std::vector<EdgeMarks>& edges, const Box& area) {
  Occupancy taken(area, 2.5 * drawing.font_size);
  for (const DrawnVertex& vertex : drawing.vertices) taken.add_box(vertex.box());
  for (int i = 0; i < std::ssize(edges); ++i) {
    const EdgeMarks& marks = edges[i];
    taken.add_line(flatten(marks.stroke.path), marks.stroke.width, i);
    if (marks.head) taken.add_box(bounds(marks.head->corners));
  }
  return taken;
}

void add_edge_weights(Scene& scene, const Drawing& drawing, Occupancy& taken) {
  std::vector<int> order(drawing.edges.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](int a, int b) { return drawing.edges[a].weight > drawing.edges[b].weight; });
  const double size = kWeightSize * drawing.font_size;
  for (const int index : order) {
    const DrawnEdge& edge = drawing.edges[index];
    // A bypass stands for paths, so its weight is no count of anything in the input.
    std::string text = edge.bypass ? "(" + format_weight(edge.weight) + ")" : format_weight(edge.weight);
    const std::optional<Box> box = place_beside(edge, index, {text_width(text, size), 0.9 * size}, 0.12 * size, taken);
    if (!box) continue;
    // Two figures side by side must not read as one number.
    taken.add_box(Box::around(box->center(), {box->width() + size, box->height()}));
    scene.items.push_back({centred(std::move(text), box->center(), size, kQuietText), -1, index});
  }
}

void add_neighbour_marks(Scene& scene, const Drawing& drawing, Shape shape, Occupancy& taken) {
  const double size = kBadgeTextSize * drawing.font_size;
  for (int index = 0; index < std::ssize(drawing.vertices); ++index) {
    const DrawnVertex& vertex = drawing.vertices[index];
    if (vertex.neighbours_left_out == 0) continue;
    std::string text = "+" + format_weight(vertex.neighbours_left_out);
    const Size badge{text_width(text, size) + 0.45 * size, kBadgeHeight * drawing.font_size};
    const double inset = shape == Shape::kEllipse ? 0.3 * vertex.size.width : 0.15 * drawing.font_size;
    std::optional<Box> best;
    for (const Box& place : places_round(vertex.box().grown(0.01), badge, inset)) {
      if (!taken.is_open(place)) continue;
      const bool clear = !taken.is_crossed(place);
      if (clear || !best) best = place;
      if (clear) break;
    }
    if (!best) continue;
    taken.add_box(*best);
    scene.items.push_back({SceneShape{*best, false, badge.height / 2, Colour{232, 232, 232}}, index});
    scene.items.push_back({centred(std::move(text), best->center(), size, kQuietText), index});
  }
}

}  // namespace graphfit
