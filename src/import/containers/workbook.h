#pragma once

#include <deque>
#include <vector>

#include "import/containers/zip.h"
#include "import/tables/table.h"

namespace graphfit::importing {

/// The sheets that `sheet` names, or else a guess; none if the archive is no workbook. Each adds its source to
/// `sources`.
std::vector<Table> read_workbook(const Zip& zip, std::deque<Source>& sources, Report& report);

}  // namespace graphfit::importing
