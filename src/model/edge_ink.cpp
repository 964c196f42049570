#include "model/edge_ink.h"

#include "base/portable_math.h"

namespace graphfit {
namespace {

// As shares of the font size.
constexpr double kThinnest = 0.05;
constexpr double kThickest = 0.28;
constexpr double kUniform = 0.08;
/// Weights that differ by less than this factor use only a part of the range of widths.
constexpr double kFullRangeRatio = 8;

double scaled(double share, WidthScale scale) {
  switch (scale) {
    case WidthScale::kCubeRoot:
      return portable::cbrt(share);
    case WidthScale::kLogarithmic:
      return portable::log(std::max(share, 1e-9));
    case WidthScale::kLinear:
      break;
  }
  return share;
}

}  // namespace

double edge_width(double weight, double lightest, double heaviest, const Settings& settings) {
  const double font_size = settings.labels.font_size;
  if (heaviest <= lightest) return kUniform * font_size;
  const WidthScale scale = settings.layout.width_scale;
  const double low = scaled(lightest / heaviest, scale);
  const double high = scaled(std::max(1.0, kFullRangeRatio * (lightest / heaviest)), scale);
  const double share = std::clamp((scaled(weight / heaviest, scale) - low) / (high - low), 0.0, 1.0);
  return (kThinnest + (kThickest - kThinnest) * share) * font_size;
}

Size arrowhead_size(double edge_width, double font_size) {
  return {0.33 * font_size + 0.8 * edge_width, 0.23 * font_size + 1.4 * edge_width};
}

}  // namespace graphfit
