#include "layout/problem.h"

#include "model/edge_ink.h"

namespace graphfit {

double Problem::width_of(double edge_weight) const {
  if (width_range) return edge_width(edge_weight, width_range->lightest, width_range->heaviest, settings);
  if (edges.empty()) return edge_width(edge_weight, 0, 0, settings);
  // The widths are spent on as many edges as the page can hold, not on the long tail that it cannot.
  const double room = area.width() * area.height() / (10 * settings.labels.font_size * settings.labels.font_size);
  const size_t last = std::min(edges.size() - 1, static_cast<size_t>(std::max(room, 100.0)));
  const double lightest = edges[last].weight < edges.front().weight ? edges[last].weight : edges.back().weight;
  return edge_width(std::max(edge_weight, lightest), lightest, edges.front().weight, settings);
}

Size Problem::size_of(const PlacedVertex& placed) const {
  const Size size = vertices[placed.vertex].size;
  return {size.width + placed.growth.width, size.height + placed.growth.height};
}

}  // namespace graphfit
