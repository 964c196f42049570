#pragma once

#include <cstddef>
#include <vector>

#include "model/graph.h"

namespace graphfit::importing {

struct Merged {
  size_t parallel = 0;
  /// Those among them that ran the other way.
  size_t opposite = 0;
};

/// Sums parallel edges into the first of each set, in linear time and keeping the order. `seconds`, unless null or
/// empty, has a time for each edge and is kept in step. Medians cannot be summed, so that of a sum is unknown.
Merged merge_edges(std::vector<Edge>& edges, size_t vertex_count, bool directed,
                   std::vector<double>* seconds = nullptr);

}  // namespace graphfit::importing
