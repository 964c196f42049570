#pragma once

#include <string_view>

namespace graphfit {

inline constexpr std::string_view kProjectFormat = "graphfit-project";

/// Raised when an older release would misread a file. Every earlier version stays readable.
inline constexpr int kProjectVersion = 1;

}  // namespace graphfit
