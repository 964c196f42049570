#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "import/tables/table.h"

namespace graphfit::importing {

using ListSeparator = InputSettings::ListSeparator;

/// What separates the items in a column's cells: kNone if too few cells seem to hold a list.
ListSeparator guess_list_separator(const Table& table, int column);

/// The setting, or else what the format settles, or else the guess; the choice is reported.
ListSeparator pick_list_separator(const Table& table, int column, Report& report);

/// With kComma, `Euler, L., Gauss, C. F. and Ada Lovelace` has three items. `['a', 'b']`, as pandas saves a list, has
/// two.
std::vector<std::string> split_list(std::string_view cell, ListSeparator separator);

}  // namespace graphfit::importing
