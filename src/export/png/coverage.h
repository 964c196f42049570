#pragma once

#include <cstdint>
#include <vector>

#include "export/png/contours.h"

namespace graphfit::png {

/// How much of each pixel in a rectangle is covered, from 0 to 255, row by row.
struct Coverage {
  int left = 0;
  int top = 0;
  int width = 0;
  int height = 0;
  std::vector<uint8_t> shares;
};

/// Covers only the part of `window` that the contours reach into. The window's sides are whole numbers.
Coverage coverage_of(const std::vector<Contour>& contours, const Box& window);

}  // namespace graphfit::png
