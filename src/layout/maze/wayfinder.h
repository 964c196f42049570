#pragma once

#include <optional>
#include <span>

#include "layout/maze/clearances.h"

namespace graphfit::maze {

/// How far the middle of a stroke has to stay from boxes and from other ink.
struct StrokeMargins {
  double from_boxes = 0;
  double from_ink = 0;
  bool may_cross = true;
  bool operator==(const StrokeMargins&) const = default;
};

/// Where a way may begin or end: at a cell that a straight stub joins to a box's border.
struct Port {
  int cell = 0;
  Axis axis = kLevel;
  Point on_border;
};

/// Finds level and upright ways over the grid, if there are any: Lee's maze router (1961), with the order of A*. It
/// charges for length, bends and crossings, and bends only clear of all ink.
class Wayfinder {
 public:
  /// Keeps the reference.
  explicit Wayfinder(const Clearances& grid);

  /// The ends and the bends of a way from one of the first ports to one of the second, or nothing. Calls with the
  /// same margins should follow each other, as each learns from the failures before it.
  std::vector<Point> find(std::span<const Port> from, std::span<const Port> to, StrokeMargins margins);

 private:
  /// How a state, which is a cell and an axis, was reached.
  enum Origin : uint8_t { kUnreached, kPort, kBefore, kAfter, kBend };

  /// A search gives up after so many states. A higher estimate for each step to go makes it greedier.
  struct SearchBudget {
    size_t states;
    int estimate;
  };

  /// Nothing if it gave up; no points if there is no way.
  std::optional<std::vector<Point>> search(std::span<const Port> from, std::span<const Port> to, StrokeMargins margins,
                                           SearchBudget budget);
  std::vector<Point> way_to(const Port& goal, std::span<const Port> from) const;

  bool share_a_region(std::span<const Port> from, std::span<const Port> to) const;

  const Clearances* grid_;
  std::vector<Origin> origins_;
  std::vector<int> reached_;
  /// For `margins_`: no way leads from a state to one of another region. Ink is only added, so that stays true.
  std::vector<int> regions_;
  int region_count_ = 0;
  StrokeMargins margins_;
};

}  // namespace graphfit::maze
