#include "import/text/entities.h"

#include <charconv>
#include <cstdint>

extern "C" {
#include <entity.h>
}

#include "base/utf8.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

std::optional<char32_t> numbered_character(std::string_view digits) {
  const bool hexadecimal = starts_with_word(digits, "x");
  if (hexadecimal) digits.remove_prefix(1);
  uint32_t code = 0;
  const char* end = digits.data() + digits.size();
  if (std::from_chars(digits.data(), end, code, hexadecimal ? 16 : 10).ptr != end) return std::nullopt;
  if (code == 0 || code > 0x10FFFF || code / 0x800 == 0x1B) return std::nullopt;
  return code;
}

/// `reference` runs from `&` to `;`. False if it stands for nothing.
bool append_entity(std::string& text, std::string_view reference) {
  if (reference[1] == '#') {
    const std::optional<char32_t> c = numbered_character(reference.substr(2, reference.size() - 3));
    if (c) append_character(text, *c);
    return c.has_value();
  }
  const entity* named = entity_lookup(reference.data(), reference.size());
  if (named == nullptr) named = entity_lookup(lower_case(reference).c_str(), reference.size());
  if (named == nullptr) return false;
  for (const char32_t c : named->codepoints) {
    if (c != 0) append_character(text, c);
  }
  return true;
}

}  // namespace

std::string decode_entities(std::string_view text) {
  constexpr size_t kLongestReference = 34;
  std::string decoded;
  for (size_t at = text.find('&'); at != kNowhere; at = text.find('&')) {
    decoded.append(text.substr(0, at));
    text.remove_prefix(at);
    const size_t end = text.substr(0, kLongestReference).find(';');
    const bool is_entity = end != kNowhere && append_entity(decoded, text.substr(0, end + 1));
    if (!is_entity) decoded += '&';
    text.remove_prefix(is_entity ? end + 1 : 1);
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
