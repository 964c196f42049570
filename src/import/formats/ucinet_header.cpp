#include "import/formats/ucinet_header.h"

#include <algorithm>
#include <utility>

#include "import/limits.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

void skip_any_of(std::string_view& text, std::string_view characters) {
  text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
}

bool is_labels_word(std::string_view word) { return is_one_of(word, "labels labels: label: lab:"); }

/// A list of labels has no end mark, and its length need not be known.
bool begins_dl_phrase(const DlWords& words) {
  const std::string_view word = words.peek();
  const std::string_view next = words.peek(1);
  return is_one_of(word, "data: labels:") ||
         (is_one_of(word, "data labels") && is_one_of(next, ": embedded embedded:")) ||
         (is_one_of(word, "row col column matrix level") && is_labels_word(next)) ||
         (same_word(word, "format") && contains(" ful edg nod upp low ", " " + lower_case(next.substr(0, 3)) + " ")) ||
         (same_word(word, "diagonal") && is_one_of(next, "present absent"));
}

void read_dl_labels(DlWords& words, std::string_view of, DlHeader& header) {
  const bool of_rows = of.empty() || same_word(of, "row");
  const bool of_columns = of.empty() || is_one_of(of, "col column");
  if (words.peek() == ":") words.take();
  if (starts_with_word(words.peek(), "embed")) {
    words.take();
    header.embeds_row_labels |= of_rows;
    header.embeds_column_labels |= of_columns;
    return;
  }
  std::vector<std::string_view> labels;
  while (!begins_dl_phrase(words)) {
    words.in_header = false;
    labels.push_back(words.take());
    words.in_header = true;
  }
  if (of_rows) header.row_labels = labels;
  if (of_columns) header.column_labels = labels;
  if (!of_rows && !of_columns) header.matrix_labels = labels;
}

void read_dl_layout(const Source& source, DlWords& words, DlHeader& header) {
  using Layout = DlHeader::Layout;
  const std::string name = lower_case(words.take());
  if (name.starts_with("full") || name == "fm") {
    header.layout = Layout::kFull;
  } else if (name.starts_with("upper") || name == "uh") {
    header.layout = Layout::kUpperHalf;
  } else if (name.starts_with("lower") || name == "lh") {
    header.layout = Layout::kLowerHalf;
  } else if (name.starts_with("edgel") || is_one_of(name, "el el1 el2")) {
    header.layout = Layout::kEdgeList;
  } else if (name.starts_with("nodel") || is_one_of(name, "nl nl1 nl2 nl1b")) {
    header.layout = name.ends_with('b') ? Layout::kCountedNodeList : Layout::kNodeList;
  } else {
    source.fail(words.place(), "the DL format " + in_quotes(name) +
                                   " is not read. In UCINET, export it as a full matrix or an edge list.");
  }
  header.has_two_modes |= name.ends_with('2');
}

}  // namespace

bool DlWords::at_end() {
  skip_any_of(rest_, " \t\n,=");
  return rest_.empty();
}

bool DlWords::at_line_end() {
  skip_any_of(rest_, " \t,=");
  return rest_.empty() || rest_.front() == '\n';
}

std::string_view DlWords::take() {
  if (at_end()) source_.fail_cut_short(place(), in_header ? "the header, which ends in \"data:\"," : "the data");
  source_.reached(place());
  if (rest_.front() == '"' || rest_.front() == '\'') {
    const size_t end = rest_.substr(0, kLongestLabel).find_first_of(rest_.front() == '"' ? "\"\n" : "'\n", 1);
    if (end != kNowhere && rest_[end] != '\n') return std::exchange(rest_, rest_.substr(end + 1)).substr(1, end - 1);
  }
  size_t end = std::min(rest_.find_first_of(in_header ? " \t\n,=:" : " \t\n,="), rest_.size());
  if (end < rest_.size() && rest_[end] == ':') ++end;
  return std::exchange(rest_, rest_.substr(end)).substr(0, end);
}

std::string_view DlWords::peek(int skipped) const {
  DlWords ahead = *this;
  for (; skipped > 0 && !ahead.at_end(); --skipped) ahead.take();
  return ahead.at_end() ? std::string_view() : ahead.take();
}

DlHeader read_dl_header(const Source& source, DlWords& words) {
  DlHeader header;
  bool is_square = false;
  const auto take_count = [&] {
    const std::string_view word = words.take();
    const std::optional<int> count = parse_count(word);
    if (!count) source.fail(words.place(), "DL needs a whole number here, not " + in_quotes(word) + ". Correct it.");
    if (*count > static_cast<int>(kMostVertices)) source.fail_past_limit(words.place(), kMostVertices, "vertices");
    return *count;
  };
  std::string_view last;
  for (std::string_view word; !is_one_of(word, "data data:"); last = word) {
    word = words.take();
    is_square |= same_word(word, "n");
    if (same_word(word, "n")) header.rows = header.columns = take_count();
    if (same_word(word, "nr")) header.rows = take_count();
    if (same_word(word, "nc")) header.columns = take_count();
    if (same_word(word, "nm")) header.matrices = std::clamp(take_count(), 1, static_cast<int>(kMostColumns));
    if (same_word(word, "format")) read_dl_layout(source, words, header);
    if (starts_with_word(word, "diag")) header.has_diagonal = !is_one_of(words.take(), "absent no");
    if (is_labels_word(word)) read_dl_labels(words, is_one_of(last, "row col column matrix level") ? last : "", header);
  }
  if (words.peek() == ":") words.take();
  words.in_header = false;
  const bool names_differ =
      !header.row_labels.empty() && !header.column_labels.empty() && header.row_labels != header.column_labels;
  header.has_two_modes |= header.rows != header.columns || (!is_square && names_differ);
  return header;
}

}  // namespace graphfit::importing
