#pragma once

#include <vector>

#include "model/graph.h"

namespace graphfit {

/// Orders vertices by weight, heaviest first; equals by the weight of their edges, then as in the input.
class Ranking {
 public:
  explicit Ranking(const Graph& graph);

  bool before(int a, int b) const;

  /// The first `count` of `vertices` in this order.
  std::vector<int> first(std::vector<int> vertices, size_t count) const;

  std::vector<int> all() const;

 private:
  struct Key {
    double weight = 0;
    double edge_weight = 0;
  };
  std::vector<Key> keys_;
};

}  // namespace graphfit
