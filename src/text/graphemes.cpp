#include "text/graphemes.h"

#include "base/utf8.h"
#include "text/characters.h"

namespace graphfit {
namespace {

constexpr char32_t kJoiner = 0x200D;
constexpr char32_t kZeroWidthSpace = 0x200B;

// Jamo are the letters of a Korean syllable.
bool is_leading_jamo(char32_t character) { return character >= 0x1100 && character <= 0x115F; }
bool is_trailing_jamo(char32_t character) { return character >= 0x1160 && character <= 0x11FF; }

/// The sign that binds two consonants, at the same place in each block from Devanagari to Malayalam.
bool is_virama(char32_t character) { return character >= 0x900 && character < 0xD80 && character % 0x80 == 0x4D; }

/// Thai and Lao AM, and the half-width kana's voicing marks: Unicode lists them as letters, but they attach like
/// accents.
bool acts_as_mark(char32_t character) {
  return character == 0xE33 || character == 0xEB3 || character == 0xFF9E || character == 0xFF9F;
}

/// Whether `next` belongs to the grapheme that has `count` characters so far, from `first` to `previous`.
bool extends_grapheme(char32_t first, char32_t previous, char32_t next, int count) {
  if (next < 0x300 || next == kZeroWidthSpace) return false;
  if (is_non_spacing(next) || is_spacing_mark(next) || is_skin_tone(next) || acts_as_mark(next)) return true;
  if (previous == kJoiner) return is_pictograph(first) && is_pictograph(next);
  if (is_flag_letter(first)) return count == 1 && is_flag_letter(next);
  if (is_virama(previous)) return previous / 0x80 == next / 0x80;
  return is_trailing_jamo(next) || (is_leading_jamo(previous) && is_leading_jamo(next));
}

}  // namespace

std::string_view take_grapheme(std::string_view& text) {
  size_t end = 0;
  const char32_t first = next_character(text, end);
  char32_t previous = first;
  for (int count = 1; end < text.size(); ++count) {
    size_t after = end;
    const char32_t next = next_character(text, after);
    if (!extends_grapheme(first, previous, next, count)) break;
    previous = next;
    end = after;
  }
  const std::string_view grapheme = text.substr(0, end);
  text.remove_prefix(end);
  return grapheme;
}

std::vector<std::string_view> graphemes(std::string_view text) {
  std::vector<std::string_view> found;
  while (!text.empty()) found.push_back(take_grapheme(text));
  return found;
}

char32_t first_character(std::string_view text) {
  size_t position = 0;
  return next_character(text, position);
}

bool is_right_to_left(std::string_view text) {
  for (size_t position = 0; position < text.size();) {
    const char32_t c = next_character(text, position);
    if ((c >= 0x590 && c <= 0x8FF) || (c >= 0xFB1D && c <= 0xFDFF) || (c >= 0xFE70 && c <= 0xFEFC)) return true;
    const bool letter =
        (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= 0xC0 && c < 0x2000) || (c >= 0x2E80 && c < 0xFB1D);
    if (letter) return false;
  }
  return false;
}

}  // namespace graphfit
