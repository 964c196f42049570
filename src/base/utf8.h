#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace graphfit {

inline constexpr char32_t kReplacementCharacter = 0xFFFD;

/// The character at `position`, which moves past it. A malformed byte gives U+FFFD and is skipped alone.
char32_t next_character(std::string_view text, size_t& position);

void append_character(std::string& text, char32_t character);

}  // namespace graphfit
