#include "layout/network/paper/frame.h"

namespace graphfit::paper {

void center_on(Sketch& sketch, const Box& area) {
  const Point shift = area.center() - bounding_box(sketch).center();
  for (Body& body : sketch.bodies) body.center += shift;
}

Box first_frame(const Sketch& sketch, const Box& area) {
  return united(area, Box::around(area.center(), bounding_box(sketch).size()));
}

Box shrunk_frame(const Box& first, const Box& area, int step, int steps) {
  const double left = static_cast<double>(steps - step) / steps;
  const Point corner = lerp({area.left, area.top}, {first.left, first.top}, left);
  const Point opposite = lerp({area.right, area.bottom}, {first.right, first.bottom}, left);
  return {corner.x, corner.y, opposite.x, opposite.y};
}

void push_into(Sketch& sketch, const Box& frame) {
  for (Body& body : sketch.bodies) body.center = pushed_into(frame, body.center, body.size);
}

Point carried_over(Point center, Size size, const Box& from, const Box& to) {
  if (from == to) return center;
  const auto scale = [](double side, double before, double after) {
    return before > side ? (after - side) / (before - side) : 0;
  };
  const Point offset = center - from.center();
  return to.center() + Point{offset.x * scale(size.width, from.width(), to.width()),
                             offset.y * scale(size.height, from.height(), to.height())};
}

}  // namespace graphfit::paper
