#include "layout/flow/row.h"

#include <algorithm>

namespace graphfit::flow {

void settle(std::span<Bead> beads, double low, double high) {
  struct Pool {
    double mean;
    double pull;
    size_t end;
  };
  // Without the separations before it, each position need only be no less than the one before.
  std::vector<Pool> pools;
  pools.reserve(beads.size());
  double offset = 0;
  for (size_t i = 0; i < beads.size(); ++i) {
    offset += i > 0 ? beads[i].separation : 0;
    Pool pool{beads[i].position - offset, beads[i].pull, i + 1};
    for (; !pools.empty() && pools.back().mean > pool.mean; pools.pop_back()) {
      pool.pull += pools.back().pull;
      pool.mean += (pools.back().mean - pool.mean) * (pools.back().pull / pool.pull);
    }
    pools.push_back(pool);
  }
  const double highest = high - offset;
  offset = 0;
  size_t i = 0;
  for (const Pool& pool : pools) {
    const double base = std::max(low, std::min(pool.mean, highest));
    for (; i < pool.end; ++i) {
      offset += i > 0 ? beads[i].separation : 0;
      beads[i].position = base + offset;
    }
  }
}

}  // namespace graphfit::flow
