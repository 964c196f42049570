#pragma once

#include <optional>
#include <string_view>

#include "import/tables/table.h"

namespace graphfit::importing {

/// Whether a cell says that an answer is right; nothing if it says neither.
std::optional<bool> verdict_in(std::string_view cell);

/// The column that says so, by the setting or by its name and values; the choice is reported.
std::optional<int> pick_verdict_column(const Table& table, Report& report);

}  // namespace graphfit::importing
