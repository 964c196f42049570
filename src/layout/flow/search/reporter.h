#pragma once

#include <limits>

#include "layout/flow/finish.h"
#include "layout/flow/search/refiner.h"
#include "layout/progress.h"

namespace graphfit::flow {

/// Tells a watcher how a run is getting on, and shows it each layout that is better than the last.
class Reporter {
 public:
  explicit Reporter(const RunWatcher& watcher) : progress(watcher.on_progress), watcher_(watcher) {}

  bool wants_layouts() const { return static_cast<bool>(watcher_.on_layout); }
  /// For a layout that may have too many edges, as the layers ignore `max_edges`. It is cut to the limit first.
  void show_within_limits(const FlowGraph& graph, const Layout& layout);
  /// A layout that keeps the rules and has its merit.
  void show(const Layout& layout);
  void show_only_above(double merit) { shown_merit_ = merit; }

  /// What is left of the bar.
  Progress progress;

 private:
  const RunWatcher& watcher_;
  double shown_merit_ = -std::numeric_limits<double>::infinity();
};

/// As finish(), but it gives up ties last.
Layout finish_board(const Board& board, double most_overflow = kAnyOverflow);

/// Anneals from `heat` (0 for the whole schedule) to the end, fills what room is left and finishes the layout.
Layout refine_to_the_end(Refiner& refiner, int64_t work, double heat, Reporter& reporter);

}  // namespace graphfit::flow
