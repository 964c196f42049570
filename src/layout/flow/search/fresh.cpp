#include "layout/flow/search/fresh.h"

#include <array>
#include <cstdio>
#include <list>
#include <memory>

#include "layout/flow/search/schedule.h"
#include "layout/flow/search/tree_order.h"
#include "layout/flow/search/tune.h"
#include "model/reach.h"

namespace graphfit::flow {
namespace {

/// What the plans add to the least channel, in font sizes. Narrow channels make more layers, wide ones calmer edges.
#define kChannelAllowances \
  std::array { TUNE(C0, 0.5), TUNE(C1, 1.2), TUNE(C2, 2.0), TUNE(C3, 0.0) }
constexpr int kSpareLayers = 2;
/// A direction whose greedy plan has less than this share of the other's score gets no trial.
constexpr double kHopefulShare = 0.9;
/// Trials are run cool, at this part of the schedule.
constexpr double kTrialHeat = 0.7;
constexpr double kTrialsShareOfTime = 0.45;
/// Left to right is the custom, so downwards has to be better by this share.
constexpr double kHandicapOfDown = 0.003;

std::vector<int> steps_from_start(const FlowGraph& graph) {
  const Graph shape{true, {}, std::vector<Vertex>(graph.vertices.size()), graph.problem->edges, {}};
  return steps_from(shape, ways_out(shape), graph.start);
}

/// The problem in one direction.
struct Venue {
  Venue(const Problem& problem, Direction direction)
      : graph(without_pins(for_search(FlowGraph(problem, direction)))), appraisal(graph) {
    Random unused(0);
    greedy = plan_layers(graph, appraisal, channel(kChannelAllowances[0]), 0, unused);
    Selection selection{greedy.layer_of, {}};
    for (const Arc& arc : graph.arcs) {
      selection.drawn.push_back(selection.shows(arc.source) && selection.shows(arc.target) ? 1 : 0);
    }
    promise = score_of(graph, selection);
    escort_heavy_vertices_beyond(selection.layer_count());
  }

  /// The heaviest vertices are worth a step backwards if no path to them is short enough for the page.
  void escort_heavy_vertices_beyond(int layers) {
    const std::vector<int> steps = steps_from_start(graph);
    for (int vertex = 0; vertex < appraisal.expected / 4; ++vertex) {
      if (steps[vertex] >= layers && appraisal.emphasis[vertex] > 1) appraisal.escort(graph, vertex);
    }
  }

  double channel(double allowance) const { return graph.spacing.least_channel + allowance * graph.font_size(); }

  FlowGraph graph;
  Appraisal appraisal;
  Plan greedy;
  /// The greedy plan's score if all its arcs could be drawn.
  double promise = 0;
};

std::unique_ptr<Refiner> trial(const Venue& venue, double allowance, Random& random) {
  const Schedule schedule = schedule_for(venue.graph, venue.appraisal);
  const Plan plan = plan_layers(venue.graph, venue.appraisal, venue.channel(allowance), schedule.plan_steps, random);
  Arrangement tree = order_tree(venue.graph, venue.appraisal, plan, schedule.order_steps, random);
  const int layers = static_cast<int>(tree.layers.size()) + kSpareLayers;
  auto refiner =
      std::make_unique<Refiner>(Board(venue.graph, venue.appraisal, std::move(tree), layers), Random(random.next()));
  refiner->insert_wishes();
  refiner->draw_arcs();
  refiner->anneal(schedule.trial_work, kTrialHeat, kTrialHeat);
  return refiner;
}

/// The wishes met, and then the score less what the board's looks cost. Unlike values, it compares across directions.
std::pair<int, double> standing_of(Refiner& refiner) {
  const Board& board = refiner.board();
  const FlowGraph& graph = board.graph();
  const Appraisal& appraisal = board.appraisal();
  int wishes = 0;
  double prices = -refiner.value();
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const bool is_wish = graph.vertices[vertex].must_show;
    wishes += is_wish && board.shows(vertex) ? 1 : 0;
    // The score does not know that heavy vertices count for more than their weight.
    const double share = board.shows(vertex) ? 1 : is_wish ? 0 : 1 - 1 / appraisal.emphasis[vertex];
    prices += share * appraisal.vertex_value[vertex];
  }
  for (int arc = 0; arc < graph.arc_count(); ++arc) prices += board.draws(arc) ? appraisal.arc_value[arc] : 0;
  const double handicap = graph.direction == Direction::kDown ? kHandicapOfDown : 0;
  const double standing = score_of(graph, board.arrangement()) /
                          (1 + handicap + TUNE(LOOKS, 0.7) * std::max(prices, 0.0) * appraisal.unit / 2);
  if (TUNE(V, 0))
    fprintf(stderr, "dir %d L %d score %.2f prices %.1f standing %.2f x %d\n", (int)graph.direction,
            board.layer_count() - 2, score_of(graph, board.arrangement()), prices, standing,
            refiner.board().account().crossings);
  return {wishes, standing};
}

}  // namespace

Layout search_afresh(const Problem& problem, int run, Reporter& reporter) {
  std::list<Venue> venues;
  for (const Direction direction : directions_to_try(problem)) venues.emplace_back(problem, direction);
  const Venue& likeliest = venues.back().promise > venues.front().promise ? venues.back() : venues.front();
  if (reporter.wants_layouts()) {
    Random unused(0);
    reporter.show(likeliest.graph, order_tree(likeliest.graph, likeliest.appraisal, likeliest.greedy, 0, unused));
  }

  Random random(problem.settings.layout.seed, run);
  std::unique_ptr<Refiner> winner;
  std::pair<int, double> best_standing;
  for (double done = 0; const Venue& venue : venues) {
    std::pair<int, double> standing_before;
    if (venue.promise < kHopefulShare * likeliest.promise && !venue.appraisal.has_wishes) continue;
    for (int tried = 0; tried < 3; ++tried) {
      std::unique_ptr<Refiner> contender = trial(venue, kChannelAllowances[tried], random);
      const std::pair<int, double> standing = standing_of(*contender);
      if (!winner || standing > best_standing) {
        winner = std::move(contender);
        best_standing = standing;
      }
      reporter.progress(kTrialsShareOfTime * ++done / 6);
      if (standing < std::exchange(standing_before, standing) && !TUNE(ALL, 0)) break;
    }
  }
  const Schedule schedule = schedule_for(winner->board().graph(), winner->board().appraisal());
  return refine_to_the_end(*winner, schedule.final_work, 0, reporter, kTrialsShareOfTime);
}

}  // namespace graphfit::flow
