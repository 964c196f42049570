#pragma once

#include <string_view>
#include <vector>

#include "import/tables/table.h"

namespace graphfit::importing {

/// Takes the header, if there is one, out of the rows and names the columns. Drops what is not data: titles above,
/// empty columns to the left, remarks, repeated headers and a row of totals. The last comment may be the header.
void find_header(Table& table, const std::vector<std::string_view>& top_comments, Report& report);

}  // namespace graphfit::importing
