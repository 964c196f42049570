#include "app/panels/panels.h"
#include "app/panels/setting_rows.h"
#include "base/numbers.h"
#include "scene/caption.h"

namespace graphfit {
namespace {

using namespace ui;

struct Measure {
  const char* title;
  std::string (*of)(const Summary&);
};

constexpr Measure kMeasures[] = {
    {"Vertices", [](const Summary& summary) { return format_grouped(summary.vertices.shown); }},
    {"Vertex weight", [](const Summary& summary) { return format_percent(summary.vertices); }},
    {"Edges", [](const Summary& summary) { return format_grouped(summary.edges.shown); }},
    {"Edge weight", [](const Summary& summary) { return format_percent(summary.edges); }},
    {"Crossings", [](const Summary& summary) { return format_grouped(summary.crossings); }},
};

void add_table_row(const std::string& title, const std::string& search, const std::string& paper, const Font& font) {
  ImRect row = next_row(22);
  record("comparison:" + title, row, search + " " + paper);
  text(cut_right(row, 76), paper, font, Align::kRight);
  text(cut_right(row, 76), search, font, Align::kRight);
  text(row, title, small());
}

}  // namespace

void add_comparison(Frame& frame) {
  std::optional<Comparison>& comparison = frame.view.comparison;
  if (!comparison) {
    const Button look = {.label = "Compare both methods",
                         .tip = "Fit the graph by each method, and show what each keeps."};
    if (button("compare", add_titled_row("", ""), look)) comparison.emplace(frame.project);
    return;
  }
  if (comparison->error()) return add_paragraph(*comparison->error(), small(theme().danger));
  add_table_row("", "Search", "Paper", {theme().text, Face::kMedium, 12});
  for (const Measure& measure : kMeasures) {
    const auto cell = [&](Method method) {
      const std::optional<Summary>& result = comparison->result(method);
      return result ? measure.of(*result) : "…";
    };
    add_table_row(measure.title, cell(Method::kSearch), cell(Method::kPaper), small(theme().text));
  }
  add_space(4);
}

}  // namespace graphfit
