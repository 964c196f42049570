#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/box.h"

namespace graphfit {

/// A line (degree 1) or a quadratic or cubic Bézier curve that begins where the piece before it ends.
struct PathPiece {
  int degree = 1;
  /// The first `degree` are used: the control points, then the end.
  std::array<Point, 3> points{};

  Point end() const { return points[degree - 1]; }
  bool operator==(const PathPiece&) const = default;
};

struct Path {
  Point start;
  std::vector<PathPiece> pieces;

  static Path line(Point from, Point to) { return {from, {{1, {to}}}}; }

  void line_to(Point to) { pieces.push_back({1, {to}}); }
  void quadratic_to(Point control, Point to) { pieces.push_back({2, {control, to}}); }
  void cubic_to(Point first, Point second, Point to) { pieces.push_back({3, {first, second, to}}); }
  Point end() const { return pieces.empty() ? start : pieces.back().end(); }
  bool operator==(const Path&) const = default;
};

/// The point at parameter t in [0, 1] of a piece that begins at `from`.
Point point_at(Point from, const PathPiece& piece, double t);

/// A polyline with `steps` segments for each curved piece.
std::vector<Point> flatten(const Path& path, int steps = 12);

Path reversed(const Path& path);

template <class Move>
Path transformed(Path path, Move move) {
  path.start = move(path.start);
  for (PathPiece& piece : path.pieces) {
    for (int i = 0; i < piece.degree; ++i) piece.points[i] = move(piece.points[i]);
  }
  return path;
}

/// Of at least one point.
Box bounds(std::span<const Point> points);

double length(std::span<const Point> polyline);

/// SVG path data with absolute M, L, Q and C, to two decimals.
std::string format_path(const Path& path);

/// Reads what format_path writes.
std::optional<Path> parse_path(std::string_view text);

}  // namespace graphfit
