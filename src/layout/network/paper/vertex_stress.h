#pragma once

#include <array>

#include "layout/network/paper/force_field.h"

namespace graphfit::paper {

/// The forces on one vertex, summed by their direction.
class Octants {
 public:
  void add(Point force);

  /// p(v): the strongest force that is met by one as strong from one of the three opposite octants.
  double pressure() const;

 private:
  std::array<Point, 8> sums_{};
};

/// s(v) = p(v) / (w(v) (deg(v) + c_deg)).
inline double vertex_stress(double pressure, double weight, int degree, double c_deg) {
  return pressure / (weight * (degree + c_deg));
}

/// Of each body, under the field's forces and the frame's virtual one.
std::vector<double> vertex_stresses(const Sketch& sketch, const ForceField& field, const Box& frame);

}  // namespace graphfit::paper
