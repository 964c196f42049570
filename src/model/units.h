#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace graphfit {

/// In points, as all lengths are.
inline constexpr double kMillimetre = 72 / 25.4;

/// A number with `mm`, `cm`, `in` or `pt`; only zero needs no unit.
std::optional<double> parse_length(std::string_view text);

/// A short text that parse_length turns back into exactly this length.
std::string format_length(double length);

}  // namespace graphfit
