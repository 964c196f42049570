#include "engine/selection_rule.h"

#include <limits>

#include "base/numbers.h"
#include "model/graph_edges.h"
#include "model/nouns.h"
#include "model/reach.h"
#include "scene/caption.h"
#include "text/measure.h"

namespace graphfit {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// What vertices are ranked by: their weight or, if all have the same, that of their edges.
struct Measure {
  std::vector<double> values;
  bool by_edges = false;
};

/// The shown vertices by the reason for which they are there.
struct Census {
  /// No vertex that could have been shown outweighs one of these.
  int top = 0;
  int connectors = 0;
  int chosen = 0;
  int others = 0;
  double lightest_top = kInfinity;
  double heaviest_top = -kInfinity;
  /// The heaviest that could have been shown and is not.
  double cut = -kInfinity;
  /// Never-show vertices that would be among the top.
  int barred = 0;
};

Measure measure_of(const Graph& graph) {
  Measure measure;
  measure.values.reserve(graph.vertices.size());
  for (const Vertex& vertex : graph.vertices) measure.values.push_back(vertex.weight);
  std::vector<double>& values = measure.values;
  measure.by_edges = std::adjacent_find(values.begin(), values.end(), std::not_equal_to()) == values.end();
  if (!measure.by_edges) return measure;
  std::fill(values.begin(), values.end(), 0);
  for (const Edge& edge : graph.edges) {
    values[edge.source] += edge.weight;
    values[edge.target] += edge.weight;
  }
  return measure;
}

std::vector<bool> within_focus(const Graph& graph, std::optional<int> focus, int most_steps) {
  std::vector<bool> within(graph.vertices.size(), true);
  if (!focus) return within;
  const std::vector<int> steps =
      steps_from(graph, {graph.vertices.size(), graph.edges, Incidence::Kind::kBoth}, *focus);
  for (size_t i = 0; i < steps.size(); ++i) within[i] = steps[i] != kUnreached && steps[i] <= most_steps;
  return within;
}

Census take_census(Drawing& drawing, const Project& project, const Measure& measure, std::optional<int> focus) {
  const Graph& graph = *project.graph;
  const Edits& edits = project.edits;
  const std::vector<int> drawn_as = drawn_indices(graph, drawing);
  const std::vector<bool> within = within_focus(graph, focus, edits.focus_steps);
  Census census;
  std::vector<double> barred;
  for (size_t vertex = 0; vertex < within.size(); ++vertex) {
    if (!within[vertex] || drawn_as[vertex] >= 0) continue;
    if (edits.never_show.contains(graph.vertices[vertex].id)) {
      barred.push_back(measure.values[vertex]);
    } else {
      census.cut = std::max(census.cut, measure.values[vertex]);
    }
  }
  for (DrawnVertex& vertex : drawing.vertices) {
    const double value = measure.values[vertex.vertex];
    vertex.connector &= value <= census.cut;
    if (vertex.connector) {
      ++census.connectors;
    } else if (within[vertex.vertex] && value >= census.cut) {
      ++census.top;
      census.lightest_top = std::min(census.lightest_top, value);
      census.heaviest_top = std::max(census.heaviest_top, value);
    } else {
      const bool asked_for =
          edits.must_show.contains(vertex.id) || edits.pinned.contains(vertex.id) || vertex.vertex == focus;
      ++(asked_for ? census.chosen : census.others);
    }
  }
  const double least = project.settings.detail.min_vertex_weight;
  const double bound = census.cut < least ? least : census.lightest_top;
  for (const double value : barred) census.barred += census.cut == -kInfinity || value >= bound ? 1 : 0;
  return census;
}

/// "the 150 with most papers", "the heaviest"
std::string leading(int count, const std::string& unit, const Measure& measure) {
  const std::string number = count == 1 ? "" : format_grouped(count) + " ";
  if (measure.by_edges) return "the " + number + "best connected";
  if (unit.empty()) return "the " + number + "heaviest";
  return "the " + (count == 1 ? "one " : number) + "with most " + unit;
}

SelectionRule top_words(const Census& census, const Project& project, const Measure& measure) {
  const Noun weight = nouns_in_force(*project.graph, project.settings.style).weight;
  const std::string& unit = weight.many;
  const std::string count = format_grouped(census.top);
  const double least = project.settings.detail.min_vertex_weight;
  const std::string best = measure.by_edges ? " best connected" : " heaviest";
  if (!measure.by_edges && census.cut < least && census.lightest_top >= least) {
    const std::string bound = format_exact(least);
    const std::string words = unit.empty() ? " of weight " + bound + " or more"
                                           : " with at least " + bound + " " + (least == 1 ? weight.one : unit);
    return {"the " + count + words, "the " + count + best};
  }
  if (census.heaviest_top == census.cut) {
    return {count + " from among equals", count + " among equals"};
  }
  const std::string full = leading(census.top, unit, measure);
  if (census.lightest_top > census.cut) return {full, leading(census.top, {}, measure)};
  const std::string tied = measure.by_edges ? "as well connected as the last"
                                            : (unit.empty() ? "of weight " : "with ") + format_weight(census.cut);
  return {full + " (some " + tied + " are left out)", count + " of the" + best};
}

SelectionRule connector_words(int count, const Noun& vertex) {
  const bool people = vertex.one == "author" || vertex.one == "person" || vertex.one == "student";
  return {
      format_grouped(count) + (people ? " who" : " that") + (count == 1 ? " connects" : " connect") + " them (dashed)",
      counted(count, "connector", "connectors") + " (dashed)"};
}

SelectionRule joined(const std::vector<SelectionRule>& parts) {
  SelectionRule rule;
  for (const SelectionRule& part : parts) {
    const bool first = &part == &parts.front();
    rule.full += (first ? "" : &part == &parts.back() ? ", and " : ", ") + part.full;
    rule.brief += (first ? "" : ", ") + part.brief;
  }
  return rule;
}

}  // namespace

SelectionRule state_selection_rule(Drawing& drawing, const Project& project) {
  const Graph& graph = *project.graph;
  const Edits& edits = project.edits;
  const std::optional<int> focus = edits.focus.empty() ? std::nullopt : find_vertex(graph, edits.focus);
  const Measure measure = measure_of(graph);
  const Census census = take_census(drawing, project, measure, focus);
  if (drawing.vertices.size() == graph.vertices.size() || drawing.vertices.empty()) return {};

  std::vector<SelectionRule> parts;
  if (census.top > 0) {
    SelectionRule top = census.cut == -kInfinity ? SelectionRule{"all", "all"} : top_words(census, project, measure);
    if (focus) {
      const std::string around = " within " + counted(edits.focus_steps, "step", "steps") + " of " +
                                 quoted_name(graph.vertices[*focus], edits, project.settings.labels);
      top = {top.full + around, top.brief + around};
    }
    if (census.barred > 0) {
      const std::string but = " but for " + format_grouped(census.barred);
      top = {top.full + but + " left out by choice", top.brief + but};
    }
    parts.push_back(top);
  }
  const auto add = [&](const std::string& words) { parts.push_back({words, words}); };
  if (census.chosen > 0) add(format_grouped(census.chosen) + " shown by choice");
  if (census.others > 0 && census.top > 0) add(counted(census.others, "other", "others"));
  if (census.others > 0 && census.top == 0) add(format_grouped(census.others) + " not chosen by rank");
  if (census.connectors > 0)
    parts.push_back(connector_words(census.connectors, nouns_in_force(graph, project.settings.style).vertex));
  return joined(parts);
}

}  // namespace graphfit
