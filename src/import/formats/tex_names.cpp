#include "import/formats/tex_names.h"

#include <algorithm>

#include "import/text/words.h"

namespace graphfit::importing {
namespace {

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
