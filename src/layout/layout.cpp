#include "layout/layout.h"

#include <cassert>

#include "layout/flow/flow.h"
#include "layout/group_edges.h"
#include "layout/network/paper/paper.h"
#include "layout/network/search/search.h"
#include "layout/objective.h"

namespace graphfit {
namespace {

bool by_paper(const Problem& problem) { return problem.settings.layout.method == Method::kPaper; }

Layout by_method_and_mode(const Problem& problem, int run, const RunWatcher& watcher) {
  if (problem.start)
    return by_paper(problem) ? flow::lay_out_by_paper(problem, watcher) : flow::search(problem, run, watcher);
  return by_paper(problem) ? paper::lay_out_network(problem, watcher) : search::lay_out_network(problem, run, watcher);
}

}  // namespace

int run_count(const Problem& problem) {
  if (problem.vertices.empty() || by_paper(problem)) return 1;
  if (problem.start) return flow::search_run_count(problem);
  return search::network_run_count(problem);
}

Layout run_layout(const Problem& problem, int run, const RunWatcher& watcher) {
  if (problem.vertices.empty()) return {};
  // One run is enough to show how the drawing grows.
  Layout layout = by_method_and_mode(problem, run, {watcher.on_progress, run == 0 ? watcher.on_layout : nullptr});
  draw_edges_of_groups(problem, layout);
  assert(broken_rules(problem, layout).empty());
  return layout;
}

}  // namespace graphfit
