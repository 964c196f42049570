// Most accented letters of Central European and Turkish text are Western letters too if they are read as
// windows-1252, so in a few names their frequencies tell little. Their neighbours tell more.

#include "import/text/misplaced_letters.h"

#include <algorithm>
#include <string>

#include "import/text/unicode.h"

namespace graphfit::importing {
namespace {

bool is_among(char32_t c, std::u32string_view set) { return set.find(c) != std::u32string_view::npos; }
bool is_small(char32_t c) { return kind_of(c) == CharacterKind::kSmall; }
bool is_vowel(char32_t c) { return is_among(c, U"aeiouyáéíóúýäöü"); }
bool is_consonant(char32_t c) { return is_small(c) && c < 0x80 && !is_vowel(c); }

/// Turkish has none of these accents and endings.
bool looks_icelandic(std::u32string_view word) {
  return word.find_first_of(U"áéíóú") != std::u32string_view::npos || word.ends_with(U"son") || word.ends_with(U"dur");
}

/// For a word in small letters. Each comment names the letter that the byte may be instead, and the Western habit.
bool is_misplaced(std::u32string_view word, size_t at) {
  const char32_t before = at > 0 ? word[at - 1] : U' ';
  const char32_t after = at + 1 < word.size() ? word[at + 1] : U' ';
  const bool goes_on = at + 2 < word.size() && is_small(after) && is_small(word[at + 2]);
  switch (word[at]) {
    case U'õ':  // ő; Portuguese has only õe.
      return after != 'e';
    case U'û':  // ű; French has août, sûr, brûlé and bûche.
      return is_among(before, U"zy") || is_among(after, U"bdgjksvz");
    case U'è':  // č; French puts it before a consonant, and Italian at the end.
      return is_vowel(after) || after == 'k' || before == 'a' || (before == 'i' && !is_small(after));
    case U'ø':  // ř; Nordic ø follows a consonant, and seldom begins Pøe-, Tøe- or the like.
      return is_vowel(before) || is_among(after, U"áéíì") ||
             (goes_on &&
              ((is_among(after, U"ae") && is_among(before, U" bdkptvz")) || (before == 'p' && after == 'i')));
    case U'æ':  // ć; likewise.
      return is_vowel(before) || is_among(after, U"iou");
    case U'ò':  // ň; Italian and Catalan put it after a consonant or an i.
      return is_among(before, U"aáeuy") || is_vowel(after);
    case U'ì':  // ě; Italian puts it at the end.
    case U'ù':  // ů; likewise.
      return is_small(after);
    case U'ñ':  // ń; Spanish puts it before a vowel.
      return is_small(before) && !is_vowel(after);
    case U'ê':  // ę; French and Portuguese put it before other consonants.
      return is_among(after, U"bdgkz");
    case U'ã':  // ă; Portuguese has ão, ãe, and ã or ãs at the end.
      return is_consonant(after) && (after != 's' || goes_on);
    case U'œ':  // ś; French has œu and œi.
      return !is_among(after, U"ui");
    case U'ð':  // ğ, which follows a vowel, or đ.
      return (is_vowel(before) || at == 0) && !looks_icelandic(word);
    case U'þ':  // ş or ţ.
    case U'ý':  // ı.
      return !looks_icelandic(word);
    case U'³':  // ł; a power follows a unit, such as m³.
      return is_vowel(before) || is_small(after);
    case U'º':  // ş; an ordinal sign follows a number or an n.
      return is_vowel(before);
    case U'£':  // Ł, ą and Ş; these signs stand beside numbers.
    case U'¹':
    case U'ª':
      return goes_on;
    default:
      return false;
  }
}

std::u32string in_small_letters(std::string_view bytes, Encoding encoding) {
  const CodePage page(encoding);
  std::u32string text;
  for (size_t at = 0; at < bytes.size();) text += small_letter(page.next(bytes, at));
  return text;
}

}  // namespace

bool mends_western_reading(std::string_view words, Encoding rival) {
  const std::u32string western = in_small_letters(words, Encoding::kWindows1252);
  const std::u32string other = in_small_letters(words, rival);
  int misplaced = 0;
  int well_placed = 0;
  for (size_t start = 0, end = 0; start < western.size(); start = end + 1) {
    end = std::min(western.find(U' ', start), western.size());
    const std::u32string_view word = std::u32string_view(western).substr(start, end - start);
    for (size_t at = start; at < end; ++at) {
      if (western[at] == other[at]) continue;
      ++(is_misplaced(word, at - start) && kind_of(other[at]) != CharacterKind::kNotText ? misplaced : well_placed);
    }
  }
  return misplaced > 0 && misplaced >= well_placed;
}

}  // namespace graphfit::importing
