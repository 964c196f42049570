#include "import/tables/table.h"

#include <algorithm>

#include "base/errors.h"
#include "import/limits.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

std::optional<int> find_column(const Table& table, std::string_view name) {
  for (int column = 0; column < table.width(); ++column) {
    if (table.names[column] == name) return column;
  }
  for (int column = 0; column < table.width(); ++column) {
    if (same_word(table.names[column], name)) return column;
  }
  const int number = parse_count(name).value_or(0);
  return number >= 1 && number <= table.width() ? std::optional(number - 1) : std::nullopt;
}

int named_column(const Table& table, std::string_view setting, std::string_view name) {
  if (const std::optional<int> column = find_column(table, name)) return *column;
  throw UsageError(std::string(setting) + " is " + in_quotes(name) + ", but " + table.source->name() +
                   " has no such column. It has " + listed(table.names) + ".");
}

}  // namespace

void name_columns(Table& table) {
  size_t width = table.header.size();
  for (const Table::Row& row : table.rows) width = std::max<size_t>(width, row.width);
  // A setting could not tell these from a column's name.
  NamePool taken;
  taken.intern("auto");
  taken.intern("none");
  table.names.clear();
  for (size_t column = 0; column < width; ++column) {
    const std::string number = std::to_string(column + 1);
    std::string name = column < table.header.size() ? replace_all(valid_utf8(table.header[column]), "\n", " ") : "";
    if (name.empty()) name = "column " + number;
    while (taken.find(name)) name += " (" + number + ")";
    taken.intern(name);
    table.names.push_back(std::move(name));
  }
}

Table table_of_records(Source& source, const Columns& columns, const std::vector<Place>& places, std::string format) {
  const std::vector<Column>& all = columns.all();
  if (places.size() > kMostRows) source.fail_past_limit(places[kMostRows], kMostRows, "rows");
  if (uint64_t{places.size()} * all.size() > kMostValues) source.fail_past_limit(0, kMostValues, "cells");
  Table table(source);
  table.format = std::move(format);
  for (const Column& column : all) table.header.push_back(column.name);
  // Records come in order, so each column is read through once.
  std::vector<size_t> next(all.size());
  for (int row = 0; row < std::ssize(places); ++row) {
    table.rows.push_back({static_cast<uint32_t>(table.cells.size()), static_cast<int>(all.size()), places[row]});
    for (size_t column = 0; column < all.size(); ++column) {
      std::string_view value;
      for (size_t& entry = next[column]; entry < all[column].rows.size() && all[column].rows[entry] == row; ++entry)
        value = all[column].values[entry];
      table.cells.add(value);
    }
    check_cell_lengths(table, table.rows.back());
  }
  name_columns(table);
  return table;
}

int pick_column(const Table& table, std::string_view setting, std::string_view value, std::optional<int> guess,
                Report& report) {
  const int column = is_auto(value) ? guess.value_or(table.width()) : named_column(table, setting, value);
  if (column >= table.width()) {
    table.source->fail("no column suits " + std::string(setting) + "; the table has " +
                       (table.names.empty() ? "none" : listed(table.names)) + ". Set " + std::string(setting) +
                       ", or set table or separator to read the file another way.");
  }
  report.choose(setting, table.names[column], table.names);
  return column;
}

std::optional<int> pick_optional_column(const Table& table, std::string_view setting, std::string_view value,
                                        std::optional<int> guess, Report& report) {
  if (value == "none") guess.reset();
  if (value != "none" && !is_auto(value)) guess = named_column(table, setting, value);
  std::vector<std::string> options = table.names;
  options.emplace_back("none");
  report.choose(setting, guess ? table.names[*guess] : "none", options);
  return guess;
}

void check_cell_lengths(const Table& table, const Table::Row& row) {
  for (int column = 0; column < row.width; ++column) {
    if (table.cell(row, column).size() > kLongestCell)
      table.source->fail_past_limit(row.place, kLongestCell, "bytes in a cell");
  }
}

void refuse_wide_rows(const Table& table, int width) {
  for (const Table::Row& row : table.rows) {
    if (row.width <= width) continue;
    table.source->fail(row.place, "this row has " + counted(row.width, "cell") + ", but the table has " +
                                      counted(width, "column") +
                                      ". Put a value that holds the separator in double quotes.");
  }
}

}  // namespace graphfit::importing
