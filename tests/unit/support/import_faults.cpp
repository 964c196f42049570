#include "support/import_faults.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "base/errors.h"
#include "import/text/words.h"
#include "model/settings/table.h"

namespace graphfit {
namespace {

bool is_weight(double weight) { return std::isfinite(weight) && weight >= 0; }

std::string vertex_fault(const Graph& graph) {
  if (graph.vertices.empty()) return "no vertices";
  if (graph.start && (*graph.start < 0 || *graph.start >= std::ssize(graph.vertices))) return "the start is no vertex";
  std::set<std::string_view> ids;
  for (const Vertex& vertex : graph.vertices) {
    if (!ids.insert(vertex.id).second) return "a repeated id";
    if (!is_valid_utf8(vertex.id) || !is_valid_utf8(vertex.label)) return "a vertex's text is not UTF-8";
    if (!is_weight(vertex.weight) || !is_weight(vertex.size.width) || !is_weight(vertex.size.height))
      return "a bad vertex weight or size";
  }
  for (const Attribute& attribute : graph.attributes) {
    if (attribute.values.size() != graph.vertices.size()) return "an attribute of the wrong length";
    if (!is_valid_utf8(attribute.name) || !std::all_of(attribute.values.begin(), attribute.values.end(), is_valid_utf8))
      return "an attribute is not UTF-8";
  }
  return {};
}

std::string edge_fault(const Graph& graph) {
  std::set<std::pair<int, int>> pairs;
  for (const Edge& edge : graph.edges) {
    const auto [low, high] = std::minmax(edge.source, edge.target);
    if (low < 0 || high >= std::ssize(graph.vertices) || low == high) return "a loop or a loose end";
    if (!(graph.directed ? pairs.emplace(edge.source, edge.target) : pairs.emplace(low, high)).second)
      return "parallel edges";
    if (!is_weight(edge.weight)) return "a bad edge weight";
  }
  return {};
}

std::string side_array_fault(const Graph& graph) {
  for (const std::vector<double>* values : {&graph.loops, &graph.ends}) {
    if (!values->empty() && values->size() != graph.vertices.size()) return "loops or ends of the wrong length";
    if (!std::all_of(values->begin(), values->end(), is_weight)) return "a bad weight of a loop or an end";
  }
  for (const size_t length : {graph.seconds.size(), graph.negative.size()}) {
    if (length != 0 && length != graph.edges.size()) return "times or signs of the wrong length";
  }
  for (const int step : graph.commonest_trace.steps) {
    if (step < 0 || step >= std::ssize(graph.vertices)) return "a step of the commonest trace is no vertex";
  }
  return {};
}

std::string report_fault(const ImportReport& report) {
  if (report.format.empty()) return "no format";
  if (!std::all_of(report.notes.begin(), report.notes.end(), is_valid_utf8)) return "a note is not UTF-8";
  Settings settings;
  for (const ImportChoice& choice : report.choices) {
    if (std::count(choice.options.begin(), choice.options.end(), choice.chosen) != 1)
      return "the choice for " + choice.setting + " is not one option";
    for (const std::string& option : choice.options) {
      if (!is_valid_utf8(option)) return "an option is not UTF-8";
      try {
        set_setting(settings, choice.setting, option);
      } catch (const UsageError& error) {
        return error.what();
      }
    }
  }
  return {};
}

}  // namespace

bool is_valid_utf8(std::string_view text) { return importing::valid_utf8(text) == text; }

std::string import_fault(const Imported& imported) {
  for (const std::string& fault : {vertex_fault(imported.graph), edge_fault(imported.graph),
                                   side_array_fault(imported.graph), report_fault(imported.report)}) {
    if (!fault.empty()) return fault;
  }
  return {};
}

}  // namespace graphfit
