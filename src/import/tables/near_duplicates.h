#pragma once

#include "import/report.h"
#include "import/text/text_list.h"

namespace graphfit::importing {

/// Ids are text, so `Pay` and `pay.` stay two vertices. In a typed table that is often a slip, and gets a note.
void note_near_duplicates(const NamePool& names, Report& report);

}  // namespace graphfit::importing
