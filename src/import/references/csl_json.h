#pragma once

#include "import/tables/table.h"

/// CSL-JSON, as Zotero, Pandoc and Crossref write it.
namespace graphfit::importing {

bool is_csl_json(std::string_view json);
Table read_csl_json(Source& source);

}  // namespace graphfit::importing
