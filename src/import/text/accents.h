#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace graphfit::importing {

/// The combining mark that `\'`, `\H` and the like stand for.
std::optional<char32_t> tex_accent_mark(char command);

/// The one character, up to U+017F, for an ASCII letter with a combining mark.
std::optional<char32_t> accented(char letter, char32_t mark);

bool has_combining_marks(std::string_view text);

/// macOS and some PDFs write `é` as two characters, which would make two vertices of one name.
std::string compose_accents(std::string_view text);

}  // namespace graphfit::importing
