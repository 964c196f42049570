#include "import/tables/separator.h"

#include <algorithm>
#include <map>

#include "import/limits.h"
#include "import/tables/vocabulary.h"
#include "import/text/number_column.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

constexpr size_t kSampleBytes = 1U << 20U;
constexpr int kSampleRows = 300;

/// How well one separator splits the sample. Shares are of the rows, less a title above them.
struct Fit {
  double split = 0;
  double even = 0;
  double stray_quotes = 0;
  double ends_in_number = 0;
  size_t usual_width = 0;
  bool names_roles = false;

  double score() const { return split + even / 2 - stray_quotes + (names_roles ? 1 : 0); }
};

Fit fit_of(std::string_view text, Separator separator) {
  RowScanner scanner(text, separator, 0);
  std::map<size_t, int> rows_of_width;
  Fit fit;
  int rows = 0;
  int titles = 0;
  while (!scanner.at_end() && rows < kSampleRows) {
    TextList cells;
    const RowScanner::Line line = scanner.scan(cells, kMostColumns);
    if (line == RowScanner::Line::kUnclosedQuote) break;
    if (cells.size() <= 1 && cells.bytes() == 0) continue;
    if (rows == 0 && cells.size() == 1 && ++titles <= 10) continue;
    std::vector<std::string> words;
    for (size_t cell = 0; cell < cells.size() && rows < 8 && separator != Separator::kSpace; ++cell)
      words.emplace_back(cells[cell]);
    fit.names_roles |= names_roles(words);
    ++rows;
    ++rows_of_width[cells.size()];
    fit.ends_in_number += looks_numeric(cells[cells.size() - 1]) ? 1 : 0;
  }
  // A single line that splits, below several that do not, is too little to take those for a title.
  const double count = std::max(rows + (rows > titles || fit.names_roles ? 0.01 : 1.0) * titles, 1.0);
  for (const auto& [width, number] : rows_of_width) {
    if (width < 2) continue;
    fit.split += number / count;
    if (number / count > fit.even) fit.usual_width = width;
    fit.even = std::max(fit.even, number / count);
  }
  fit.stray_quotes = std::min(1.0, static_cast<double>(scanner.stray_quotes()) / count);
  fit.ends_in_number /= count;
  return fit;
}

bool has_only_decimal_commas(std::string_view text) {
  for (size_t at = text.find(','); at != kNowhere; at = text.find(',', at + 1)) {
    if (at == 0 || at + 1 == text.size() || !is_digit(text[at - 1]) || !is_digit(text[at + 1])) return false;
  }
  return true;
}

}  // namespace

Separator guess_separator(std::string_view text) {
  text = text.substr(0, kSampleBytes);
  const std::string_view first_line = trim(trim(text).substr(0, trim(text).find('\n')));
  if (first_line.find_first_of(",;\t|") == kNowhere && (names_members(first_line) || names_path(first_line))) {
    const bool is_title = fit_of(text, Separator::kComma).names_roles || fit_of(text, Separator::kTab).names_roles;
    if (!is_title) return Separator::kNone;
  }
  // A comma is common inside cells and a tab is rare, so the earlier wins a tie.
  Separator best = Separator::kNone;
  Fit best_fit;
  for (const Separator separator : {Separator::kTab, Separator::kSemicolon, Separator::kComma, Separator::kBar}) {
    const Fit fit = fit_of(text, separator);
    if (separator == Separator::kTab && fit.split > 0.9) return separator;
    if (fit.split >= 0.5 && fit.score() > best_fit.score()) {
      best = separator;
      best_fit = fit;
    }
  }
  if (best_fit.names_roles) return best;
  const Fit spaces = fit_of(text, Separator::kSpace);
  const bool commas_are_decimal = best == Separator::kComma && best_fit.usual_width == 2 && spaces.usual_width >= 3 &&
                                  spaces.ends_in_number > 0.5 && has_only_decimal_commas(text);
  const bool tabs_and_spaces = best == Separator::kTab && spaces.even > best_fit.split;
  if (commas_are_decimal || tabs_and_spaces || (contains(text, " {'") && spaces.even > 0.9)) return Separator::kSpace;
  if (best != Separator::kNone) return best;
  if (contains(text, " -> ") || contains(text, "→") || contains(text, " > ")) return Separator::kNone;
  return spaces.split >= 0.5 ? Separator::kSpace : Separator::kNone;
}

}  // namespace graphfit::importing
