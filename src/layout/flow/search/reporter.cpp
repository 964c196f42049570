#include "layout/flow/search/reporter.h"

#include "layout/flow/finish.h"

namespace graphfit::flow {

void Reporter::progress(double share) {
  if (watcher_.on_progress) watcher_.on_progress(progress_ = std::max(progress_, share));
}

void Reporter::show(const FlowGraph& graph, const Arrangement& arrangement) {
  if (!wants_layouts()) return;
  const Layout layout = finish(graph, arrangement);
  if (layout.merit <= shown_merit_) return;
  shown_merit_ = layout.merit;
  watcher_.on_layout(layout);
}

Layout refine_to_the_end(Refiner& refiner, int64_t work, double heat, Reporter& reporter, double progress) {
  constexpr int kParts = 12;
  constexpr int kPartsPerLayout = 6;
  const FlowGraph& graph = refiner.board().graph();
  for (int part = 0; part < kParts; ++part) {
    if (part % kPartsPerLayout == 0) reporter.show(graph, refiner.board().arrangement());
    const auto at = [&](double first, int done) { return first + (1 - first) * done / kParts; };
    refiner.anneal(work / kParts, at(heat, part), at(heat, part + 1));
    reporter.progress(at(progress, part + 1));
  }
  refiner.fill();
  return finish(graph, refiner.board().arrangement());
}

}  // namespace graphfit::flow
