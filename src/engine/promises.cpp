#include "engine/promises.h"

#include "base/numbers.h"
#include "layout/group_edges.h"
#include "layout/truth.h"
#include "scene/caption.h"
#include "scene/panel_frames.h"

namespace graphfit {
namespace {

/// A sentence that names the settings and edits which may have caused the fault; empty if there are none.
std::string remedies(const Drawing& drawing, const Project& project, bool weight_is_at_fault) {
  const Settings& settings = project.settings;
  std::vector<std::string> wishes;
  if (weight_is_at_fault) wishes.emplace_back("lower the least edge weight");
  if (std::ssize(drawing.edges) >= settings.detail.max_edges) wishes.emplace_back("allow more edges");
  if (wishes.empty()) {
    if (!project.edits.pinned.empty()) wishes.emplace_back("move or release pins");
    if (!project.edits.must_show.empty()) wishes.emplace_back("ask for fewer vertices to be always shown");
    if (settings.layout.max_crossings < LayoutSettings{}.max_crossings) wishes.emplace_back("allow more crossings");
  }
  std::string words;
  for (const std::string& wish : wishes) words += (words.empty() ? " To mend that, " : ", or ") + wish;
  return words.empty() ? "" : words + ".";
}

void note_missing_ties(Drawing& drawing, const Project& project, const std::vector<int>& drawn_as) {
  std::vector<Edge> between;
  for (const Edge& edge : project.graph->edges) {
    if (drawn_as[edge.source] < 0 || drawn_as[edge.target] < 0) continue;
    between.push_back({drawn_as[edge.source], drawn_as[edge.target], edge.weight});
  }
  std::vector<Edge> drawn;
  drawn.reserve(drawing.edges.size());
  for (const DrawnEdge& edge : drawing.edges) drawn.push_back({edge.source, edge.target, edge.weight});
  const bool is_flow = drawing.mode == Mode::kFlow;
  const auto truth_with = [&](const std::vector<Edge>& edges) {
    return truth_of_edges(drawing.vertices.size(), between, edges, is_flow && project.graph->directed);
  };
  const Truth truth = truth_with(drawn);
  if (truth.false_islands == 0 && truth.missing_ties == 0) return;

  std::vector<Edge> allowed = between;
  std::erase_if(allowed, [&](const Edge& edge) { return edge.weight < project.settings.detail.min_edge_weight; });
  const Truth at_best = truth_with(allowed);
  const std::string advice = remedies(drawing, project, at_best.false_islands + at_best.missing_ties > 0);
  // Where no wish is at fault, this is a flow's preview, and the search has yet to draw these edges.
  if (is_flow && advice.empty()) return;

  std::string faults;
  if (truth.false_islands > 0)
    faults = counted(truth.false_islands, "part looks", "parts look") + " cut off although the data connect them";
  if (truth.missing_ties > 0) {
    faults += (faults.empty() ? "" : ", and ") +
              (is_flow ? counted(truth.missing_ties, "heaviest way into or out of a vertex is",
                                 "heaviest ways into or out of a vertex are") +
                             " hidden"
                       : counted(truth.missing_ties, "vertex lacks its", "vertices lack their") + " strongest tie");
  }
  drawing.notes.push_back("The figure may mislead: " + faults + "." + advice);
}

}  // namespace

void note_broken_promises(Drawing& drawing, const FitPlan& plan, const std::vector<int>& drawn_as) {
  const Settings& settings = plan.project.settings;
  const auto shown = static_cast<int>(drawing.vertices.size());
  if (settings.detail.max_vertices != DetailSettings::kAll && shown < settings.detail.max_vertices &&
      shown < std::ssize(plan.problem.vertices)) {
    const int asked_for = std::min(settings.detail.max_vertices, drawing.summary.vertices.total);
    drawing.notes.push_back("Only " + format_grouped(shown) + " of the " + format_grouped(asked_for) +
                            " vertices that were asked for fit with their edges.");
  }
  if (settings.layout.method == Method::kSearch) note_missing_ties(drawing, plan.project, drawn_as);
}

void note_hidden_edges_of_groups(Drawing& drawing, const FitPlan& plan, const Layout& layout) {
  const std::vector<ComparedGroup>& groups = plan.project.graph->groups;
  for (int group = 0; group < std::ssize(groups); ++group) {
    const size_t hidden = hidden_heavy_edges_of(plan.problem, group, layout).size();
    if (hidden == 0) continue;
    drawing.notes.push_back("There is no room for " + std::to_string(hidden) + " of the heaviest edges of \"" +
                            title_of(groups[group]) + "\"." + remedies(drawing, plan.project, false));
  }
}

}  // namespace graphfit
