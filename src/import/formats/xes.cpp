// XES (IEEE 1849), the event logs of process mining, as a table with a row for each event.

#include "import/formats/xml.h"
#include "import/text/words.h"

namespace graphfit::importing {

Table read_xes(Source& source, pugi::xml_node root, Report& /*report*/) {
  Columns columns(source);
  std::vector<Place> places;
  int trace_number = 0;
  for (const pugi::xml_node trace : root) {
    if (local_name(trace) != "trace") continue;
    // Traces need not have names, nor distinct ones.
    const std::string case_id = std::to_string(++trace_number);
    for (const pugi::xml_node event : trace) {
      if (local_name(event) != "event") continue;
      const int row = static_cast<int>(places.size());
      const Place place = places.emplace_back(place_of(event));
      source.reached(place);
      columns.set("case", row, case_id, place);
      for (const pugi::xml_node field : event) {
        const std::string_view key = attribute_of(field, "key");
        if (!key.empty() && key != "case") columns.set(key, row, attribute_of(field, "value"), place);
      }
    }
  }
  if (places.empty()) source.fail(place_of(root), "this XES log holds no events. Export it again.");
  Table table = table_of_records(source, columns, places, "XES");
  table.evident_kind = InputSettings::Table::kEvents;
  return table;
}

}  // namespace graphfit::importing
