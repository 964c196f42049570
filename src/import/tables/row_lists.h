#pragma once

#include <string>
#include <vector>

#include "import/tables/cell_lists.h"

namespace graphfit::importing {

/// Where each row keeps its steps or members: in one cell, or across the cells from `first` on.
class RowLists {
 public:
  /// Reports the list separator if the items are in one cell.
  RowLists(const Table& table, int first, Report& report);

  bool is_across() const { return end_ > first_ + 1; }
  bool holds(int column) const { return column >= first_ && column < end_; }
  std::vector<std::string> items(const Table::Row& row) const;

 private:
  const Table& table_;
  int first_;
  int end_;
  ListSeparator separator_ = ListSeparator::kNone;
};

/// The first column of a row's list where no header says: the second if the first holds a distinct name for each row.
int first_list_column(const Table& table);

/// Whether the rows are lists of words that recur from row to row and column to column.
bool has_lists_across(const Table& table);

}  // namespace graphfit::importing
