#include "app/canvas/camera.h"

namespace graphfit {
namespace {

constexpr double kLargestScale = 24;

double gutter(const Box& view) { return std::clamp(std::min(view.width(), view.height()) * 0.035, 10.0, 48.0); }

}  // namespace

void Camera::frame(const Box& view, Size page) {
  // A drawing has its page rounded.
  if (std::abs(page.width - page_.width) + std::abs(page.height - page_.height) > 0.1) zoom_ = 1;
  view_ = view;
  page_ = page;
  centre_on(centre_);
}

double Camera::fitting_scale() const {
  const Box room = view_.grown(-gutter(view_));
  return std::max(0.001, std::min(room.width() / page_.width, room.height() / page_.height));
}

Projection Camera::projection() const {
  const double scale = fitting_scale() * zoom_;
  return {view_.center() - centre_ * scale, scale};
}

void Camera::pan(Point pixels) { centre_on(centre_ - pixels / projection().scale); }

void Camera::zoom_at(Point pixel, double factor) {
  const Point held = projection().inverse(pixel);
  zoom_ = std::clamp(zoom_ * factor, 1.0, std::max(2.0, kLargestScale / fitting_scale()));
  centre_on(held - (pixel - view_.center()) / projection().scale);
}

void Camera::centre_on(Point point) {
  // The sheet cannot be pushed out of sight, and the whole of it rests in the middle.
  const double slack = (1 - 1 / zoom_) * (1 + 0.5 / zoom_);
  const Point middle = {page_.width / 2, page_.height / 2};
  centre_ = closest_point(Box::around(middle, {page_.width * slack, page_.height * slack}), point);
}

}  // namespace graphfit
