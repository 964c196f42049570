#pragma once

#include "geometry/box.h"

namespace graphfit {

/// From the page's points to pixels.
struct Projection {
  Point origin;
  double scale = 1;

  Point operator()(Point p) const { return origin + p * scale; }
  Box operator()(const Box& box) const {
    return Box::around((*this)(box.center()), {box.width() * scale, box.height() * scale});
  }
  Point inverse(Point pixel) const { return (pixel - origin) / scale; }
};

/// Which part of the page is in view. Pixels are CSS pixels.
class Camera {
 public:
  /// Before each use. A page of another size is shown whole.
  void frame(const Box& view, Size page);

  Projection projection() const;
  bool shows_whole_page() const { return zoom_ == 1; }

  void show_whole_page() { zoom_ = 1; }
  void pan(Point pixels);
  /// What is under `pixel` stays there.
  void zoom_at(Point pixel, double factor);
  void centre_on(Point point);

 private:
  double fitting_scale() const;

  Box view_;
  Size page_{1, 1};
  /// 1 fits the page into the view.
  double zoom_ = 1;
  Point centre_;
};

}  // namespace graphfit
