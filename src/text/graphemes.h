#pragma once

#include <string_view>
#include <vector>

namespace graphfit {

/// Takes from the front of `text`, which is not empty, what a reader sees as one character: a letter with its
/// accents, a flag, a joined emoji, a syllable. After Unicode Standard Annex 29.
std::string_view take_grapheme(std::string_view& text);

std::vector<std::string_view> graphemes(std::string_view text);

/// The text must not be empty.
char32_t first_character(std::string_view text);

/// Whether the first letter is of a script such as Arabic or Hebrew, which makes the whole line run from the right.
bool is_right_to_left(std::string_view text);

}  // namespace graphfit
