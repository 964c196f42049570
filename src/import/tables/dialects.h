#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "import/tables/table.h"

namespace graphfit::importing {

/// A known export: how it is recognised, and what its columns mean.
///
/// A column is written as the export names it, and matched as name_key compares. `A|B` is the first of the two that is
/// there, `=_id` just that name, `*:ID` any that ends so, and `7` the seventh column. `A + B` are several columns,
/// and `Level (*)` in a role is every column called `Level`, whatever follows in brackets.
struct Dialect {
  /// Text that a column holds in one of the first rows.
  struct Mark {
    std::string_view column{};
    std::string_view text{};
  };

  /// The report adds the kind of file, as in "Scopus CSV", unless this ends in "log".
  std::string_view name;
  InputSettings::Table kind = InputSettings::Table::kAuto;
  /// The columns that must all be there. A dialect without any is never recognised; its format's reader sets it.
  std::string_view signs{};
  Mark mark{};
  /// A table whose first rows have this text is not of this dialect.
  Mark contrary_mark{};
  /// If not empty, it cannot be read: why, and what to do.
  std::string_view refusal{};

  // Edges and vertices.
  std::string_view source{};
  std::string_view target{};
  std::string_view id{};
  std::string_view weight{};
  EdgeDirection direction = EdgeDirection::kUnstated;
  /// A row with exactly this value is left out, and with a vertex go its edges.
  Mark skipped_row{};
  /// An undirected edge may have a row from each end, and counts once.
  bool lists_both_ways = false;
  /// Rows may be vertices or edges, and a column's name may carry a type: `born:int`, `:ID(Person)`.
  bool is_property_graph = false;

  // Events. A role that is left empty is guessed.
  std::string_view cases{};
  /// A column whose cells begin with this text and then give the case's id in quotes. The id tells cases apart even if
  /// the names were removed.
  Mark case_id{};
  std::string_view activity{};
  std::string_view time{};
  /// A column of numbers that orders steps with the same time.
  std::string_view tie_break{};
  std::string_view lifecycle{};
  std::string_view correct{};
  /// What cases are called, if a single column names them.
  std::string_view case_noun{};
  bool is_newest_first = false;
  /// For a format with a specification: no column is guessed for a role that the file lacks.
  bool allows_no_guess = false;

  // Groups.
  std::string_view members{};
  /// One for each member, in the same order.
  std::string_view full_names{};
  /// Likewise, or as `full name/id` for some of them.
  std::string_view person_ids{};
  /// Between the members, or between the targets of an edge.
  InputSettings::ListSeparator list_separator = InputSettings::ListSeparator::kAuto;
  /// The list of authors ends in a full stop, and a semicolon stands before the name of a group.
  bool lists_like_pubmed = false;
  /// Rows may have more cells than the header, but only to the right of the members.
  bool has_spare_cells = false;
  /// The rows may begin with a name for which the header has no cell.
  bool has_row_names = false;
};

/// The first dialect whose `signs` are in the header and whose `mark` is in the rows; or null.
const Dialect* recognise_dialect(const Table& table);
/// Whether these column names are enough to recognise a dialect.
bool is_dialect_header(const std::vector<std::string>& cells);

const Dialect& xes_dialect();

/// The columns that the table's dialect has for a role, as far as the table has them. None without a dialect.
std::vector<int> dialect_columns(const Table& table, std::string_view Dialect::*role);
std::optional<int> dialect_column(const Table& table, std::string_view Dialect::*role);
std::optional<int> column_matching(const std::vector<std::string>& header, std::string_view pattern);

/// Such as "Scopus CSV" or, without a dialect, "CSV" and `kind`.
std::string format_name(const Table& table, std::string_view kind);

}  // namespace graphfit::importing
