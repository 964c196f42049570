#pragma once

#include <numeric>
#include <vector>

namespace graphfit {

/// Which of the numbers below a count have been joined, directly or through others (union-find).
class DisjointSets {
 public:
  explicit DisjointSets(size_t count) : parents_(count), sets_(static_cast<int>(count)) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  /// The same number for all of one set.
  int find(int item) {
    while (parents_[item] != item) item = parents_[item] = parents_[parents_[item]];
    return item;
  }

  /// False if they were in one set already.
  bool join(int a, int b) {
    a = find(a);
    b = find(b);
    if (a == b) return false;
    parents_[a] = b;
    --sets_;
    return true;
  }

  int set_count() const { return sets_; }

 private:
  std::vector<int> parents_;
  int sets_;
};

}  // namespace graphfit
