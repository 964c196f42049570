#include "project/stored_report.h"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace graphfit {
namespace {

using Json = nlohmann::json;

template <class T, class Write>
Json list_json(const std::vector<T>& items, Write write) {
  Json list = Json::array();
  for (const T& item : items) list.push_back(write(item));
  return list;
}

Json choice_json(const ImportChoice& made) {
  return {{"setting", made.setting}, {"chosen", made.chosen}, {"options", made.options}};
}

Json fix_json(const ImportFix& fix) { return {{"setting", fix.setting}, {"value", fix.value}, {"label", fix.label}}; }

Json warning_json(const ImportWarning& warning) {
  return {{"text", warning.text}, {"fixes", list_json(warning.fixes, fix_json)}};
}

template <class T>
std::vector<T> read_list(const StoredValue& stored, T (*read)(const StoredValue&)) {
  std::vector<T> items;
  items.reserve(stored.size());
  for (size_t i = 0; i < stored.size(); ++i) items.push_back(read(stored.item(i)));
  return items;
}

ImportChoice read_choice(const StoredValue& stored) {
  return {stored["setting"].text(), stored["chosen"].text(), stored["options"].texts()};
}

ImportFix read_fix(const StoredValue& stored) {
  return {stored["setting"].text(), stored["value"].text(), stored["label"].text()};
}

ImportWarning read_warning(const StoredValue& stored) {
  return {stored["text"].text(), read_list(stored["fixes"], read_fix)};
}

}  // namespace

// The previews stay out: a project is passed on, and a table's unused columns may be private.
Json report_json(const ImportReport& report) {
  Json stored = {{"files", report.files},
                 {"format", report.format},
                 {"choices", list_json(report.choices, choice_json)},
                 {"notes", report.notes}};
  if (!report.warnings.empty()) stored["warnings"] = list_json(report.warnings, warning_json);
  return stored;
}

ImportReport read_report(const StoredValue& stored) {
  ImportReport report;
  report.files = stored["files"].texts();
  report.format = stored["format"].text();
  report.choices = read_list(stored["choices"], read_choice);
  report.notes = stored["notes"].texts();
  const std::vector<std::string> names = stored.names();
  if (std::find(names.begin(), names.end(), "warnings") != names.end())
    report.warnings = read_list(stored["warnings"], read_warning);
  return report;
}

}  // namespace graphfit
