#include "import/tables/preview.h"

#include <algorithm>

#include "import/text/words.h"

namespace graphfit::importing {
namespace {

constexpr size_t kPreviewRows = 5;
/// Later columns are shown only if they have a role.
constexpr int kPreviewColumns = 200;

std::string_view roles_in(InputSettings::Table kind) {
  using Kind = InputSettings::Table;
  switch (kind) {
    case Kind::kEdges:
      return "source-column target-column edge-weight";
    case Kind::kEvents:
      return "case-column activity-column order-column date-column lifecycle-column correct-column";
    case Kind::kTraces:
      return "steps-column count-column correct-column";
    case Kind::kGroups:
      return "members-column group-column";
    case Kind::kVertices:
      return "id-column label-from vertex-weight";
    default:
      return {};
  }
}

std::string shortened(std::string_view cell) {
  const std::string quoted = in_quotes(cell);
  return quoted.substr(1, quoted.size() - 2);
}

}  // namespace

ImportPreview preview_of(const Table& table, InputSettings::Table kind, const Report& report) {
  ImportPreview preview{table.source->name(), {}, {}};
  std::vector<std::string_view> role_of(table.width());
  for (const std::string_view role : split(roles_in(kind), " ")) {
    preview.roles.emplace_back(role);
    const std::string_view chosen = report.last_chosen(role);
    for (const std::string_view name : find_column(table, chosen) ? std::vector{chosen} : split(chosen, " + ")) {
      const std::optional<int> column = find_column(table, name);
      if (column && role_of[*column].empty()) role_of[*column] = role;
    }
  }
  // Giving a column one of these roles makes the table one of that kind.
  for (const char* role : {"source-column", "target-column", "case-column", "activity-column", "members-column"}) {
    const bool may_change = kind != InputSettings::Table::kMatrix && kind != InputSettings::Table::kVertices;
    if (may_change && !is_one_of(role, roles_in(kind))) preview.roles.emplace_back(role);
  }
  for (int column = 0; column < table.width(); ++column) {
    if (column >= kPreviewColumns && role_of[column].empty()) continue;
    PreviewColumn& shown = preview.columns.emplace_back();
    shown.name = table.names[column];
    shown.role = role_of[column];
    for (const Table::Row& row : table.sample().first(std::min(table.rows.size(), kPreviewRows)))
      shown.cells.push_back(shortened(table.cell(row, column)));
  }
  return preview;
}

}  // namespace graphfit::importing
