#include "layout/layout.h"

#include "base/errors.h"
#include "layout/flow/flow.h"
#include "layout/network/paper/paper.h"
#include "layout/network/search/search.h"

namespace graphfit {
namespace {

/// With so few vertices shown, the paper's method is quick, and one vertex more can put it ahead.
constexpr size_t kMostToCheckPaper = 60;

Layout search_network(const Problem& problem, int run, const RunWatcher& watcher) {
  Layout layout = search::lay_out_network(problem, run, watcher);
  const bool shows_all =
      layout.vertices.size() == problem.vertices.size() && layout.edges.size() == problem.edges.size();
  if (run != 1 || problem.earlier || shows_all || layout.vertices.size() > kMostToCheckPaper) return layout;
  return search::caught_up_with(paper::lay_out_network(problem, {}), problem, std::move(layout));
}

bool by_paper(const Problem& problem) { return problem.settings.layout.method == Method::kPaper; }

}  // namespace

int run_count(const Problem& problem) {
  if (problem.vertices.empty() || by_paper(problem)) return 1;
  if (problem.start) return flow::search_run_count(problem);

  return search::network_run_count(problem);
}

Layout run_layout(const Problem& problem, int run, const RunWatcher& watcher) {
  if (problem.vertices.empty()) return {};
  if (problem.start) {
    return by_paper(problem) ? flow::lay_out_by_paper(problem, watcher) : flow::search(problem, run, watcher);
  }

  if (by_paper(problem)) {
    return paper::lay_out_network(problem, watcher);
  }

  return search_network(problem, run, watcher);
}

}  // namespace graphfit
