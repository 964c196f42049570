#include "import/text/accents.h"

#include <algorithm>

#include "import/text/unicode.h"
#include "import/text/words.h"

namespace graphfit::importing {

bool has_combining_marks(std::string_view text) {
  if (text.find('\xCC') != kNowhere) return true;
  return contains(text, "\u3099") || contains(text, "\u309A") || contains(text, "\xE1\x85");
}

std::string compose_accents(std::string_view text) {
  constexpr size_t kPiece = 4096;
  std::string result;
  result.reserve(text.size());
  while (!text.empty()) {
    // A piece ends at a line end, which never combines with a mark.
    const std::string_view piece = text.substr(0, text.find('\n', std::min(kPiece, text.size())));
    result += has_combining_marks(piece) ? composed(piece) : std::string(piece);
    text.remove_prefix(piece.size());
  }
  return result;
}

}  // namespace graphfit::importing
