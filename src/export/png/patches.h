#pragma once

#include <vector>

#include "export/fonts/font_set.h"
#include "export/png/contours.h"

namespace graphfit::png {

/// An area of one colour, in pixels.
struct Patch {
  std::vector<Contour> contours;
  Colour colour;
  Box bounds;
};

/// Back to front. `scale` is in pixels to the point.
std::vector<Patch> patches_of(const Scene& scene, const fonts::FontSet& fonts, double scale);

}  // namespace graphfit::png
