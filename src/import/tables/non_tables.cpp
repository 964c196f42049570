#include "import/tables/non_tables.h"

#include <algorithm>
#include <map>

#include "base/utf8.h"
#include "import/tables/vocabulary.h"
#include "import/text/number_column.h"
#include "import/text/unicode.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

constexpr size_t kLinesJudged = 300;
constexpr size_t kBytesJudged = 200'000;

bool begins_with_any(std::string_view line, std::initializer_list<std::string_view> beginnings) {
  return std::any_of(beginnings.begin(), beginnings.end(), [&](std::string_view one) { return line.starts_with(one); });
}

bool is_code_line(std::string_view line) {
  const bool has_call = contains(line, "(");
  if (line.ends_with('{') || (line.starts_with('}') && line.size() < 4) || line.ends_with("*/")) return true;
  if (line.ends_with(';') && (has_call || contains(line, " = ") || contains(line, ": "))) return true;
  if (line.ends_with(':') && begins_with_any(line, {"def ", "class ", "if ", "for ", "while ", "else", "try", "with "}))
    return true;
  const std::string_view first = line.substr(0, line.find_first_of(" ,;\t(="));
  const std::string_view rest = line.substr(first.size());
  const bool assigns = first.size() > 1 && !is_digit(first[0]) && (rest.starts_with(" = ") || rest.starts_with(" <- "));
  const bool calls = first.size() > 2 && rest.starts_with('(') && line.ends_with(')');
  return assigns || calls || (line.starts_with("from ") && contains(line, " import ")) ||
         (line.size() > 3 && line[0] == '\\' && contains(line, "{")) ||
         begins_with_any(line,
                         {"#include", "#define ", "#!/",       "#pragma ", "#if",     "#endif", "import ", "package ",
                          "return ",  "const ",   "function ", "using ",   "export ", "echo ",  "SELECT ", "FROM ",
                          "WHERE ",   "CREATE ",  "INSERT ",   "<?php",    "/*",      "* @"});
}

/// `key: value`, `key=value` and `[section]`.
bool is_setting_line(std::string_view line) {
  if (line.starts_with('[') && line.ends_with(']') && !contains(line, ",")) return true;
  if (line.starts_with("- ")) line.remove_prefix(2);
  const size_t mark = line.find_first_of(":= ,;\t");
  if (mark == kNowhere || !is_letter(line[0])) return false;
  const std::string_view rest = line.substr(mark);
  return rest == ":" || rest.starts_with(": ") || (mark > 2 && (rest.starts_with('=') || rest.starts_with(" = ")));
}

bool is_web_server_line(std::string_view line) {
  return contains(line, "] \"") && contains(line, " HTTP/") && contains(line, " - ");
}

bool is_program_log_line(std::string_view line) {
  const std::vector<std::string_view> words = split(line.substr(0, 80), " ");
  return words.size() > 3 && contains(line.substr(0, 30), ":") &&
         std::any_of(words.begin(), words.begin() + 4, [](std::string_view word) {
           return is_one_of(name_key(word), "info warn warning error debug trace") && !contains(word, ",");
         });
}

/// Prose has many words in small letters; a list of names has few.
bool is_prose_line(std::string_view line) {
  if (contains(line, "。")) return true;
  size_t words = 0;
  size_t small = 0;
  for (std::string_view word : split(line, " ")) {
    word = word.substr(0, word.find_last_not_of(",.;:!?)\"") + 1);
    const auto is_wordy = [](char c) { return is_letter(c) || !is_ascii(c) || c == '\'' || c == '-'; };
    size_t at = 0;
    const bool is_small = word.size() > 1 && kind_of(next_character(word, at)) == CharacterKind::kSmall;
    ++words;
    small += is_small && std::all_of(word.begin(), word.end(), is_wordy) ? 1 : 0;
  }
  return words >= 5 && 5 * small >= 2 * words && !contains(line, "\t");
}

/// How much of a table the first lines are.
struct Shape {
  bool has_known_header = false;
  /// Shares of the rows: with the commonest number of cells, if that is above 1, and with a number among them.
  double even = 0;
  double with_number = 0;
  /// The share of the cells with text that another has too.
  double recurring = 0;
};

Shape shape_of(std::string_view text, Separator separator) {
  Shape shape;
  std::map<size_t, double> rows_of_width;
  std::map<std::string, double> uses;
  double rows = 0;
  double filled = 0;
  for (RowScanner scanner(text, separator, 0); !scanner.at_end() && rows < kLinesJudged;) {
    TextList cells;
    if (scanner.scan(cells, 500) == RowScanner::Line::kUnclosedQuote) break;
    if (cells.bytes() == 0) continue;
    Header words;
    for (size_t cell = 0; cell < cells.size(); ++cell) words.emplace_back(cells[cell]);
    const bool may_be_header = rows < (separator == Separator::kSpace ? 1 : 60) && (rows < 8 || words.size() > 4);
    shape.has_known_header |= may_be_header && names_roles(words);
    ++rows;
    if (words.size() > 1) shape.even = std::max(shape.even, ++rows_of_width[words.size()]);
    shape.with_number += words.size() > 1 && std::any_of(words.begin(), words.end(), looks_numeric) ? 1 : 0;
    for (const std::string& word : words) {
      if (word.empty()) continue;
      ++filled;
      const double count = ++uses[word];
      shape.recurring += count == 2 ? 2 : count > 2 ? 1 : 0;
    }
  }
  shape.even /= std::max(rows, 1.0);
  shape.with_number /= std::max(rows, 1.0);
  shape.recurring /= std::max(filled, 1.0);
  return shape;
}

/// Empty if it may be a table.
std::string_view what_it_is(std::string_view text, Separator separator) {
  std::vector<std::string_view> lines;
  for (std::string_view rest = text; !rest.empty() && lines.size() < kLinesJudged;) {
    const std::string_view line = trim(take_until(rest, "\n"));
    const bool is_comment = begins_with_any(line, {"# ", "% ", "//", "##", "%%", "* "}) || line.size() == 1;
    if (!line.empty() && (!is_comment || line == "}")) lines.push_back(line);
  }
  const auto share = [&](auto test) {
    return static_cast<double>(std::count_if(lines.begin(), lines.end(), test)) /
           static_cast<double>(std::max<size_t>(lines.size(), 1));
  };
  const Shape shape = shape_of(text, separator);
  const bool by_spaces = separator == Separator::kSpace;
  if (shape.has_known_header || (separator == Separator::kTab && shape.even > 0.8)) return {};
  if (share([](std::string_view line) {
        return contains(line, "→") || contains(line, " -> ") || contains(line, " > ");
      }) > 0.6)
    return {};
  if (share(is_web_server_line) > 0.5) return "a web server's log";
  if (by_spaces && share(is_program_log_line) > 0.5) return "a program's log";
  if (shape.even > 0.9 && shape.with_number > 0.9 && !by_spaces) return {};

  // Students' steps are formulas or sentences too, but many students take the same ones.
  const bool is_list = !by_spaces && separator != Separator::kNone && (shape.recurring > 0.7 || shape.even > 0.9);
  const double code = share(is_code_line);
  if (code > (is_list ? 0.9 : 0.25) && !(is_list && shape.recurring > 0.3)) return "source code";
  if (share(is_setting_line) > 0.6 && !is_list) return "a file of settings";
  const double prose = share(is_prose_line);
  const double sentences = share([](std::string_view line) {
    return is_prose_line(line) && (contains(line, ". ") || contains(".!?", line.substr(line.size() - 1)) ||
                                   contains(line, "。") || contains(line, ", "));
  });
  const bool has_bare_separators = share([](std::string_view line) {
                                     const size_t mark = line.find_first_of(",;|");
                                     return mark != kNowhere && mark + 1 < line.size() && line[mark + 1] != ' ';
                                   }) > 0.7;
  if (has_bare_separators || (!by_spaces && shape.recurring > (shape.even > 0.7 ? 0.3 : 0.7))) return {};
  // A document also has headings, lists and examples.
  if (prose > (shape.even > 0.7 ? 0.4 : 0.25) && sentences > 0.1 && prose > code) return "prose";
  return !is_list && code > 0.1 && code + prose > 0.25 ? "source code" : "";
}

}  // namespace

void refuse_non_table(const Source& source, Separator separator) {
  const std::string_view kind = what_it_is(source.text().substr(0, kBytesJudged), separator);
  if (kind.empty()) return;
  const std::string_view remedy = kind.ends_with("log")
                                      ? "Export it as a table with a column each for the case, the step and the time"
                                      : "Open a table, a bibliography, an event log or a graph file";
  source.fail("this looks like " + std::string(kind) + ", which is neither a graph file nor a table. " +
              std::string(remedy) + "; or set table to read it as one all the same.");
}

}  // namespace graphfit::importing
