#include "project/stored_report.h"

#include <nlohmann/json.hpp>

namespace graphfit {

nlohmann::json report_json(const ImportReport& report) {
  nlohmann::json choices = nlohmann::json::array();
  for (const ImportChoice& made : report.choices) {
    choices.push_back({{"setting", made.setting}, {"chosen", made.chosen}, {"options", made.options}});
  }
  return {{"files", report.files}, {"format", report.format}, {"choices", choices}, {"notes", report.notes}};
}

ImportReport read_report(const StoredValue& stored) {
  ImportReport report;
  report.files = stored["files"].texts();
  report.format = stored["format"].text();
  const StoredValue choices = stored["choices"];
  for (size_t i = 0; i < choices.size(); ++i) {
    const StoredValue choice = choices.item(i);
    report.choices.push_back({choice["setting"].text(), choice["chosen"].text(), choice["options"].texts()});
  }
  report.notes = stored["notes"].texts();
  return report;
}

}  // namespace graphfit
