#include "base/portable_math.h"

#include <algorithm>
#include <cmath>

namespace graphfit::portable {
namespace {
constexpr double kLn2 = 0.6931471805599453;
}

double exp(double x) {
  x = std::clamp(x, -750.0, 710.0);
  const double doublings = std::floor(x / kLn2 + 0.5);
  const double rest = x - doublings * kLn2;
  double series = 1;
  for (int term = 13; term > 0; --term) series = 1 + series * rest / term;
  return std::ldexp(series, static_cast<int>(doublings));
}

double log(double x) {
  int exponent = 0;
  double mantissa = std::frexp(x, &exponent);
  if (mantissa < 0.7071) {
    mantissa *= 2;
    --exponent;
  }
  const double ratio = (mantissa - 1) / (mantissa + 1);
  double series = 0;
  for (int odd = 21; odd > 0; odd -= 2) series = 1.0 / odd + series * ratio * ratio;
  return 2 * ratio * series + exponent * kLn2;
}

double pow(double base, double exponent) {
  if (base <= 0) return exponent == 0 ? 1 : 0;
  return exp(exponent * log(base));
}

double cbrt(double x) { return pow(x, 1.0 / 3); }

double sin(double radians) {
  const double x = radians - 2 * kPi * std::floor(radians / (2 * kPi) + 0.5);
  double series = 1;
  for (int even = 30; even > 0; even -= 2) series = 1 - series * x * x / (even * (even + 1));
  return x * series;
}

double cos(double radians) { return sin(radians + kPi / 2); }

}  // namespace graphfit::portable
