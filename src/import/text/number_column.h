#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "import/report.h"

namespace graphfit::importing {

/// Empty, or a word for no value such as `NA`.
bool is_missing(std::string_view text);

/// Whether it is a number in some locale's spelling. `NaN` and `inf` are, so that they are refused, not skipped.
bool looks_numeric(std::string_view text);

/// Reads numbers as spreadsheets show them: `1,5`, `1.234,5`, `1 234`, `$12`, `40%`. What `1,234` means depends on the
/// other values, so all are observed before any is read.
class NumberColumn {
 public:
  void observe(std::string_view text, size_t place);

  /// Decides the decimal mark, with a note if that took a guess. Files with semicolons tend to have decimal commas.
  void settle(const Source& source, bool has_semicolons, Report& report);

  std::optional<double> read(std::string_view text) const;

  /// Throws InputError, which ends in `remedy`, unless `text` is a finite number and not negative.
  double read_weight(std::string_view text, const Source& source, size_t place, std::string_view remedy) const;
  /// The same for an edge's weight, which may be negative.
  double read_signed_weight(std::string_view text, const Source& source, size_t place, std::string_view remedy) const;

 private:
  size_t decimal_points_ = 0;
  size_t decimal_commas_ = 0;
  size_t whole_numbers_ = 0;
  Tally doubtful_;
  std::string doubtful_example_;
  char mark_ = '.';
  bool mark_is_given_ = false;
};

}  // namespace graphfit::importing
