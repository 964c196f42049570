#include "layout/maze/clearances.h"

#include "model/edge_ink.h"

namespace graphfit::maze {
namespace {

// In font sizes. One step holds the thinnest stroke and the white beside it.
constexpr double kStep = 0.14;
constexpr double kReach = 0.5;
/// A poster gets a coarser grid.
constexpr double kMostCells = 2e6;
/// The sine of the least angle at which a stroke may be crossed, about 20 degrees.
constexpr double kLeastSine = 0.35;
/// Long strokes are painted in parts of this many steps, as their bounds would cover much.
constexpr double kLongestPart = 12;

double step_for(const Problem& problem) {
  const Size area = problem.area.size();
  return std::max(kStep * problem.settings.labels.font_size, std::sqrt(area.width * area.height / kMostCells));
}

}  // namespace

Clearances::Clearances(const Problem& problem, const Layout& layout)
    : problem_(&problem),
      step_(step_for(problem)),
      reach_(kReach * problem.settings.labels.font_size + step_),
      unit_(reach_ / kFar),
      columns_(1 + static_cast<int>(problem.area.width() / step_)),
      rows_(1 + static_cast<int>(problem.area.height() / step_)),
      cells_(static_cast<size_t>(columns_) * rows_) {
  for (int row = 0; row < rows_; ++row) {
    for (int column = 0; column < columns_; ++column) {
      const double to_rim = step_ * steps_to_rim(column, row);
      if (to_rim < reach_ + unit_) lower(cells_[row * columns_ + column].to_boxes, to_rim);
    }
  }
  for (const PlacedVertex& placed : layout.vertices) {
    const Box box = problem.box_of(placed);
    for_cells_near(box,
                   [&](Cell& cell, Point point) { lower(cell.to_boxes, distance(closest_point(box, point), point)); });
  }
  for (const RoutedEdge& edge : layout.edges) add(edge);
}

int Clearances::cell_at(Point point) const {
  const auto index = [&](double offset, int count) {
    return static_cast<int>(std::clamp(std::round(offset / step_), 0.0, count - 1.0));
  };
  return index(point.y - problem_->area.top, rows_) * columns_ + index(point.x - problem_->area.left, columns_);
}

int Clearances::steps_to_rim(int column, int row) const {
  return std::min({column, row, columns_ - 1 - column, rows_ - 1 - row});
}

void Clearances::lower(uint8_t& field, double distance) const {
  field = static_cast<uint8_t>(std::clamp(distance / unit_, 0.0, static_cast<double>(field)));
}

template <class Visit>
void Clearances::for_cells_near(const Box& box, Visit visit) {
  const int first = cell_at({box.left - reach_, box.top - reach_});
  const int last = cell_at({box.right + reach_, box.bottom + reach_});
  const int first_column = first % columns_;
  const int last_column = last % columns_;
  for (int row = first / columns_; row <= last / columns_; ++row) {
    for (int column = first_column; column <= last_column; ++column)
      visit(cells_[row * columns_ + column], point_after({static_cast<double>(column), static_cast<double>(row)}));
  }
}

void Clearances::add_ink(const Segment& segment, double radius, std::array<bool, 2> bars_axis) {
  const int parts = 1 + static_cast<int>(distance(segment.from, segment.to) / (kLongestPart * step_));
  const double too_far = radius + reach_ + unit_;
  const auto joint = [&](int part) { return lerp(segment.from, segment.to, static_cast<double>(part) / parts); };
  for (int part = 0; part < parts; ++part) {
    for_cells_near(bounds(std::array{joint(part), joint(part + 1)}).grown(radius), [&](Cell& cell, Point point) {
      const Point offset = closest_point(segment, point) - point;
      if (dot(offset, offset) > too_far * too_far) return;
      const double apart = length(offset) - radius;
      lower(cell.to_ink, apart);
      for (const Axis axis : {kLevel, kUpright}) {
        if (bars_axis[axis]) lower(cell.along[axis], apart);
      }
    });
  }
}

void Clearances::add(const RoutedEdge& edge) {
  const std::vector<Point> line = flatten(edge.path);
  const double width = problem_->width_of(edge.weight);
  Point heading;
  for (size_t i = 1; i < line.size(); ++i) {
    if (line[i] == line[i - 1]) continue;
    heading = unit(line[i] - line[i - 1]);
    add_ink({line[i - 1], line[i]}, width / 2, {std::abs(heading.y) < kLeastSine, std::abs(heading.x) < kLeastSine});
  }
  if (!problem_->directed && !problem_->start) return;
  const Size head = arrowhead_size(width, problem_->settings.labels.font_size);
  add_ink({line.back() - heading * (0.75 * head.width), line.back() - heading * (0.5 * head.width)}, 0.4 * head.height,
          {true, true});
}

}  // namespace graphfit::maze
