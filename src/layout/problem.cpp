#include "layout/problem.h"

#include "model/edge_ink.h"

namespace graphfit {

double Problem::width_of(double edge_weight) const {
  if (edges.empty()) return edge_width(edge_weight, 0, 0, settings);
  return edge_width(edge_weight, edges.back().weight, edges.front().weight, settings);
}

}  // namespace graphfit
