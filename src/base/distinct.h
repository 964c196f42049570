#pragma once

#include <algorithm>
#include <vector>

namespace graphfit {

/// Leaves them sorted.
template <class T>
void keep_distinct(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

}  // namespace graphfit
