// BibTeX, as a table with a row an entry.

#include <algorithm>

#include "import/formats/formats.h"
#include "import/formats/tex_names.h"
#include "import/limits.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

class BibtexReader {
 public:
  explicit BibtexReader(Source& source) : source_(source), text_(source.text()), columns_(source) {}

  Table read() {
    while (skip_to_entry()) read_entry();
    if (columns_.all().empty()) source_.fail("no entry has authors or keywords. Export the full records.");
    Table table = table_of_records(source_, columns_, places_, "BibTeX");
    table.evident_kind = InputSettings::Table::kGroups;
    table.evident_list_separator = InputSettings::ListSeparator::kSemicolon;
    return table;
  }

 private:
  bool skip_to_entry() {
    for (; at_ < text_.size() && text_[at_] != '@'; ++at_) {
      if (text_[at_] == '%') at_ = std::min(text_.find('\n', at_), text_.size() - 1);
    }
    source_.reached(entry_ = at_);
    return at_ < text_.size();
  }

  /// The next character that is not white space.
  char peek() {
    while (at_ < text_.size() && is_space(text_[at_])) ++at_;
    if (at_ == text_.size()) source_.fail_cut_short(entry_, "this entry");
    return text_[at_];
  }

  std::string_view take_up_to(std::string_view stops) {
    const size_t start = at_;
    at_ = std::min(text_.find_first_of(stops, at_), text_.size());
    return trim(text_.substr(start, at_ - start));
  }

  /// What stands in the braces or quotes that open here.
  std::string_view take_delimited() {
    const char closer = text_[at_] == '"' ? '"' : '}';
    const size_t start = ++at_;
    for (int depth = 0; peek() != closer || depth > 0; ++at_) {
      if (text_[at_] == '{') ++depth;
      if (text_[at_] == '}') --depth;
      if (text_[at_] == '\\' && at_ + 1 < text_.size()) ++at_;
    }
    return text_.substr(start, at_++ - start);
  }

  /// Pieces are joined by `#`. An abbreviation stands for itself.
  std::string take_value() {
    std::string value;
    do {
      ++at_;
      value += peek() == '{' || peek() == '"' ? take_delimited() : take_up_to(",#})");
    } while (peek() == '#');
    return value;
  }

  void read_entry() {
    ++at_;
    const std::string_view type = take_up_to("{(@\n");
    if (at_ == text_.size() || (text_[at_] != '{' && text_[at_] != '(')) return;
    if (is_one_of(type, "comment string preamble")) {
      if (text_[at_] == '{') take_delimited();
      return;
    }
    const int row = static_cast<int>(places_.size());
    places_.push_back(static_cast<Place>(entry_));
    const char closer = text_[at_] == '{' ? '}' : ')';
    take_up_to(",}");
    while (peek() == ',') {
      ++at_;
      std::string_view name = take_up_to("=})");
      name = trim(name.substr(name.rfind('\n') + 1));
      if (peek() == '=') set_field(lower_case(name), take_value(), row);
    }
    if (peek() != closer)
      source_.fail(at_, "BibTeX needs a comma or the end of the entry here. Add the comma, or check the braces above.");
  }

  void set_field(const std::string& name, const std::string& value, int row) {
    if (value.size() > kLongestCell) source_.fail_past_limit(entry_, kLongestCell, "bytes in a field");
    if (is_one_of(name, "author editor")) columns_.set(name, row, bibtex_names(value), entry_);
    if (is_one_of(name, "keywords author_keywords")) {
      columns_.set(name, row, tex_to_text(contains(value, ";") ? value : replace_all(value, ",", ";")), entry_);
    }
  }

  Source& source_;
  std::string_view text_;
  size_t at_ = 0;
  size_t entry_ = 0;
  Columns columns_;
  std::vector<Place> places_;
};

}  // namespace

Content read_bibtex(Source& source, Report& /*report*/) { return BibtexReader(source).read(); }

}  // namespace graphfit::importing
