#include "text/math/tokens.h"

#include "text/graphemes.h"

namespace graphfit::math {

std::string_view take_token(std::string_view& source) {
  while (source.starts_with(' ')) source.remove_prefix(1);
  if (source.empty()) return source;
  if (source.size() == 1 || source.front() != '\\') return take_grapheme(source);
  const std::string_view whole = source;
  source.remove_prefix(1);
  if (!is_letter(source.front())) {
    take_grapheme(source);
  } else {
    while (!source.empty() && is_letter(source.front())) source.remove_prefix(1);
  }
  return whole.substr(0, whole.size() - source.size());
}

}  // namespace graphfit::math
