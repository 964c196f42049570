#include "text/substitutes.h"

#include <array>
#include <string_view>

#include "text/characters.h"

namespace graphfit {
namespace {

/// Colour emoji are about 1.25 em wide, and so are the letters of the widest scripts.
constexpr int kWidest = 1300;

struct Script {
  char32_t first = 0;
  char32_t last = 0;
  int letter = 0;
  int spacing_mark = 0;
};

constexpr std::array<Script, 19> kScripts = {{
    {0x0000, 0x009F, 278},        // control characters, which are drawn as spaces
    {0x00A0, 0x05FF, 850},        // rare Latin, Greek and Cyrillic; Armenian
    {0x0660, 0x066D, 620},        // Arabic digits
    {0x06F0, 0x06F9, 620},        // Persian digits
    {0x0900, 0x0B7F, 820, 400},   // Devanagari to Oriya
    {0x0B80, 0x0BFF, 1150, 900},  // Tamil
    {0x0C00, 0x0CFF, 1000, 600},  // Telugu, Kannada
    {0x0D00, 0x0DFF, 1150, 800},  // Malayalam, Sinhala
    {0x0E00, 0x0EFF, 720},        // Thai, Lao
    {0x10A0, 0x10FF, 850},        // Georgian
    {0x1100, 0x115F, 1000},       // the first letter of a Korean syllable
    {0x1160, 0x11FF, 0},          // its further letters
    {0x2100, 0x2134, 1050},       // letter-like symbols
    {0x2190, 0x22FF, 1000},       // arrows, mathematical operators
    {0x2308, 0x230B, 500},        // floor and ceiling
    {0x27E6, 0x27EF, 550},        // angle brackets
    {0xAC00, 0xD7A3, 1000},       // Korean syllables
    {0xFF61, 0xFF9F, 550},        // half-width kana
    {0x1F1E6, 0x1F1FF, 700},      // half a flag
}};

struct ArabicForms {
  std::u32string_view letters;
  int joined = 0;
  int last = 0;
};

constexpr std::array<ArabicForms, 6> kArabicForms = {{
    {U"اأإآ،؛", 340, 340},
    {U"دذرزژوؤةء", 540, 560},
    {U"بتثپ", 400, 1100},
    {U"لنيىئی", 400, 850},
    {U"سشصض", 1000, 1400},
    {U"طظ", 950, 1000},
}};

bool is_arabic_letter(char32_t character) { return character >= 0x622 && character <= 0x6D3; }

int arabic_advance(char32_t letter, bool joined) {
  for (const ArabicForms& forms : kArabicForms) {
    if (forms.letters.find(letter) != std::u32string_view::npos) return joined ? forms.joined : forms.last;
  }
  return joined ? 680 : 1000;
}

}  // namespace

int substitute_advance(char32_t character, char32_t next) {
  if (is_non_spacing(character)) return 0;
  for (const Script& script : kScripts) {
    if (character < script.first || character > script.last) continue;
    return is_spacing_mark(character) ? script.spacing_mark : script.letter;
  }
  if (character >= 0x600 && character <= 0x6FF) return arabic_advance(character, is_arabic_letter(next));
  return is_ideographic(character) ? 1000 : kWidest;
}

}  // namespace graphfit
