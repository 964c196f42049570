#pragma once

#include <string_view>

#include "import/tables/row_scanner.h"

namespace graphfit::importing {

/// The separator that splits the first rows most evenly, or kNone for a single column.
Separator guess_separator(std::string_view text);

}  // namespace graphfit::importing
