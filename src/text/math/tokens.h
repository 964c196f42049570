#pragma once

#include <string_view>

namespace graphfit::math {

/// The next token after any spaces: a command with its backslash, or one character. Empty at the end.
std::string_view take_token(std::string_view& source);

inline std::string_view peek_token(std::string_view source) { return take_token(source); }

inline bool is_letter(char byte) { return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z'); }
inline bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }

}  // namespace graphfit::math
