#pragma once

#include <string_view>
#include <vector>

#include "import/text/source.h"

namespace graphfit::importing {

/// The words of UCINET's DL language. Spaces, commas and equals signs part them, and quotes join them.
class DlWords {
 public:
  explicit DlWords(Source& source) : source_(source), rest_(source.text()) {}

  bool at_end();
  bool at_line_end();
  /// Throws InputError at the end of the file.
  std::string_view take();
  /// The word after the next `skipped`, which stays; empty at the end.
  std::string_view peek(int skipped = 0) const;
  size_t place() const { return source_.place_of(rest_); }

  /// While this holds, a colon ends a word.
  bool in_header = true;

 private:
  Source& source_;
  std::string_view rest_;
};

/// What stands before `data:`.
struct DlHeader {
  enum class Layout { kFull, kUpperHalf, kLowerHalf, kEdgeList, kNodeList, kCountedNodeList };

  Layout layout = Layout::kFull;
  int rows = 0;
  int columns = 0;
  int matrices = 1;
  /// Whether rows and columns are different things.
  bool has_two_modes = false;
  bool has_diagonal = true;
  bool embeds_row_labels = false;
  bool embeds_column_labels = false;
  std::vector<std::string_view> row_labels;
  std::vector<std::string_view> column_labels;
  std::vector<std::string_view> matrix_labels;
};

DlHeader read_dl_header(const Source& source, DlWords& words);

}  // namespace graphfit::importing
