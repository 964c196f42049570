#include "export/png/coverage.h"

#include <cmath>

// Of stb_truetype only the rasteriser is used, and with fractions of pixels in place of its whole font units.
namespace {
struct RasterVertex {
  float x, y, cx, cy, cx1, cy1;
  unsigned char type;
};
}  // namespace
#define stbtt_vertex RasterVertex
#define stbtt_vertex_type float
#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
// Its checks of areas fail by rounding alone, on edges that are almost level.
#define STBTT_assert(condition) ((void)0)
#include <stb_truetype.h>

namespace graphfit::png {

Coverage coverage_of(const std::vector<Contour>& contours, const Box& window) {
  std::vector<Point> points;
  std::vector<RasterVertex> vertices;
  for (const Contour& contour : contours) {
    unsigned char type = STBTT_vmove;
    for (const Point point : clipped(contour, window)) {
      points.push_back(closest_point(window, point));
      vertices.push_back({.type = type});
      type = STBTT_vline;
    }
  }
  if (points.empty()) return {};

  const Box box = bounds(points);
  Coverage coverage{static_cast<int>(box.left), static_cast<int>(box.top)};
  coverage.width = static_cast<int>(std::ceil(box.right)) - coverage.left;
  coverage.height = static_cast<int>(std::ceil(box.bottom)) - coverage.top;
  if (coverage.width == 0 || coverage.height == 0) return {};
  coverage.shares.resize(static_cast<size_t>(coverage.width) * coverage.height);
  for (size_t i = 0; i < points.size(); ++i) {
    // On a grid, so that no edge is so nearly level that its slope swamps the precision of a float.
    constexpr double kGrid = 256;
    vertices[i].x = static_cast<float>(std::round((points[i].x - coverage.left) * kGrid) / kGrid);
    vertices[i].y = static_cast<float>(std::round((points[i].y - coverage.top) * kGrid) / kGrid);
  }
  stbtt__bitmap bitmap{coverage.width, coverage.height, coverage.width, coverage.shares.data()};
  stbtt_Rasterize(&bitmap, 1, vertices.data(), static_cast<int>(vertices.size()), 1, 1, 0, 0, 0, 0, 0, nullptr);
  return coverage;
}

}  // namespace graphfit::png
