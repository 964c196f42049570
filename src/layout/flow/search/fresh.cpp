#include "layout/flow/search/fresh.h"

#include <cstdio>
#include <deque>
#include <memory>

#include "layout/flow/finish.h"
#include "layout/flow/search/refiner.h"
#include "layout/flow/search/tree_order.h"
#include "layout/flow/search/tune.h"

namespace graphfit::flow {

Layout search_afresh(const Problem& problem, int run, const RunWatcher& watcher) {
  Random random(problem.settings.layout.seed, run);
  std::deque<FlowGraph> graphs;
  std::deque<Appraisal> appraisals;
  std::unique_ptr<Refiner> best;
  double best_merit = -1e300;
  const double W = TUNE(WORK, 30e6);
  for (const Direction direction : directions_to_try(problem)) {
    FlowGraph& graph = graphs.emplace_back(problem, direction);
    graph.spacing.between_lanes = graph.spacing.between_parallel_lanes;
    const Appraisal& appraisal = appraisals.emplace_back(graph);
    for (const double extra : {run % 2 ? 0.3 : 0.7, run % 2 ? 1.2 : 1.9}) {
      const Plan plan = plan_layers(graph, appraisal, graph.spacing.least_channel + extra * graph.font_size(),
                                    TUNE(PSTEPS, 150) * appraisal.expected, random);
      Arrangement tree = order_tree(graph, appraisal, plan, TUNE(OSTEPS, 1000), random);
      const int layers = tree.layers.size() + 2;
      auto refiner = std::make_unique<Refiner>(Board(graph, appraisal, std::move(tree), layers), Random(random.next()));
      refiner->draw_arcs();
      refiner->anneal(W * TUNE(RACE, 0.06), 0.6, 0.8);
      const Layout l = finish(graph, refiner->board().arrangement());
      auto a = refiner->board().account();
      if (TUNE(V, 0))
        fprintf(stderr,
                "run %d dir %d extra %.1f exp %d L %d plan %.1f value %.1f merit %.2f n %zu arcs %d/%zu x %d sq %.1f\n",
                run, (int)direction, extra, appraisal.expected, layers - 2, -plan.energy, refiner->value(), l.merit,
                l.vertices.size(), a.arcs, l.edges.size(), a.crossings, a.squeeze);
      if (l.merit > best_merit) {
        best_merit = l.merit;
        best = std::move(refiner);
      }
    }
  }
  best->anneal(W * 0.75, 0, 1);
  if (TUNE(V, 0))
    fprintf(stderr, " before fill %.2f value %.1f\n", finish(best->board().graph(), best->board().arrangement()).merit,
            best->value());
  best->fill();
  Layout l = finish(best->board().graph(), best->board().arrangement());
  auto a = best->board().account();
  if (TUNE(V, 0))
    fprintf(stderr, " final value %.1f merit %.2f n %zu arcs %d/%zu x %d sq %.1f\n", best->value(), l.merit,
            l.vertices.size(), a.arcs, l.edges.size(), a.crossings, a.squeeze);
  return l;
}

}  // namespace graphfit::flow
