#pragma once

#include <algorithm>

#include "geometry/point.h"

namespace graphfit {

struct Size {
  double width = 0;
  double height = 0;
  bool operator==(const Size&) const = default;
};

struct Box {
  double left = 0;
  double top = 0;
  double right = 0;
  double bottom = 0;

  static Box around(Point center, Size size) {
    return {center.x - size.width / 2, center.y - size.height / 2, center.x + size.width / 2,
            center.y + size.height / 2};
  }

  double width() const { return right - left; }
  double height() const { return bottom - top; }
  Size size() const { return {width(), height()}; }
  Point center() const { return {(left + right) / 2, (top + bottom) / 2}; }
  Box grown(double by) const { return {left - by, top - by, right + by, bottom + by}; }
  bool contains(Point p) const { return p.x >= left && p.x <= right && p.y >= top && p.y <= bottom; }
  bool contains(const Box& b) const { return b.left >= left && b.right <= right && b.top >= top && b.bottom <= bottom; }
  bool operator==(const Box&) const = default;
};

inline Box united(const Box& a, const Box& b) {
  return {std::min(a.left, b.left), std::min(a.top, b.top), std::max(a.right, b.right), std::max(a.bottom, b.bottom)};
}

inline bool overlap(const Box& a, const Box& b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/// Zero for boxes that touch or overlap.
inline double distance(const Box& a, const Box& b) {
  return length(
      {std::max({a.left - b.right, b.left - a.right, 0.0}), std::max({a.top - b.bottom, b.top - a.bottom, 0.0})});
}

inline Point closest_point(const Box& box, Point p) {
  return {std::max(box.left, std::min(p.x, box.right)), std::max(box.top, std::min(p.y, box.bottom))};
}

/// The centre nearest to `center` at which a box of `size` lies within `frame`.
inline Point pushed_into(const Box& frame, Point center, Size size) {
  return closest_point(Box::around(frame.center(), {frame.width() - size.width, frame.height() - size.height}), center);
}

}  // namespace graphfit
