#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace graphfit {

/// SplitMix64 (Steele, Lea, Flood 2014). The standard library's distributions differ between platforms; this does not.
class Random {
 public:
  /// Different streams of one seed are unrelated.
  explicit Random(uint64_t seed, uint64_t stream = 0) : state_(seed) {
    state_ = next() ^ (stream * 0xD1342543DE82EF95U);
  }

  uint64_t next() {
    uint64_t bits = state_ += 0x9E3779B97F4A7C15U;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31U);
  }

  /// In [0, count), for 0 < count < 2^31.
  int below(size_t count) { return static_cast<int>(((next() >> 32U) * static_cast<uint64_t>(count)) >> 32U); }

  /// In [0, 1).
  double unit() { return static_cast<double>(static_cast<int64_t>(next() >> 11U)) * 0x1p-53; }

  double between(double low, double high) { return low + (high - low) * unit(); }
  bool chance(double probability) { return unit() < probability; }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (size_t count = items.size(); count > 1; --count) std::swap(items[count - 1], items[below(count)]);
  }

 private:
  uint64_t state_;
};

}  // namespace graphfit
