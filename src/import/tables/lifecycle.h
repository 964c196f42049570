#pragma once

#include <vector>

#include "import/tables/event_order.h"

/// Some logs have several rows for one step: one when it starts, one when it ends, and perhaps more.
namespace graphfit::importing {

/// Whether the column's first values are all words such as `start` and `complete`, so that it names no activity.
bool holds_phases(const Table& table, int column);

/// Leaves one row for each step in the sorted cases: its last. The step then begins when its first row does.
/// `activities` has a number for each row.
void keep_one_row_a_step(const Table& table, const std::vector<int>& activities, const ColumnSet& taken, Cases& cases,
                         StepTimes& times, Report& report);

}  // namespace graphfit::importing
