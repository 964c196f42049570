#include "engine/plan_clusters.h"

#include "layout/objective.h"
#include "model/groups.h"
#include "scene/cluster_names.h"
#include "scene/legend.h"

namespace graphfit {
namespace {

/// Each step of a slider makes a new plan, and in a large graph finding communities takes far longer than the rest.
std::shared_ptr<const Clusters> remembered_clusters(const std::shared_ptr<const Graph>& graph, const std::string& by) {
  static thread_local struct {
    std::weak_ptr<const Graph> graph;
    std::string by;
    std::shared_ptr<const Clusters> clusters;
  } last;
  if (last.graph.lock() != graph || last.by != by)
    last = {graph, by, std::make_shared<const Clusters>(find_clusters(*graph, by))};
  return last.clusters;
}

}  // namespace

void add_clusters(FitPlan& plan) {
  const std::string by = clusters_by(plan.project.settings.style);
  if (by.empty()) return;
  plan.clusters = remembered_clusters(plan.project.graph, by);
  for (size_t candidate = 0; candidate < plan.graph_vertex.size(); ++candidate)
    plan.problem.vertices[candidate].cluster = plan.clusters->of_vertex[plan.graph_vertex[candidate]];
}

int rows_for_cluster_names(const FitPlan& plan) {
  const Project& project = plan.project;
  // In a difference, the colours mean something else.
  if (!plan.clusters || shows_difference(*project.graph, project.settings)) return 0;
  const int most = std::min(count_within_cover(plan.problem, kTightCover), project.settings.detail.max_vertices);
  std::vector<int> likely;
  for (const int candidate : heaviest_candidates(plan.problem, most)) likely.push_back(plan.graph_vertex[candidate]);
  const std::string by = clusters_by(project.settings.style);
  const DrawnClusters clusters{by, named_clusters(*project.graph, project.edits, by, *plan.clusters, likely)};
  std::vector<int> numbers;
  numbers.reserve(likely.size());
  for (const int vertex : likely) numbers.push_back(plan.clusters->of_vertex[vertex]);
  return rows_for_colour_keys(colour_clusters(clusters, numbers, project.settings.style.palette), project.settings);
}

}  // namespace graphfit
