#include "layout/flow/search/fresh.h"

#include <array>
#include <list>
#include <memory>

#include "layout/flow/search/schedule.h"
#include "layout/flow/search/tree_order.h"

namespace graphfit::flow {
namespace {

/// What the plans add to the least channel, in font sizes. Narrow channels make more layers, wide ones calmer edges.
constexpr std::array kChannelAllowances = {0.5, 1.2, 2.0};
constexpr int kSpareLayers = 2;
/// A direction whose greedy plan has less than this share of the other's score gets no trial.
constexpr double kHopefulShare = 0.9;
/// Trials are run cool, at this part of the schedule.
constexpr double kTrialHeat = 0.7;
constexpr double kTrialsShareOfTime = 0.6;
constexpr double kUsualTrials = 7;
/// A short trial overstates what the looks will cost in the end.
constexpr double kWeightOfLooks = 0.7;
/// Left to right is the custom, so downwards has to be better by this share.
constexpr double kHandicapOfDown = 0.003;
/// A graph that fits either way takes the way in which it can breathe.
constexpr double kHandicapOfCramp = 0.02;
constexpr double kHandicapOfJam = 0.08;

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
    // The heaviest vertices are worth a step backwards if no path to them is short enough for the page.
    for (int vertex = 0; vertex < appraisal.expected / 4; ++vertex) {
      if (!selection.shows(vertex) && appraisal.emphasis[vertex] > 1) appraisal.escort(graph, vertex);
    }
  }

  double channel(double allowance) const {
    const double for_every_arc = std::isinf(graph.settings().layout.max_crossings) ? 2 : 1;
    return graph.spacing.least_channel + for_every_arc * allowance * graph.font_size();
  }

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

/// From 0, if the channels can be pleasantly wide, to 1 if they have to be as narrow as can be.
double cramp_of(const Board& board) {
  const FlowGraph& graph = board.graph();
  const int channels = board.arrangement().layer_count() - 1;
  double slack = graph.length - channels * graph.spacing.least_channel;
  for (int layer = 0; layer <= channels; ++layer) slack -= board.band(layer).length;
  return channels > 0 ? std::max(0.0, 1 - slack / (channels * 2 * graph.font_size())) : 0;
}

/// The share of the edges' ends that find no room on the side of their box, where arrowheads then merge.
double jam_of(const Board& board) {
  const FlowGraph& graph = board.graph();
  double needed = kEpsilon;
  double lacking = 0;
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    std::array<double, 2> sides{};
    for (const int index : graph.arcs_at[vertex]) {
      const Arc& arc = graph.arcs[index];
      if (!board.draws(index)) continue;
      sides[board.layer_of(arc.other_end(vertex)) > board.layer_of(vertex) ? 1 : 0] +=
          (arc.target == vertex ? arc.head.height : arc.width) + graph.spacing.between_tracks;
    }
    for (const double side : sides) {
      needed += side;
      lacking += std::max(0.0, side - graph.vertices[vertex].breadth);
    }
  }
  return lacking / needed;
}

/// The wishes met, and then the score less what the board's looks cost. Unlike values, it compares across directions.
using Standing = std::pair<int, double>;

Standing standing_of(Refiner& refiner) {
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
  const double handicap =
      (graph.direction == Direction::kDown ? kHandicapOfDown : 0) +
      (appraisal.may_fit_whole ? kHandicapOfCramp * cramp_of(board) + kHandicapOfJam * jam_of(board) : 0);
  const double loss = kWeightOfLooks * std::max(prices, 0.0) * appraisal.unit / 2;
  return {wishes, score_of(graph, board.arrangement()) / (1 + handicap + loss)};
}

class Race {
 public:
  Race(const Random& random, Reporter& reporter) : random_(random), reporter_(reporter) {}

  /// Ever wider ones, for as long as that helps.
  void try_channels(const Venue& venue) {
    Standing before;
    for (const double allowance : kChannelAllowances) {
      const Standing standing = enter(venue, allowance);
      if (standing < std::exchange(before, standing)) return;
    }
  }

  /// Plans differ by chance, so the best direction and channel get a few more.
  Refiner& decide() {
    for (int left = schedule_for(venue_->graph, venue_->appraisal).rematches; left > 0; --left)
      enter(*venue_, allowance_);
    return *leader_;
  }

 private:
  Standing enter(const Venue& venue, double allowance) {
    std::unique_ptr<Refiner> contender = trial(venue, allowance, random_);
    const Standing standing = standing_of(*contender);
    if (!leader_ || standing > standing_) {
      leader_ = std::move(contender);
      standing_ = standing;
      venue_ = &venue;
      allowance_ = allowance;
    }
    if (trials_ == 0) reporter_.show(venue.graph, leader_->board().arrangement());
    reporter_.progress(kTrialsShareOfTime * std::min(1.0, ++trials_ / kUsualTrials));
    return standing;
  }

  Random random_;
  Reporter& reporter_;
  int trials_ = 0;
  std::unique_ptr<Refiner> leader_;
  Standing standing_;
  const Venue* venue_ = nullptr;
  double allowance_ = 0;
};

}  // namespace

Layout search_afresh(const Problem& problem, int run, Reporter& reporter) {
  std::list<Venue> venues;
  for (const Direction direction : directions_to_try(problem)) venues.emplace_back(problem, direction);
  const Venue& likeliest = venues.back().promise > venues.front().promise ? venues.back() : venues.front();
  if (reporter.wants_layouts()) {
    Random unused(0);
    reporter.show(likeliest.graph, order_tree(likeliest.graph, likeliest.appraisal, likeliest.greedy, 0, unused));
  }

  Race race(Random(problem.settings.layout.seed, run), reporter);
  for (const Venue& venue : venues) {
    if (venue.promise >= kHopefulShare * likeliest.promise || venue.appraisal.has_wishes) race.try_channels(venue);
  }
  Refiner& winner = race.decide();
  const Schedule schedule = schedule_for(winner.board().graph(), winner.board().appraisal());
  return refine_to_the_end(winner, schedule.final_work, 0, reporter, kTrialsShareOfTime);
}

}  // namespace graphfit::flow
