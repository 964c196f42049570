#pragma once

#include <string>
#include <string_view>

namespace graphfit::importing {

/// Accents, the voicing marks of kana, or Hangul in pieces.
bool has_combining_marks(std::string_view text);

/// macOS and some PDFs write `é` as two characters, which fonts set less well than one. Keeps the lines.
std::string compose_accents(std::string_view text);

}  // namespace graphfit::importing
