#pragma once

#include "import/tables/row_scanner.h"
#include "import/text/source.h"

namespace graphfit::importing {

/// Throws InputError if the text is prose, source code or the like, which `separator` would only seem to make a table.
void refuse_non_table(const Source& source, Separator separator);

}  // namespace graphfit::importing
