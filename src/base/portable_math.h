#pragma once

/// libm's results differ in the last bit between platforms, and one bit can change a layout. These use only
/// operations that IEEE 754 fixes exactly (as it does std::sqrt), and are good to about 1e-14.
namespace graphfit::portable {

inline constexpr double kPi = 3.141592653589793;

double exp(double x);
/// For x > 0.
double log(double x);
/// For base >= 0.
double pow(double base, double exponent);
/// For x >= 0.
double cbrt(double x);
double sin(double radians);
double cos(double radians);

}  // namespace graphfit::portable
