#include "base/utf8.h"

#include <array>

namespace graphfit {

char32_t next_character(std::string_view text, size_t& position) {
  const auto lead = static_cast<unsigned char>(text[position++]);
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return kReplacementCharacter;
  const size_t tail = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  if (position + tail > text.size()) return kReplacementCharacter;
  char32_t character = lead & (0x3FU >> tail);
  for (const char byte : text.substr(position, tail)) {
    if ((byte & 0xC0) != 0x80) return kReplacementCharacter;
    character = (character << 6U) | (byte & 0x3F);
  }
  constexpr std::array<char32_t, 4> kLeast = {0, 0x80, 0x800, 0x10000};
  const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
  if (character < kLeast[tail] || character > 0x10FFFF || surrogate) return kReplacementCharacter;
  position += tail;
  return character;
}

void append_character(std::string& text, char32_t character) {
  const unsigned tail = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  constexpr std::array<unsigned, 4> kLead = {0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(kLead[tail] | (character >> (6 * tail)));
  for (unsigned left = tail; left > 0; --left)
    text += static_cast<char>(0x80U | ((character >> (6 * (left - 1))) & 0x3FU));
}

}  // namespace graphfit
