#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/ui/controls.h"

namespace graphfit::ui {

struct Bar {
  double count = 0;
  bool selected = false;
  /// For its tooltip.
  std::string words;
};

/// Both ends belong to it.
struct BarRange {
  size_t first = 0;
  size_t last = 0;
};

/// Gives the bars that the pointer was dragged over, once it lets go. There must be at least one bar.
std::optional<BarRange> histogram(const std::string& name, const ImRect& rect, const std::vector<Bar>& bars);

}  // namespace graphfit::ui
