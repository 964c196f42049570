#pragma once

#include <optional>
#include <vector>

#include "import/tables/table.h"

namespace graphfit::importing {

/// The column of step numbers or times, best first by its name and else by its content.
std::optional<int> guess_order_column(const Table& table, int cases, int activities);

/// Sorts the rows of each case, which come in the file's order, by the times or numbers in `column`. Rows that tie
/// keep their order. Throws InputError for a value that is neither.
void sort_events(const Table& table, int column, std::vector<std::vector<int>>& rows_of_case, Report& report);

}  // namespace graphfit::importing
