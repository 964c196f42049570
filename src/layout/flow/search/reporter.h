#pragma once

#include "layout/flow/search/refiner.h"

namespace graphfit::flow {

/// Tells a watcher how a run is getting on, and shows it each layout that is better than the last.
class Reporter {
 public:
  explicit Reporter(const RunWatcher& watcher) : watcher_(watcher) {}

  bool wants_layouts() const { return static_cast<bool>(watcher_.on_layout); }
  void progress(double share);
  void show(const FlowGraph& graph, const Arrangement& arrangement);
  void show_only_above(double merit) { shown_merit_ = merit; }

 private:
  const RunWatcher& watcher_;
  double progress_ = 0;
  double shown_merit_ = -1;
};

/// Anneals from `heat` (0 for the whole schedule) to the end, fills what room is left and finishes the layout. Reports
/// progress from `progress` to 1.
Layout refine_to_the_end(Refiner& refiner, int64_t work, double heat, Reporter& reporter, double progress);

}  // namespace graphfit::flow
