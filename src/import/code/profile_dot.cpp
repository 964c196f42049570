#include "import/code/profile_dot.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/numbers.h"
#include "import/code/call_graph.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

using LabelLines = std::vector<std::string_view>;

/// Copies, since the columns are about to change. Empty if there is no such column.
std::vector<std::string> texts_of(const Columns& columns, std::string_view name, size_t count) {
  for (const Column& column : columns.all()) {
    if (column.name != name) continue;
    const std::vector<std::string_view> values = values_by_row(column, count);
    return {values.begin(), values.end()};
  }
  return std::vector<std::string>(count);
}

bool mentions_percent(const Columns& columns) {
  return std::any_of(columns.all().begin(), columns.all().end(), [](const Column& column) {
    for (size_t entry = 0; column.name == "label" && entry < std::min<size_t>(column.rows.size(), 5); ++entry) {
      if (column.values[entry].ends_with("%)") || contains(column.values[entry], "%)\n")) return true;
    }
    return false;
  });
}

bool is_percent(std::string_view line) { return line.ends_with('%') && parse_number(line.substr(0, line.size() - 1)); }

/// The number that the text begins with; times in seconds and sizes in bytes.
double measurement_in(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, double>, 11> kUnits = {{{"ns", 1e-9},
                                                                           {"us µs μs", 1e-6},
                                                                           {"ms", 1e-3},
                                                                           {"min mins", 60},
                                                                           {"hr hrs", 3600},
                                                                           {"day days", 86'400},
                                                                           {"kb", 0x1p10},
                                                                           {"mb", 0x1p20},
                                                                           {"gb", 0x1p30},
                                                                           {"tb", 0x1p40},
                                                                           {"pb", 0x1p50}}};
  text = trim(text);
  text = text.substr(0, text.find_first_of(" \\\n"));
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789.-"));
  double value = parse_number(digits.substr(0, 50)).value_or(0);
  for (const auto& [names, factor] : kUnits) {
    // A division by a power of ten gives the nearest number to 0.03, where a product would not.
    if (is_one_of(text.substr(digits.size()), names))
      value = factor < 1 ? value / std::round(1 / factor) : value * factor;
  }
  return value;
}

std::string joined_lines(const LabelLines& lines, size_t count, std::string_view joint) {
  std::string text;
  for (size_t line = 0; line < count; ++line) text.append(line > 0 ? joint : "").append(lines[line]);
  return text;
}

void set_function(RawGraph& graph, int row, std::string_view name, double total, double self) {
  const size_t place = graph.vertices[row].place;
  graph.vertex_columns.set("label", row, name, place);
  graph.vertex_columns.set("weight", row, format_exact(std::abs(total)), place);
  graph.vertex_columns.set("self", row, format_exact(std::abs(self)), place);
}

/// A call of gprof2dot's with a count but no share took too little time to measure.
void weigh_calls(RawGraph& graph, bool in_percent) {
  const std::vector<std::string> labels = texts_of(graph.edge_columns, "label", graph.edges.size());
  in_percent &=
      std::any_of(labels.begin(), labels.end(), [](const std::string& label) { return contains(label, "%"); });
  for (int row = 0; row < std::ssize(labels); ++row) {
    const double weight = in_percent && !contains(labels[row], "%") ? 0 : measurement_in(labels[row]);
    graph.edge_columns.set("weight", row, format_exact(weight), graph.edges[row].place);
  }
  graph.nouns = function_nouns();
}

/// Its labels are the name, the total share, the own share in brackets, and the calls.
bool read_as_gprof2dot(RawGraph& graph, const std::vector<std::string>& labels) {
  std::vector<size_t> totals;
  for (const std::string& label : labels) {
    const LabelLines lines = split(label, "\n");
    const size_t total = std::find_if(lines.begin(), lines.end(), is_percent) - lines.begin();
    if (total == 0 || total + 1 >= lines.size() || !lines[total + 1].starts_with('(') ||
        !lines[total + 1].ends_with("%)"))
      return false;
    totals.push_back(total);
  }
  for (int row = 0; row < std::ssize(labels); ++row) {
    const LabelLines lines = split(labels[row], "\n");
    const size_t total = totals[row];
    set_function(graph, row, joined_lines(lines, total, "\n"), measurement_in(lines[total]),
                 measurement_in(lines[total + 1].substr(1)));
  }
  weigh_calls(graph, true);
  return true;
}

/// Its functions are `N1`, `N2` and so on, with labels that end in `1s (10%)` for their own time and `of 9s (90%)` for
/// the total, if that differs. The other vertices are the legend and tags such as `N1_0`.
bool read_as_pprof(RawGraph& graph, const std::vector<std::string>& labels) {
  const std::vector<std::string> clusters = texts_of(graph.vertex_columns, "cluster", labels.size());
  const std::vector<std::string> tooltips = texts_of(graph.vertex_columns, "tooltip", labels.size());
  std::vector<bool> is_function;
  std::vector<bool> id_is_function(graph.ids().size());
  for (size_t row = 0; row < labels.size(); ++row) {
    const std::string_view id = graph.ids()[graph.vertices[row].id];
    is_function.push_back(id.starts_with('N') && all_digits(id.substr(1)));
    id_is_function[graph.vertices[row].id] = is_function.back();
    const bool fits =
        is_function.back()
            ? contains(labels[row], "\n") && (labels[row].ends_with("%)") || labels[row].ends_with("\n0"))
            : clusters[row] == "cluster_L" || id == "Legend" || (id.starts_with('N') && contains(id, "_"));
    if (!fits) return false;
  }
  for (int row = 0; row < std::ssize(labels); ++row) {
    if (!is_function[row]) continue;
    const LabelLines lines = split(labels[row], "\n");
    if (lines.size() < 2) continue;
    const size_t own = lines.size() - (lines.size() > 2 && lines.back().starts_with("of ") ? 2 : 1);
    const size_t of = lines.back().find("of ");
    // The label has a line for each part of the name, and the tooltip has it whole.
    const std::string name =
        tooltips[row].empty() ? joined_lines(lines, own, ".") : tooltips[row].substr(0, tooltips[row].rfind(" ("));
    set_function(graph, row, name.substr(name.substr(0, name.find_first_of("([< ")).rfind('/') + 1),
                 measurement_in(lines.back().substr(of == kNowhere ? 0 : of + 3)), measurement_in(lines[own]));
  }
  std::vector<bool> is_call;
  is_call.reserve(graph.edges.size());
  for (const RawEdge& edge : graph.edges) is_call.push_back(id_is_function[edge.source] && id_is_function[edge.target]);
  graph.keep_only(is_function, is_call);
  weigh_calls(graph, false);
  return true;
}

}  // namespace

std::optional<std::string> read_as_profile(RawGraph& graph) {
  if (graph.direction != EdgeDirection::kDirected || !mentions_percent(graph.vertex_columns)) return std::nullopt;
  const std::vector<std::string> labels = texts_of(graph.vertex_columns, "label", graph.vertices.size());
  if (read_as_gprof2dot(graph, labels)) return "gprof2dot DOT";
  if (read_as_pprof(graph, labels)) return "pprof DOT";
  return std::nullopt;
}

}  // namespace graphfit::importing
