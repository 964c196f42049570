#include "import/formats/line_words.h"

#include <algorithm>

#include "import/limits.h"
#include "import/text/words.h"

namespace graphfit::importing {

void replace_in(Source& source, std::string_view old_part, std::string_view new_part) {
  if (contains(source.text(), old_part)) source.rewrite(replace_all(source.text(), old_part, new_part));
}

bool LineWords::next_line() {
  while (!rest_.empty()) {
    const std::string_view line = trim(take_until(rest_, "\n"));
    if (line.empty() || line.front() == '%' || line.front() == '#') continue;
    place_ = source_.place_of(line);
    source_.reached(place_);
    split_words(line);
    return true;
  }
  return false;
}

void LineWords::split_words(std::string_view line) {
  words_.clear();
  for (; !line.empty(); line = trim(line)) {
    if (words_.size() > kMostVertices) source_.fail_past_limit(place_, kMostVertices, "values in a line");
    const bool is_quoted = line.front() == '"';
    size_t end = is_quoted ? 1 : 0;
    const auto ends_word = [&](size_t at) { return at == line.size() || is_space(line[at]); };
    while (end < line.size() && !(is_quoted ? line[end] == '"' && ends_word(end + 1) : ends_word(end))) ++end;
    if (is_quoted && end == line.size()) source_.fail_cut_short(place_, "this quotation mark");
    words_.push_back(is_quoted ? line.substr(1, end - 1) : line.substr(0, end));
    line.remove_prefix(is_quoted ? end + 1 : end);
  }
}

}  // namespace graphfit::importing
