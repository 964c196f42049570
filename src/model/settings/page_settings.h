#pragma once

#include <string>

#include "model/page.h"
#include "model/units.h"

namespace graphfit {

struct PageSettings {
  /// As parse_page_size reads it.
  std::string size = "a4";
  bool portrait = false;
  double margin = 10 * kMillimetre;
  bool operator==(const PageSettings&) const = default;
};

/// Throws UsageError if the size is unknown or the margins leave no room.
Page page_of(const PageSettings& settings);

}  // namespace graphfit
