#pragma once

#include <string_view>
#include <vector>

#include "import/text/source.h"

namespace graphfit::importing {

/// Text that was copied from a web page has no-break spaces and dashes where its format wants plain ones.
void replace_in(Source& source, std::string_view old_part, std::string_view new_part);

/// Goes through a file by lines of words, past blank lines and those that begin with `%` or `#`.
class LineWords {
 public:
  explicit LineWords(Source& source, size_t start = 0) : source_(source), rest_(source.text().substr(start)) {}

  /// False at the end of the file.
  bool next_line();

  /// At least one. A word in double quotes may hold spaces, and comes without the quotes.
  const std::vector<std::string_view>& words() const { return words_; }
  size_t place() const { return place_; }

 private:
  void split_words(std::string_view line);

  Source& source_;
  std::string_view rest_;
  std::vector<std::string_view> words_;
  size_t place_ = 0;
};

}  // namespace graphfit::importing
