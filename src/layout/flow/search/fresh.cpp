#include "layout/flow/search/fresh.h"

#include <array>

#include "layout/flow/finish.h"
#include "layout/flow/search/orientation.h"
#include "layout/flow/search/schedule.h"
#include "layout/flow/search/tree_order.h"

namespace graphfit::flow {
namespace {

/// What the plans add to the least channel, in font sizes. Narrow channels make more layers, wide ones calmer edges.
constexpr std::array kChannelAllowances = {0.5, 1.2, 2.0};
/// Empty layers after the plan's, for vertices to move into.
constexpr int kSpareLayers = 2;
/// An orientation whose estimate is less than this share of the best one's gets no trial.
constexpr double kLeastShareForTrial = 0.9;
/// Each further trial expects this share of the vertices. Finer steps would drown in the trials' noise.
constexpr double kCountStep = 0.85;
/// Trials anneal at one low temperature: that of this point in the schedule, from 0 to 1.
constexpr double kTrialPointInSchedule = 0.7;
/// About this share of the ties and heavy edges that a trial lacks is drawn by the refinement that follows.
constexpr double kShareMended = 0.8;
/// A trial that is over the limit on crossings is extended up to this many times, as it would otherwise be judged by
/// the ties that it has to drop. Beyond kHopelessTimesLimit times the limit, it is abandoned.
constexpr int kMostExtensions = 5;
constexpr double kHopelessTimesLimit = 5;
/// So few crossings are quickly mended, however low the limit.
constexpr double kFewCrossings = 10;
/// On a poster, a trial is also abandoned if its tracks make it too long by this share. Thinning it out would take
/// longer than all other trials, and cut off heavy vertices.
constexpr double kHopelessOverflow = 0.1;
/// After such a trial, the next expects this share of the vertices.
constexpr double kCountStepFromHopeless = 0.75;
/// Refinement gains more on a larger selection, by an amount that varies from graph to graph. So the runs take turns
/// in crediting a trial with little or much for each vertex in rank, and their final merits decide.
constexpr std::array kCreditsPerVertex = {0.1, 0.5};
// In vertices.
constexpr int kLargePage = 200;
constexpr int kPoster = 600;
/// For the progress bar.
constexpr double kTrialsShareOfTime = 0.55;
/// Each trial takes this share of what is left of the trials' time, as their number is not known ahead.
constexpr double kShareOfTrial = 0.25;
// For each shown vertex, on top of the objective's prices.
/// Left to right is the custom, so downwards has to be a little better.
constexpr double kHandicapOfDown = 0.01;
/// A graph that fits either way takes the roomier direction. Edge length alone would favour the cramped one.
constexpr double kHandicapOfTightChannels = 0.1;
constexpr double kHandicapOfPortShortage = 0.4;

/// From 0, if the channels can be pleasantly wide, to 1 if they have to be as narrow as can be.
double channel_tightness_of(const Board& board) {
  const FlowGraph& graph = board.graph();
  const int channels = board.arrangement().layer_count() - 1;
  double slack = graph.length - channels * graph.spacing.least_channel;
  for (int layer = 0; layer <= channels; ++layer) slack -= board.band(layer).length;
  return channels > 0 ? std::max(0.0, 1 - slack / (channels * 2 * graph.font_size())) : 0;
}

/// The share of the edges' ends that find no room on the side of their box, where arrowheads then merge.
double port_shortage_of(const Board& board) {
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

double handicap_of(const Board& board) {
  const double lack_of_room =
      kHandicapOfTightChannels * channel_tightness_of(board) + kHandicapOfPortShortage * port_shortage_of(board);
  return (board.graph().direction == Direction::kDown ? kHandicapOfDown : 0) +
         (board.appraisal().may_fit_whole ? lack_of_room : 0);
}

/// The crossings as a multiple of what the limit allows. Where none are allowed, only the user's wishes make any.
double times_crossing_limit(Board& board) {
  const Account account = board.account();
  const double allowed = board.graph().settings().layout.max_crossings * account.arcs;
  return allowed > 0 ? account.crossings / std::max(allowed, kFewCrossings) : 0;
}

/// A plan that is ordered and briefly refined.
struct Trial {
  Trial(const Orientation& tried, int count, double channel_allowance, Random& random, const Progress& progress)
      : orientation(tried), appraisal(tried.appraisal), allowance(channel_allowance) {
    const FlowGraph& graph = orientation.graph;
    appraisal.expect(graph, count);
    const Schedule schedule = schedule_for(graph, appraisal);
    const Plan plan = plan_layers(graph, appraisal, channel_with(graph, allowance), schedule.plan_steps, random);
    progress(0.2);
    Arrangement tree = order_tree(graph, appraisal, plan, schedule.order_steps, random);
    progress(0.4);
    const int layers = static_cast<int>(tree.layers.size()) + kSpareLayers;
    refiner = std::make_unique<Refiner>(Board(graph, appraisal, std::move(tree), layers), Random(random.next()));
    refiner->insert_wishes();
    refiner->draw_arcs();
    progress(0.5);
    refiner->anneal(schedule.trial_work, kTrialPointInSchedule, kTrialPointInSchedule);
    progress(0.7);
    is_hopeless = times_crossing_limit(refiner->board()) > kHopelessTimesLimit;
    if (is_hopeless) return;
    for (int more = 0; more < kMostExtensions && times_crossing_limit(refiner->board()) > 1; ++more)
      refiner->anneal(schedule.trial_work, kTrialPointInSchedule, kTrialPointInSchedule);
    refiner->clear_clutter();
    progress(0.9);
    layout = finish_board(refiner->board(), count > kPoster ? kHopelessOverflow * graph.length : kAnyOverflow);
    is_hopeless = layout.vertices.empty();
    if (is_hopeless) return;
    standing = layout.merit - handicap_of(refiner->board()) * static_cast<double>(layout.vertices.size());
    const Truth truth = truth_of(*graph.problem, layout);
    in_rank = truth.in_rank;
    standing += kShareMended * (appraisal.prices.missing_way * truth.missing_ties +
                                appraisal.prices.hidden_heavy_edge * truth.hidden_heavy_edges);
  }

  const Orientation& orientation;
  Appraisal appraisal;
  double allowance;
  std::unique_ptr<Refiner> refiner;
  Layout layout;
  double standing = -kUnaffordable;
  int in_rank = 0;
  bool is_hopeless = false;
};

class Trials {
 public:
  Trials(const Random& random, double credit, Reporter& reporter)
      : random_(random), credit_(credit), reporter_(reporter), progress_(reporter.progress.take(kTrialsShareOfTime)) {}

  /// Tries ever fewer vertices, for as long as that improves the standing.
  void try_counts(const Orientation& orientation) {
    int count = orientation.appraisal.expected;
    const double allowance = orientation.graph.rows > 1 ? 0 : kChannelAllowances.front();
    if (leader_ && !leader_->is_hopeless && !orientation.appraisal.may_fit_whole)
      count = std::min(count, static_cast<int>(leader_->appraisal.expected / kCountStep));
    for (double before = -kUnaffordable; count > 0;) {
      const Outcome outcome = enter(orientation, count, allowance);
      if (outcome.is_hopeless) {
        count = static_cast<int>(kCountStepFromHopeless * count);
        continue;
      }
      if (outcome.standing <= std::exchange(before, outcome.standing) || !orientation.appraisal.keeps_rank) return;
      count = std::min(outcome.shown, static_cast<int>(kCountStep * count));
    }
  }

  /// Tries the leader with ever wider channels, and then a few times more as it is, since plans differ by chance.
  Refiner& decide() {
    const Orientation& orientation = leader_->orientation;
    const int count = leader_->appraisal.expected;
    const Schedule schedule = schedule_for(orientation.graph, leader_->appraisal);
    for (const double allowance : kChannelAllowances) {
      if (allowance <= leader_->allowance || !schedule.tries_wider_channels) continue;
      enter(orientation, count, allowance);
      if (leader_->allowance != allowance) break;
    }
    for (int left = schedule.retries; left > 0; --left) enter(orientation, count, leader_->allowance);
    return *leader_->refiner;
  }

 private:
  struct Outcome {
    double standing;
    int shown;
    bool is_hopeless;
  };

  Outcome enter(const Orientation& orientation, int count, double allowance) {
    auto trial = std::make_unique<Trial>(orientation, count, allowance, random_, progress_.take(kShareOfTrial));
    trial->standing += credit_ * trial->in_rank;
    const Outcome outcome{trial->standing, static_cast<int>(trial->layout.vertices.size()), trial->is_hopeless};
    if (!trial->is_hopeless) reporter_.show_within_limits(orientation.graph, trial->layout);
    if (!leader_ || trial->standing > leader_->standing) leader_ = std::move(trial);
    return outcome;
  }

  Random random_;
  double credit_;
  Reporter& reporter_;
  Progress progress_;
  std::unique_ptr<Trial> leader_;
};

/// The orientations with a chance. On a large page, where trials take most of the time, the runs divide them.
std::vector<const Orientation*> share_of_run(const std::vector<std::unique_ptr<Orientation>>& all, int run) {
  const Orientation& likeliest = *all.front();
  std::vector<const Orientation*> share;
  for (const std::unique_ptr<Orientation>& orientation : all) {
    if (orientation->estimate >= kLeastShareForTrial * likeliest.estimate || orientation->appraisal.has_wishes)
      share.push_back(orientation.get());
  }
  const Problem& problem = *likeliest.graph.problem;
  const bool is_only_run = problem.earlier || run_count_for(problem.settings.layout.effort) == 1;
  if (is_only_run || share.size() == 1 || likeliest.appraisal.expected < kLargePage) return share;
  std::vector<const Orientation*> half;
  for (size_t index = run % 2; index < share.size(); index += 2) half.push_back(share[index]);
  return half;
}

}  // namespace

Layout search_afresh(const Problem& problem, int run, Reporter& reporter) {
  const std::vector<std::unique_ptr<Orientation>> orientations = orientations_of(problem);
  const Orientation& likeliest = *orientations.front();
  if (reporter.wants_layouts()) {
    Random unused(0);
    const Arrangement tree = order_tree(likeliest.graph, likeliest.appraisal, likeliest.greedy, 0, unused);
    reporter.show_within_limits(likeliest.graph, finish(likeliest.graph, tree));
  }

  Trials trials(Random(problem.settings.layout.seed, run), kCreditsPerVertex[run % 2], reporter);
  for (const Orientation* orientation : share_of_run(orientations, run)) trials.try_counts(*orientation);
  Refiner& winner = trials.decide();
  const Schedule schedule = schedule_for(winner.board().graph(), winner.board().appraisal());
  return refine_to_the_end(winner, schedule.final_work, 0, reporter);
}

}  // namespace graphfit::flow
