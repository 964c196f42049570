#include "import/text/decode.h"

#include <algorithm>
#include <cstdint>
#include <cstring>

#include "base/utf8.h"
#include "import/text/binary_files.h"
#include "import/text/guess_code_page.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

using namespace std::string_view_literals;

/// UTF-8, UTF-16 or UTF-32.
struct UnitForm {
  size_t bytes = 1;
  bool big_endian = false;
};

UnitForm unit_form(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return {4, true};
  if (bytes.starts_with("\xFF\xFE")) return {2, false};
  if (bytes.starts_with("\xFE\xFF")) return {2, true};
  // With no mark, UTF-16 shows in the zero half of each ASCII character.
  const size_t sample = std::min<size_t>(bytes.size(), 2000);
  size_t even_zeros = 0;
  size_t odd_zeros = 0;
  for (size_t at = 0; at < sample; ++at) (at % 2 == 0 ? even_zeros : odd_zeros) += bytes[at] == '\0' ? 1 : 0;
  const size_t more = std::max(even_zeros, odd_zeros);
  if (more >= 2 && more * 16 > sample && std::min(even_zeros, odd_zeros) * 8 < more) return {2, even_zeros > odd_zeros};
  return {};
}

std::string from_wide(const std::string& name, std::string_view bytes, UnitForm form) {
  const auto unit_at = [&](size_t at) {
    char32_t unit = 0;
    for (size_t byte = 0; byte < form.bytes; ++byte) {
      unit = (unit << 8U) | static_cast<unsigned char>(bytes[at + (form.big_endian ? byte : form.bytes - 1 - byte)]);
    }
    return unit;
  };
  std::string text;
  text.reserve(bytes.size() / form.bytes);
  for (size_t at = 0; at + form.bytes <= bytes.size(); at += form.bytes) {
    char32_t c = unit_at(at);
    if (form.bytes == 2 && c / 0x400 == 0x36 && at + 4 <= bytes.size() && unit_at(at + 2) / 0x400 == 0x37) {
      at += 2;
      c = 0x10000 + (c - 0xD800) * 0x400 + (unit_at(at) - 0xDC00);
    }
    append_character(text, c > 0x10FFFF || c / 0x800 == 0x1B ? kReplacementCharacter : c);
  }
  if (bytes.size() % form.bytes != 0) {
    Source(name, text)
        .fail(text.size(), "the file ends inside a character, so it was cut short. Save or download it again.");
  }
  return text;
}

void unify_line_ends(std::string& text) {
  size_t end = text.find('\r');
  if (end == kNowhere) return;
  for (size_t at = end; at < text.size(); ++at) {
    // Python's csv module writes \r\r\n on Windows.
    if (text[at] != '\r') {
      text[end++] = text[at];
    } else if (text[at + 1] != '\n' && text.compare(at + 1, 2, "\r\n") != 0) {
      text[end++] = '\n';
    }
  }
  text.resize(end);
}

/// The bytes above ASCII.
struct HighBytes {
  size_t utf8_characters = 0;
  Tally malformed;
  /// Malformed bytes beside another high byte. Western words have few; words of other scripts consist of them.
  size_t in_runs = 0;

  /// A file in UTF-8 to which a few lines in a code page were added. Other scripts pass for UTF-8 here and there.
  bool is_mostly_utf8() const {
    return utf8_characters >= malformed.count && (in_runs == 0 || utf8_characters >= 4 * malformed.count);
  }
};

/// Most files are nearly all ASCII, so this tests eight bytes at a time.
size_t next_high_byte(std::string_view text, size_t at) {
  for (uint64_t bytes = 0; at + sizeof bytes <= text.size(); at += sizeof bytes) {
    std::memcpy(&bytes, text.data() + at, sizeof bytes);
    if ((bytes & 0x8080808080808080U) != 0) break;
  }
  while (at < text.size() && is_ascii(text[at])) ++at;
  return at;
}

HighBytes survey(std::string_view text) {
  HighBytes found;
  for (size_t at = next_high_byte(text, 0); at < text.size(); at = next_high_byte(text, at)) {
    const size_t start = at;
    next_character(text, at);
    if (at > start + 1) {
      ++found.utf8_characters;
      continue;
    }
    found.malformed.add(start);
    if ((start > 0 && !is_ascii(text[start - 1])) || (at < text.size() && !is_ascii(text[at]))) ++found.in_runs;
  }
  return found;
}

std::string from_code_page(std::string_view bytes, Encoding encoding, bool keep_utf8, Tally& lost) {
  const CodePage page(encoding);
  std::string text;
  text.reserve(bytes.size() + bytes.size() / 16);
  for (size_t at = 0; at < bytes.size();) {
    const size_t start = at;
    char32_t c = keep_utf8 ? next_character(bytes, at) : 0;
    if (at <= start + 1) {
      at = start;
      c = page.next(bytes, at);
      if (c == kReplacementCharacter) lost.add(start);
    }
    append_character(text, c);
  }
  return text;
}

Encoding guess_and_say(const Source& source, const HighBytes& high, Report& report) {
  const CodePageGuess guess = high.is_mostly_utf8() ? CodePageGuess{} : guess_code_page(source.text());
  const std::string name(code_page_name(guess.page));
  const std::string said =
      source.where(high.malformed.first) + " is not UTF-8, so the encoding was taken to be " + name;
  if (guess.rivals.empty()) {
    report.note(said + ". If letters look wrong, set encoding or save the file as UTF-8.");
    return guess.page;
  }
  std::vector<ImportFix> fixes = {{"encoding", name, "The letters are right"}};
  for (const Encoding rival : guess.rivals) fixes.push_back({"encoding", std::string(code_page_name(rival))});
  report.warn(said + ", but it may as well be " + fixes[1].value + ". Check the letters.", fixes);
  return guess.page;
}

std::string to_utf8(const std::string& name, std::string bytes, Report& report) {
  const HighBytes high = survey(bytes);
  if (high.malformed.count == 0) return bytes;
  const Source source(name, std::move(bytes));
  Encoding page = report.settings.encoding;
  if (page == Encoding::kAuto) page = declared_code_page(source.text());
  if (page == Encoding::kAuto) page = guess_and_say(source, high, report);
  report.choose("encoding", page);
  const bool keep_utf8 = page == Encoding::kWindows1252 ? high.utf8_characters >= high.malformed.count
                                                        : high.is_mostly_utf8() && !is_multi_byte(page);
  Tally lost;
  std::string text = from_code_page(source.text(), page, keep_utf8, lost);
  report.warn(source, lost, "Replaced", "byte", "with no meaning in " + std::string(code_page_name(page)));
  return text;
}

/// Programs that print for a terminal colour their output with codes such as `ESC[1;32m`.
void remove_colour_codes(std::string& text) {
  size_t end = text.find('\x1B');
  if (end == kNowhere) return;
  for (size_t at = end; at < text.size(); ++at) {
    const size_t last = text.compare(at, 2, "\x1B[") == 0 ? text.find_first_not_of("0123456789;", at + 2) : kNowhere;
    if (last != kNowhere && text[last] == 'm') {
      at = last;
    } else {
      text[end++] = text[at];
    }
  }
  text.resize(end);
}

/// Blanks the fence round text that was copied from Markdown.
void remove_code_fence(std::string& text) {
  const std::string_view body = trim(text);
  if (!body.starts_with("```") || !body.ends_with("\n```")) return;
  const size_t start = body.data() - text.data();
  text.resize(start + body.size() - 3);
  text.erase(start, text.find('\n', start) - start);
}

}  // namespace

std::string decode(const std::string& name, std::string bytes, Report& report) {
  refuse_known_binary(name, bytes);
  if (const UnitForm form = unit_form(bytes); form.bytes > 1) bytes = from_wide(name, bytes, form);
  while (bytes.starts_with("\uFEFF")) bytes.erase(0, 3);
  if (bytes.ends_with('\x1A')) bytes.pop_back();  // the end-of-file mark of DOS
  unify_line_ends(bytes);
  remove_colour_codes(bytes);
  refuse_other_binary(name, bytes);
  std::string text = to_utf8(name, std::move(bytes), report);
  remove_code_fence(text);
  if (trim(text).empty()) Source(name, {}).fail("the file is empty. Save or export it again.");
  return text;
}

}  // namespace graphfit::importing
