#pragma once

#include <string_view>
#include <vector>

#include "export/fonts/font.h"

namespace graphfit::fonts {

/// A run for each grapheme of the line, in the order in which they stand from left to right. It follows the implicit
/// rules of Unicode Standard Annex 9, for letters, numbers and brackets; marks that override them have no effect.
std::vector<Run> graphemes_from_the_left(std::string_view line);

}  // namespace graphfit::fonts
