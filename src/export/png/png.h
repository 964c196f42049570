#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <string>

#include "export/fonts/font_set.h"
#include "scene/scene.h"

namespace graphfit {

struct PixelSize {
  int width = 0;
  int height = 0;
};

inline PixelSize pixel_size(Size sheet, int dpi) {
  const auto pixels = [dpi](double points) { return std::max(1, static_cast<int>(std::lround(points / 72 * dpi))); };
  return {pixels(sheet.width), pixels(sheet.height)};
}

/// With the resolution recorded. It is painted a strip at a time, so a poster needs little memory. Throws UsageError
/// for more pixels than other programs would open.
std::string write_png(const Scene& scene, const fonts::FontSet& fonts, int dpi, bool transparent = false,
                      const std::function<void(double)>& on_progress = {});

}  // namespace graphfit
