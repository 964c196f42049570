#include "import/formats/tex_names.h"

#include <algorithm>

#include "base/utf8.h"
#include "import/text/accents.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

void skip_any(std::string_view& text, std::string_view characters) {
  text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
}

/// `tex` begins after the backslash, and moves past the command.
void append_command(std::string& text, std::string_view& tex) {
  const size_t letters = std::find_if_not(tex.begin(), tex.end(), is_letter) - tex.begin();
  const std::string_view name = tex.substr(0, std::max<size_t>(letters, 1));
  tex.remove_prefix(name.size());
  if (letters > 0) skip_any(tex, " ");
  if (const std::optional<char32_t> mark = name.size() == 1 ? tex_accent_mark(name.front()) : std::nullopt) {
    skip_any(tex, " {\\");
    const std::optional<char32_t> letter = tex.empty() ? std::nullopt : accented(tex.front(), *mark);
    if (!letter) return;
    tex.remove_prefix(1);
    return append_character(text, *letter);
  }
  if (const std::optional<int> rank = rank_in(name, "ss o l ae oe aa i")) {
    append_character(text, (name.front() >= 'a' ? u"ßøłæœåı" : u"ßØŁÆŒÅI")[*rank]);
  } else if (letters == 0) {
    text += name;
  }
}

/// Splits at `separator` where it stands outside braces.
std::vector<std::string_view> split_outside_braces(std::string_view tex, std::string_view separator) {
  std::vector<std::string_view> pieces;
  size_t start = 0;
  int depth = 0;
  for (size_t at = 0; at < tex.size(); ++at) {
    if (tex[at] == '{') ++depth;
    if (tex[at] == '}') --depth;
    if (depth > 0 || at < start || !starts_with_word(tex.substr(at), separator)) continue;
    pieces.push_back(tex.substr(start, at - start));
    start = at + separator.size();
  }
  pieces.push_back(tex.substr(start));
  return pieces;
}

}  // namespace

std::string tex_to_text(std::string_view tex) {
  std::string text;
  while (!tex.empty()) {
    const char c = tex.front();
    tex.remove_prefix(1);
    if (c == '\\') {
      append_command(text, tex);
    } else if (is_space(c) || c == '~') {
      if (!text.ends_with(' ')) text += ' ';
    } else if (c != '{' && c != '}') {
      text += c;
    }
  }
  return std::string(trim(text));
}

std::string bibtex_names(std::string_view tex) {
  std::string one_line(tex);
  std::replace_if(one_line.begin(), one_line.end(), is_space, ' ');
  std::string names;
  for (const std::string_view name : split_outside_braces(one_line, " and ")) {
    // "Last, First" or "Last, Jr., First".
    std::vector<std::string_view> parts = split_outside_braces(name, ",");
    std::rotate(parts.begin(), parts.end() - 1, parts.end());
    std::string in_order;
    for (const std::string_view part : parts) in_order.append(part).append(" ");
    names.append(names.empty() ? "" : "; ").append(tex_to_text(in_order));
  }
  return names;
}

}  // namespace graphfit::importing
