#pragma once

namespace graphfit {

/// The parameters of the paper's algorithm for general graphs.
struct ForceSettings {
  double c_pre = 0.7;
  bool operator==(const ForceSettings&) const = default;
};

}  // namespace graphfit
