#pragma once

#include <span>
#include <string>

#include "export/fonts/font.h"

namespace graphfit::pdf {

struct TrueType {
  std::string bytes;
  /// Of all glyphs, in font units. As y runs upwards, `top` is the lowest.
  Box bounds;
};

/// A font of only these glyphs, numbered in this order, with the tables that PDF asks for. It is built from their
/// outlines, so that it is TrueType whatever the original is.
TrueType subset_of(const fonts::Font& font, std::span<const int> glyphs);

}  // namespace graphfit::pdf
