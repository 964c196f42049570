#pragma once

#include <cmath>

namespace graphfit {

/// A place or a vector, in points, y downwards.
struct Point {
  double x = 0;
  double y = 0;
  bool operator==(const Point&) const = default;
};

inline Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
inline Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
inline Point operator-(Point a) { return {-a.x, -a.y}; }
inline Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }
inline Point operator/(Point a, double divisor) { return {a.x / divisor, a.y / divisor}; }
inline Point& operator+=(Point& a, Point b) { return a = a + b; }
inline Point& operator-=(Point& a, Point b) { return a = a - b; }

inline double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
inline double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
inline double length(Point a) { return std::sqrt(dot(a, a)); }
inline double distance(Point a, Point b) { return length(a - b); }
inline Point lerp(Point from, Point to, double share) { return from + (to - from) * share; }
inline Point perpendicular(Point a) { return {-a.y, a.x}; }

/// The zero vector stays zero.
inline Point unit(Point a) {
  const double size = length(a);
  return size > 0 ? a / size : Point{};
}

}  // namespace graphfit
