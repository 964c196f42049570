#pragma once

#include <variant>

#include "import/raw/raw_graph.h"
#include "import/report.h"
#include "import/tables/table.h"

/// The readers, one a format. Each names its format in the report, may overwrite the source's text, and throws
/// InputError for a file that is not in its format.
namespace graphfit::importing {

/// A table becomes a graph only once its kind is known, which can depend on the other files.
using Content = std::variant<RawGraph, Table>;

/// GraphML, GEXF or XES.
Content read_xml(Source& source, Report& report);
/// A graph, or a table for a plain list of records.
Content read_json(Source& source, Report& report);
Content read_gml(Source& source, Report& report);
Content read_dot(Source& source, Report& report);
Content read_pajek(Source& source, Report& report);
Content read_matrix_market(Source& source, Report& report);
Content read_bibtex(Source& source, Report& report);
/// RIS, and the tagged text of Web of Science and PubMed.
Content read_tagged_references(Source& source, Report& report);
Content read_delimited(Source& source, Report& report);

using Reader = Content (*)(Source&, Report&);

/// By the content; the extension decides only where that is not telling. Throws InputError for a format that is known
/// but not read, since it would be misread as a table.
Reader detect_format(const Source& source);

}  // namespace graphfit::importing
