#pragma once

#include <limits>

namespace graphfit {

/// Limits for showing less than would fit. They hold for networks and flows, and for both methods.
struct DetailSettings {
  static constexpr int kAll = std::numeric_limits<int>::max();

  int max_vertices = kAll;
  int max_edges = kAll;
  double min_vertex_weight = 0;
  double min_edge_weight = 0;
  bool operator==(const DetailSettings&) const = default;
};

}  // namespace graphfit
