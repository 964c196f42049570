#include "import/text/accents.h"

#include <array>

#include "base/utf8.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

struct Accent {
  char tex_command;
  char32_t mark;
  std::string_view plain;
  std::u16string_view accented;
};

constexpr std::array<Accent, 13> kAccents = {{
    {'\'', 0x301, "aceilnorsuyzACEILNORSUYZ", u"áćéíĺńóŕśúýźÁĆÉÍĹŃÓŔŚÚÝŹ"},
    {'`', 0x300, "aeiouAEIOU", u"àèìòùÀÈÌÒÙ"},
    {'^', 0x302, "aceghijosuwyACEGHIJOSUWY", u"âĉêĝĥîĵôŝûŵŷÂĈÊĜĤÎĴÔŜÛŴŶ"},
    {'"', 0x308, "aeiouyAEIOUY", u"äëïöüÿÄËÏÖÜŸ"},
    {'~', 0x303, "ainouAINOU", u"ãĩñõũÃĨÑÕŨ"},
    {'=', 0x304, "aeiouAEIOU", u"āēīōūĀĒĪŌŪ"},
    {'.', 0x307, "cegzCEGIZ", u"ċėġżĊĖĠİŻ"},
    {'c', 0x327, "cgklnrstCGKLNRST", u"çģķļņŗşţÇĢĶĻŅŖŞŢ"},
    {'v', 0x30C, "cdelnrstzCDELNRSTZ", u"čďěľňřšťžČĎĚĽŇŘŠŤŽ"},
    {'H', 0x30B, "ouOU", u"őűŐŰ"},
    {'u', 0x306, "aegiouAEGIOU", u"ăĕğĭŏŭĂĔĞĬŎŬ"},
    {'k', 0x328, "aeiuAEIU", u"ąęįųĄĘĮŲ"},
    {'r', 0x30A, "auAU", u"åůÅŮ"},
}};

}  // namespace

std::optional<char32_t> tex_accent_mark(char command) {
  for (const Accent& accent : kAccents) {
    if (accent.tex_command == command) return accent.mark;
  }
  return std::nullopt;
}

std::optional<char32_t> accented(char letter, char32_t mark) {
  for (const Accent& accent : kAccents) {
    if (accent.mark == mark && accent.plain.find(letter) != kNowhere) return accent.accented[accent.plain.find(letter)];
  }
  return std::nullopt;
}

bool has_combining_marks(std::string_view text) { return text.find('\xCC') != kNowhere; }

std::string compose_accents(std::string_view text) {
  std::string composed;
  for (size_t at = 0; at < text.size();) {
    const char32_t c = next_character(text, at);
    const std::optional<char32_t> letter =
        c >= 0x300 && !composed.empty() ? accented(composed.back(), c) : std::nullopt;
    if (letter) composed.pop_back();
    append_character(composed, letter.value_or(c));
  }
  return composed;
}

}  // namespace graphfit::importing
