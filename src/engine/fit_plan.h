#pragma once

#include <optional>
#include <string>
#include <vector>

#include "layout/problem.h"
#include "model/clusters.h"
#include "model/project.h"

/// fit() in its three steps, for callers who run the layouts elsewhere, as the page does in Workers:
/// plan_fit, then run_layout for each of run_count(plan.problem) runs, then drawing_of the best.
namespace graphfit {

struct FitPlan {
  /// A copy, in which the highlighted vertices are added to the must-show ones.
  Project project;
  Problem problem;
  /// For each of the problem's vertices, its index in the graph and its label.
  std::vector<int> graph_vertex;
  std::vector<std::vector<std::string>> lines;
  std::vector<std::string> notes;
  /// Null unless the settings ask for clusters.
  std::shared_ptr<const Clusters> clusters{};
  /// The rows of the legend that are kept for the names of the clusters.
  int cluster_rows = 0;
  /// Still empty of vertices and edges. The problem's area is that of the first.
  std::vector<Panel> panels{};
};

/// Whether these edits call for a new layout. New highlights do only if they mark what
/// is left out, or if their keys need room.
bool edits_need_new_layout(const Project& drawn, const Edits& edits);

/// Takes time linear in the graph. Throws UsageError.
FitPlan plan_fit(const Project& project, std::optional<Resume> resume = {});

/// For the final layout and for those on the way to it.
Drawing drawing_of(const FitPlan& plan, const Layout& layout);

}  // namespace graphfit
