#include "layout/network/search/search.h"

#include "base/portable_math.h"
#include "layout/network/search/homes.h"
#include "layout/network/search/run.h"
#include "layout/network/search/starts.h"
#include "layout/network/search/stress.h"
#include "layout/network/search/to_layout.h"

namespace graphfit::search {
namespace {

constexpr double kQuickEffort = 0.2;
constexpr double kBestEffort = 30;
/// How many vertices a page of A4 holds, roughly; the seasons' moves per vertex are set for it.
constexpr double kUsualCount = 190;
constexpr int kMostForStress = 1500;
constexpr int kRunsToCatchUp = 4;
/// More than crossings, which only break ties, take off a merit.
constexpr double kSameScore = 0.002;

/// What a run starts from.
enum class Start { kScratch, kStress, kEarlierUnchanged, kEarlierMended, kEarlierReheated };

/// Whether the earlier layout is still a fair start: on a page twice or half the size it is not.
bool can_resume(const Problem& problem, const Pool& pool) {
  if (!problem.earlier) return false;
  const double ratio = static_cast<double>(problem.earlier->vertices.size()) / pool.expected;
  return problem.resume == Resume::kImprove || (ratio > (pool.fits_whole ? 0.6 : 0.45) && ratio < 1.6);
}

Start start_of(const Problem& problem, const Pool& pool, int run) {
  if (!can_resume(problem, pool))
    return pool.fits_whole && pool.size() <= kMostForStress && run % 2 == 0 ? Start::kStress : Start::kScratch;
  if (problem.resume == Resume::kKeepStill) return Start::kEarlierMended;
  return run == 0 ? Start::kEarlierUnchanged : Start::kEarlierReheated;
}

/// Large pages get fewer moves per vertex, so that time grows more slowly than their area; small ones get more.
/// Moves in a dense graph are slower, so it gets fewer.
float effort_of(const Problem& problem, const Pool& pool) {
  const Effort effort = problem.settings.layout.effort;
  const double asked = effort == Effort::kQuick ? kQuickEffort : effort == Effort::kBest ? kBestEffort : 1;
  return static_cast<float>(
      asked * std::min(portable::pow(kUsualCount / pool.expected, pool.expected < kUsualCount ? 0.7 : 0.6), 2.5) *
      std::min(1.0, 1.25 - pool.excess));
}

Season reheating() {
  Season season = wiring();
  season.moves *= 3;
  return season;
}

Layout one_run(Pool pool, int run, const RunWatcher& watcher) {
  const Problem& problem = pool.problem();
  Random random(problem.settings.layout.seed, run);
  const Start start = start_of(problem, pool, run);
  if (start == Start::kEarlierUnchanged || start == Start::kEarlierMended) keep_still(pool);
  if (start == Start::kStress) suggest_homes(pool, stress_places(pool, random));

  Board board(pool);
  // One run is enough to show how the drawing grows.
  const RunWatcher watching = {watcher.on_progress, run == 0 ? watcher.on_layout : nullptr};
  Random moves(random.next());
  const float effort = effort_of(problem, pool);
  if (start == Start::kScratch || start == Start::kStress) {
    scatter(board, random);
    return run_through(board, moves, {gathering(), wiring(), settling()}, effort, watching);
  }
  board.prices = mending().first.prices;
  restore(board, random);
  if (start == Start::kEarlierUnchanged) return run_through(board, moves, {}, effort, watching);
  if (start == Start::kEarlierMended) return run_through(board, moves, {mending()}, std::min(effort, 1.0F), watching);
  return run_through(board, moves, {reheating(), settling()}, effort, watching);
}

}  // namespace

int network_run_count(const Problem& problem) {
  // More time gains more in longer runs than in further ones. Improving has one more, which only keeps what there is.
  return problem.earlier && problem.resume == Resume::kImprove ? 3 : 2;
}

Layout lay_out_network(const Problem& problem, int run, const RunWatcher& watcher) {
  return one_run(Pool(problem), run, watcher);
}

Layout caught_up_with(Layout rival, Problem problem, Layout best) {
  problem.earlier = std::move(rival);
  problem.resume = Resume::kImprove;
  const double to_beat = merit_of(*problem.earlier, problem, 0) - kSameScore;
  // Run 0 only tidies the rival and adds to it, so it comes last.
  for (int run = kRunsToCatchUp - 1; run >= 0 && best.merit < to_beat; --run) {
    Pool pool(problem);
    pool.charges_hidden_links = false;
    Layout next = one_run(std::move(pool), run, {});
    if (next.merit > best.merit) best = std::move(next);
  }
  return best;
}

}  // namespace graphfit::search
