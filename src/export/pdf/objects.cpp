#include "export/pdf/objects.h"

#include "base/utf8.h"
#include "export/deflate.h"

namespace graphfit::pdf {

std::string Objects::add(std::string_view body) {
  std::string reference = reference_after(0);
  offsets_.push_back(bytes_.size());
  bytes_.append(std::to_string(offsets_.size())).append(" 0 obj\n").append(body).append("\nendobj\n");
  return reference;
}

std::string Objects::add_stream(std::string_view bytes, std::string_view entries) {
  const std::string packed = deflated(bytes);
  return add("<< /Filter /FlateDecode /Length " + std::to_string(packed.size()) + " " + std::string(entries) +
             ">>\nstream\n" + packed + "\nendstream");
}

std::string Objects::reference_after(int others) const { return std::to_string(offsets_.size() + others + 1) + " 0 R"; }

std::string Objects::file(std::string_view catalog, std::string_view info) const {
  const std::string count = std::to_string(offsets_.size() + 1);
  std::string file = bytes_ + "xref\n0 " + count + "\n0000000000 65535 f \n";
  for (const size_t offset : offsets_) {
    const std::string digits = std::to_string(offset);
    file.append(10 - digits.size(), '0').append(digits).append(" 00000 n \n");
  }
  return file + "trailer\n<< /Size " + count + " /Root " + std::string(catalog) + " /Info " + std::string(info) +
         " >>\nstartxref\n" + std::to_string(bytes_.size()) + "\n%%EOF\n";
}

std::string hex_code(unsigned code) {
  std::string digits;
  for (const unsigned shift : {12, 8, 4, 0}) digits += "0123456789ABCDEF"[(code >> shift) % 16];
  return digits;
}

std::string hex_text(std::string_view text) {
  std::string digits;
  for (size_t position = 0; position < text.size();) {
    const char32_t character = next_character(text, position);
    const char32_t beyond = character - 0x10000;
    digits += character < 0x10000 ? hex_code(character)
                                  : hex_code(0xD800 + beyond / 0x400) + hex_code(0xDC00 + beyond % 0x400);
  }
  return digits;
}

}  // namespace graphfit::pdf
