#pragma once

#include <map>
#include <string>
#include <vector>

#include "model/import_report.h"
#include "model/records.h"
#include "model/settings/counting_settings.h"

/// The one way from records to a graph.
namespace graphfit::importing {

struct Counting {
  /// With at least one vertex.
  Graph graph;
  std::vector<std::string> notes{};
  /// From the id, and from the label, of each variant to the id of the vertex that it has become.
  std::map<std::string, std::string> merged{};
};

/// Merges, filters, counts, and counts each group that is compared. Throws UsageError for an unknown column, or if
/// nothing is left.
Counting count_records(const Records& records, const CountingSettings& settings);

void replace_counting_notes(ImportReport& report, const std::vector<std::string>& notes);

}  // namespace graphfit::importing
