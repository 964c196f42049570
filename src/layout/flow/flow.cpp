#include "layout/flow/flow.h"

#include "layout/flow/paper.h"
#include "layout/flow/search/fresh.h"

namespace graphfit::flow {

Layout lay_out_by_paper(const Problem& problem, const RunWatcher& /*watcher*/) { return lay_out_in_phases(problem); }

int search_run_count(const Problem& /*problem*/) { return 2; }

Layout search(const Problem& problem, int run, const RunWatcher& watcher) {
  return search_afresh(problem, run, watcher);
}

}  // namespace graphfit::flow
