#pragma once

#include <cmath>
#include <cstdint>

/// Four floats at a time, by the vector extension that GCC and Clang share: WebAssembly SIMD, SSE or NEON from one
/// source. Every operation rounds as its scalar twin does, so results do not depend on the instruction set.
namespace graphfit::simd {

using Floats = float __attribute__((vector_size(16)));
/// What comparing Floats gives: all bits set in the lanes where it holds.
using Mask = int32_t __attribute__((vector_size(16)));
using Bits = uint64_t __attribute__((vector_size(16)));

inline constexpr int kLanes = 4;

inline Floats splat(float value) { return Floats{value, value, value, value}; }
inline Floats only(Mask mask, Floats values) { return reinterpret_cast<Floats>(mask & reinterpret_cast<Mask>(values)); }
inline Floats larger(Floats a, Floats b) { return a < b ? b : a; }
inline Floats smaller(Floats a, Floats b) { return b < a ? b : a; }
inline Floats positive(Floats a) { return larger(a, Floats{}); }
inline Floats magnitude(Floats a) { return only(Mask{INT32_MAX, INT32_MAX, INT32_MAX, INT32_MAX}, a); }
inline float sum(Floats a) { return (a[0] + a[1]) + (a[2] + a[3]); }

inline Floats root(Floats a) {
#if defined(__wasm_simd128__)
  return __builtin_wasm_sqrt_f32x4(a);
#elif defined(__SSE__)
  return __builtin_ia32_sqrtps(a);
#else
  return Floats{std::sqrt(a[0]), std::sqrt(a[1]), std::sqrt(a[2]), std::sqrt(a[3])};
#endif
}

/// Bit i is set where lane i holds.
inline unsigned lanes_of(Mask mask) {
#if defined(__wasm_simd128__)
  return __builtin_wasm_bitmask_i32x4(mask);
#elif defined(__SSE__)
  return __builtin_ia32_movmskps(reinterpret_cast<Floats>(mask));
#else
  return (mask[0] & 1) | (mask[1] & 2) | (mask[2] & 4) | (mask[3] & 8);
#endif
}

struct Columns {
  Floats first, second, third, fourth;
};

/// Turns four records of four floats into one vector for each field.
inline Columns transposed(Floats a, Floats b, Floats c, Floats d) {
  const Floats low_ab = __builtin_shufflevector(a, b, 0, 4, 1, 5);
  const Floats high_ab = __builtin_shufflevector(a, b, 2, 6, 3, 7);
  const Floats low_cd = __builtin_shufflevector(c, d, 0, 4, 1, 5);
  const Floats high_cd = __builtin_shufflevector(c, d, 2, 6, 3, 7);
  return {__builtin_shufflevector(low_ab, low_cd, 0, 1, 4, 5), __builtin_shufflevector(low_ab, low_cd, 2, 3, 6, 7),
          __builtin_shufflevector(high_ab, high_cd, 0, 1, 4, 5), __builtin_shufflevector(high_ab, high_cd, 2, 3, 6, 7)};
}

}  // namespace graphfit::simd
