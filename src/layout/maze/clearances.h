#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "geometry/segment.h"
#include "layout/problem.h"

namespace graphfit::maze {

enum Axis { kLevel, kUpright };

/// A fine grid over the area that knows, at each of its points, how far the boxes and the ink are. Distances are in
/// points, never too large, and exact only up to about half a font size.
class Clearances {
 public:
  /// Keeps the reference to the problem.
  Clearances(const Problem& problem, const Layout& layout);

  void add(const RoutedEdge& edge);

  int size() const { return static_cast<int>(cells_.size()); }
  double step() const { return step_; }
  /// From a cell to the next along the axis.
  int stride(Axis axis) const { return axis == kLevel ? 1 : columns_; }
  /// The nearest on the grid.
  int cell_at(Point point) const;
  /// Its column and its row.
  Point steps_of(int cell) const {
    const int row = cell / columns_;
    return {static_cast<double>(cell - row * columns_), static_cast<double>(row)};
  }
  Point point_of(int cell) const { return point_after(steps_of(cell)); }
  bool is_on_rim(int cell) const { return steps_to_rim(cell % columns_, cell / columns_) == 0; }

  /// Or to the area's border; zero on the grid's rim.
  double to_boxes(int cell) const { return unit_ * cells_[cell].to_boxes; }
  double to_ink(int cell) const { return unit_ * cells_[cell].to_ink; }
  /// To arrowheads, and to strokes that a line along the axis would meet at a small angle.
  double to_ink_along(int cell, Axis axis) const { return unit_ * cells_[cell].along[axis]; }

 private:
  static constexpr uint8_t kFar = 255;

  struct Cell {
    uint8_t to_boxes = kFar;
    uint8_t to_ink = kFar;
    std::array<uint8_t, 2> along = {kFar, kFar};
  };

  Point point_after(Point steps) const { return Point{problem_->area.left, problem_->area.top} + steps * step_; }
  int steps_to_rim(int column, int row) const;
  void lower(uint8_t& field, double distance) const;
  template <class Visit>
  void for_cells_near(const Box& box, Visit visit);
  void add_ink(const Segment& segment, double radius, std::array<bool, 2> bars_axis);

  const Problem* problem_;
  double step_;
  double reach_;
  double unit_;
  int columns_;
  int rows_;
  std::vector<Cell> cells_;
};

}  // namespace graphfit::maze
