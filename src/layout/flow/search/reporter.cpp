#include "layout/flow/search/reporter.h"

#include "layout/flow/draft.h"

namespace graphfit::flow {

void Reporter::show_within_limits(const FlowGraph& graph, const Layout& layout) {
  if (!wants_layouts()) return;
  show(std::ssize(layout.edges) > graph.settings().detail.max_edges ? within_limits(graph, layout) : layout);
}

void Reporter::show(const Layout& layout) {
  if (!wants_layouts() || layout.merit <= shown_merit_) return;
  shown_merit_ = layout.merit;
  watcher_.on_layout(layout);
}

Layout finish_board(const Board& board, double most_overflow) {
  return finish(with_ties_favoured(board.graph(), board.arrangement()), board.arrangement(), most_overflow);
}

Layout refine_to_the_end(Refiner& refiner, int64_t work, double heat, Reporter& reporter) {
  constexpr int kParts = 12;
  // The rest of the bar is for the edges outside the layers, and for refilling.
  const Progress progress = reporter.progress.take(0.65);
  const FlowGraph& graph = refiner.board().graph();
  for (int part = 0; part < kParts; ++part) {
    if (part == kParts / 2 && work > 0 && reporter.wants_layouts())
      reporter.show_within_limits(graph, finish_board(refiner.board()));
    const auto at = [&](double first, int done) { return first + (1 - first) * done / kParts; };
    refiner.anneal(work / kParts, at(heat, part), at(heat, part + 1));
    refiner.clear_clutter();
    progress(at(0, part + 1));
  }
  refiner.fill();
  return finish_board(refiner.board());
}

}  // namespace graphfit::flow
