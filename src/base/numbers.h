#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace graphfit {

/// All of `text` as a decimal number such as `-1.5e3`; nothing for any other text. An overflow gives infinity.
std::optional<double> parse_number(std::string_view text);

/// With at most `decimals` places (0 to 9) and no trailing zeros: `2.5`, `3`.
std::string format_number(double value, int decimals = 2);

/// As format_number, with commas between thousands: `1,747`.
std::string format_grouped(double value, int decimals = 0);

/// A short text that parse_number turns back into exactly this finite value.
std::string format_exact(double value);

}  // namespace graphfit
