#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "geometry/box.h"

namespace graphfit {

struct Page {
  double width = 0;
  double height = 0;
  double margin = 0;

  Box within_margins() const { return Box{0, 0, width, height}.grown(-margin); }
  bool operator==(const Page&) const = default;
};

struct PagePreset {
  std::string_view name;
  std::string_view title;
  /// Landscape.
  Size size;
};

std::span<const PagePreset> page_presets();

/// A preset's name, or a size such as `180x120mm` with sides from 10 mm to 5 m.
std::optional<Size> parse_page_size(std::string_view text);

}  // namespace graphfit
