#include "base/numbers.h"

#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

namespace graphfit {
namespace {

constexpr std::array<double, 23> kPowersOfTen = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                                 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
constexpr size_t kExactDigits = 15;

std::string_view take_digits(std::string_view& text) {
  size_t count = 0;
  while (count < text.size() && text[count] >= '0' && text[count] <= '9') ++count;
  const std::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

bool take(std::string_view& text, char wanted) {
  if (!text.starts_with(wanted)) return false;
  text.remove_prefix(1);
  return true;
}

int take_sign(std::string_view& text) {
  if (take(text, '-')) return -1;
  take(text, '+');
  return 1;
}

int64_t append_digits(int64_t value, std::string_view digits) {
  for (const char digit : digits) value = value * 10 + (digit - '0');
  return value;
}

std::string scientific(double value, int digits) {
  std::array<char, 40> buffer{};
  std::snprintf(buffer.data(), buffer.size(), "%.*g", digits, value);
  std::string text = buffer.data();
  for (char& character : text) character = character == ',' ? '.' : character;  // a host program's locale
  return text;
}

}  // namespace

std::optional<double> parse_number(std::string_view text) {
  const int sign = take_sign(text);
  const std::string_view whole = take_digits(text);
  const std::string_view fraction = take(text, '.') ? take_digits(text) : std::string_view();
  if (whole.empty() && fraction.empty()) return std::nullopt;
  int64_t exponent = 0;
  if (take(text, 'e') || take(text, 'E')) {
    const int exponent_sign = take_sign(text);
    const std::string_view digits = take_digits(text);
    if (digits.empty()) return std::nullopt;
    exponent = exponent_sign * append_digits(0, digits.substr(0, 12));
  }
  if (!text.empty()) return std::nullopt;
  exponent -= static_cast<int64_t>(fraction.size());

  // Clinger's fast path: both operands are exact, so the result is rounded correctly.
  if (whole.size() + fraction.size() <= kExactDigits && std::abs(exponent) < std::ssize(kPowersOfTen)) {
    const auto digits = static_cast<double>(append_digits(append_digits(0, whole), fraction));
    return sign * (exponent < 0 ? digits / kPowersOfTen[-exponent] : digits * kPowersOfTen[exponent]);
  }
  // Without a decimal point, strtod does not depend on the locale.
  const std::string plain = std::string(whole) + std::string(fraction) + "e" + std::to_string(exponent);
  return sign * std::strtod(plain.c_str(), nullptr);
}

std::string format_number(double value, int decimals) {
  const double scaled = std::round(std::abs(value) * kPowersOfTen[decimals]);
  if (!(scaled < 1e18)) return scientific(value, 15);
  const auto units = static_cast<int64_t>(scaled);
  const auto scale = static_cast<int64_t>(kPowersOfTen[decimals]);
  std::string text = (value < 0 && units != 0 ? "-" : "") + std::to_string(units / scale);
  if (units % scale == 0) return text;
  text += "." + std::to_string(units % scale + scale).substr(1);
  text.erase(text.find_last_not_of('0') + 1);
  return text;
}

std::string format_grouped(double value, int decimals) {
  std::string text = format_number(value, decimals);
  const size_t first_digit = text.starts_with('-') ? 1 : 0;
  size_t end = text.find_first_not_of("0123456789", first_digit);
  if (end == std::string::npos) end = text.size();
  for (; end > first_digit + 3; end -= 3) text.insert(end - 3, ",");
  return text;
}

std::string format_exact(double value) {
  if (std::string text = format_number(value, 6); parse_number(text) == value) return text;
  if (std::string text = scientific(value, 15); parse_number(text) == value) return text;
  return scientific(value, 17);
}

}  // namespace graphfit
