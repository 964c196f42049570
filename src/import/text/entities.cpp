#include "import/text/entities.h"

#include <charconv>
#include <cstdint>

#include "base/utf8.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

/// The names of U+00A0 to U+00FF, in order.
constexpr std::string_view kLatin1Names =
    "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute"
    " micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring "
    "AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml "
    "times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil "
    "egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash "
    "ugrave uacute ucirc uuml yacute thorn yuml";

std::optional<char32_t> numbered_character(std::string_view digits) {
  const bool hexadecimal = starts_with_word(digits, "x");
  if (hexadecimal) digits.remove_prefix(1);
  uint32_t code = 0;
  const char* end = digits.data() + digits.size();
  if (std::from_chars(digits.data(), end, code, hexadecimal ? 16 : 10).ptr != end) return std::nullopt;
  if (code == 0 || code > 0x10FFFF || code / 0x800 == 0x1B) return std::nullopt;
  return code;
}

std::optional<char32_t> entity_character(std::string_view name) {
  if (name.starts_with('#')) return numbered_character(name.substr(1));
  if (const auto rank = rank_in(name, "amp lt gt quot apos ndash mdash hellip larr rarr le ge"))
    return U"&<>\"'–—…←→≤≥"[*rank];
  std::string_view names = kLatin1Names;
  for (char32_t c = 0xA0; !names.empty(); ++c) {
    if (take_until(names, " ") == name) return c;
  }
  return std::nullopt;
}

}  // namespace

std::string decode_entities(std::string_view text) {
  constexpr size_t kLongestName = 10;
  std::string decoded;
  for (size_t at = text.find('&'); at != kNowhere; at = text.find('&')) {
    decoded.append(text.substr(0, at));
    text.remove_prefix(at + 1);
    const size_t end = text.substr(0, kLongestName).find(';');
    const std::optional<char32_t> c = end == kNowhere ? std::nullopt : entity_character(text.substr(0, end));
    append_character(decoded, c.value_or(U'&'));
    if (c) text.remove_prefix(end + 1);
  }
  return decoded.append(text);
}

std::string html_to_text(std::string_view html) {
  std::string text;
  const auto add = [&](char c) {
    if (!is_space(c) || !text.ends_with(' ')) text += is_space(c) ? ' ' : c;
  };
  while (!html.empty()) {
    for (const char c : take_until(html, "<")) add(c);
    const std::string_view tag = trim(take_until(html, html.starts_with("!--") ? "-->" : ">"));
    const std::string_view name = tag.substr(0, tag.find_first_of(" /\n", 1));
    if (is_one_of(name, "br /tr /p /div /li")) text += '\n';
    if (is_one_of(name, "/td /th")) add(' ');
  }
  return tidy_lines(decode_entities(text));
}

std::string tidy_lines(std::string_view text) {
  std::string tidy;
  while (!text.empty()) {
    const std::string_view line = trim(take_until(text, "\n"));
    if (!line.empty()) tidy.append(tidy.empty() ? "" : "\n").append(line);
  }
  return tidy;
}

}  // namespace graphfit::importing
