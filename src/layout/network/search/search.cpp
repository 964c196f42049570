#include "layout/network/search/search.h"

#include "base/portable_math.h"
#include "layout/network/search/hidden_links.h"
#include "layout/network/search/holes.h"
#include "layout/network/search/homes.h"
#include "layout/network/search/schedule.h"
#include "layout/network/search/separate.h"
#include "layout/network/search/starts.h"
#include "layout/network/search/stress.h"
#include "layout/network/search/to_layout.h"

namespace graphfit::search {
namespace {

constexpr double kQuickEffort = 0.2;
constexpr double kBestEffort = 30;
/// How many vertices a page of A4 holds, roughly; the seasons' moves per vertex are set for it.
constexpr double kUsualCount = 190;
/// The moves per vertex of the first glimpse and of tidying each later one, relative to normal effort.
constexpr float kGlimpseEffort = 0.02F;
constexpr int kGlimpsesPerSeason = 3;
constexpr int kMostForStress = 1500;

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

void center_on_page(Layout& layout, const Problem& problem) {
  if (layout.vertices.empty()) return;
  Box extent = Box::around(layout.vertices[0].center, {});
  for (const PlacedVertex& placed : layout.vertices) {
    if (problem.vertices[placed.vertex].pin) return;
    extent = united(extent, Box::around(placed.center, problem.vertices[placed.vertex].size));
  }
  for (const RoutedEdge& edge : layout.edges) extent = united(extent, bounds(flatten(edge.path)));
  const Point shift = problem.area.center() - extent.center();
  for (PlacedVertex& placed : layout.vertices) placed.center += shift;
  for (RoutedEdge& edge : layout.edges) edge.path = transformed(edge.path, [shift](Point p) { return p + shift; });
}

enum class Finish { kHasty, kThorough };

Layout finish(Board& board, Random& random, Finish care) {
  separate(board, random);
  Sheet sheet(board);
  if (care == Finish::kThorough) {
    draw_hidden_links(sheet, random);
    const size_t shown = sheet.boxes().shown().size();
    fill_holes(sheet, board.prices.presence);
    draw_hidden_links(sheet, random, shown);
  }
  Layout layout = to_layout(sheet);
  if (board.pool().fits_whole && !board.pool().keeps_still) center_on_page(layout, board.pool().problem());
  return layout;
}

/// Anneals through seasons, and shows the watcher finished copies of the board on the way.
class Run {
 public:
  Run(const Pool& pool, Random random, const RunWatcher& watcher, bool glimpses)
      : board(pool), random_(random), watcher_(watcher), glimpses_(glimpses && watcher.on_layout) {}

  Layout through(const std::vector<Season>& seasons, float effort) {
    float total = 0;
    for (const Season& season : seasons) total += season.moves;
    float done = 0;
    glimpse();
    for (const Season& season : seasons) {
      board.prices.drawn = season.first.prices.drawn;
      if (board.prices.drawn > 0 && !board.pool().keeps_still) draw_natural_routes(board);
      int glimpsed = 0;
      anneal(board, random_, season, effort, [&](float share) {
        report((done + share * season.moves) / total);
        if (&season == &seasons.back() || share * kGlimpsesPerSeason < static_cast<float>(glimpsed + 1)) return;
        ++glimpsed;
        glimpse();
      });
      done += season.moves;
    }
    return finish(board, random_, Finish::kThorough);
  }

  Board board;

 private:
  void report(float progress) {
    if (!watcher_.on_progress || progress < reported_ + 0.02F) return;
    reported_ = progress;
    watcher_.on_progress(progress);
  }

  void glimpse() {
    if (!glimpses_) return;
    Board copy = board;
    Random random = random_;
    if (copy.pool().keeps_still) {
      anneal(copy, random, mending(), kGlimpseEffort);
    } else {
      if (best_shown_ < 0 && copy.prices.drawn == 0) anneal(copy, random, gathering(), 2 * kGlimpseEffort);
      copy.prices = settling().first.prices;
      draw_natural_routes(copy);
      anneal(copy, random, settling(), 5 * kGlimpseEffort);
    }
    const Layout layout = finish(copy, random, Finish::kHasty);
    if (layout.merit > best_shown_) watcher_.on_layout(layout);
    best_shown_ = std::max(best_shown_, layout.merit);
  }

  Random random_;
  const RunWatcher& watcher_;
  bool glimpses_;
  float reported_ = 0;
  double best_shown_ = -1;
};

Season reheating() {
  Season season = wiring();
  season.moves *= 3;
  return season;
}

}  // namespace

int network_run_count(const Problem& problem) {
  // More time gains more in longer runs than in further ones. Improving has one more, which only keeps what there is.
  return problem.earlier && problem.resume == Resume::kImprove ? 3 : 2;
}

Layout lay_out_network(const Problem& problem, int run, const RunWatcher& watcher) {
  Pool pool(problem);
  Random random(problem.settings.layout.seed, run);
  const Start start = start_of(problem, pool, run);
  if (start == Start::kEarlierUnchanged || start == Start::kEarlierMended) keep_still(pool);
  if (start == Start::kStress) suggest_homes(pool, stress_places(pool, random));

  Run annealing(pool, Random(random.next()), watcher, run == 0);
  const float effort = effort_of(problem, pool);
  if (start == Start::kScratch || start == Start::kStress) {
    scatter(annealing.board, random);
    return annealing.through({gathering(), wiring(), settling()}, effort);
  }
  annealing.board.prices = mending().first.prices;
  restore(annealing.board, random);
  if (start == Start::kEarlierUnchanged) return annealing.through({}, effort);
  if (start == Start::kEarlierMended) return annealing.through({mending()}, std::min(effort, 1.0F));
  return annealing.through({reheating(), settling()}, effort);
}

}  // namespace graphfit::search
