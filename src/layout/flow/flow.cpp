#include "layout/flow/flow.h"

#include <map>

#include "layout/flow/finish.h"
#include "layout/flow/paper.h"
#include "layout/flow/search/flat_edges.h"
#include "layout/flow/search/fresh.h"
#include "layout/flow/search/memory.h"
#include "layout/flow/search/resume.h"
#include "layout/flow/search/schedule.h"
#include "layout/maze/maze.h"

namespace graphfit::flow {
namespace {

/// A change is not small if the number of vertices changes by more than this factor.
constexpr double kSmallChange = 1.25;
/// In points of the score.
constexpr double kWorthMoving = 0.5;
constexpr int kMostRefills = 3;
/// On a poster, a refill takes as long as the search.
constexpr size_t kMostVerticesToSettle = 1000;

bool has_pins(const Problem& problem) {
  return std::any_of(problem.vertices.begin(), problem.vertices.end(), [](const Candidate& c) { return c.pin; });
}

size_t wishes_shown(const Problem& problem, const Layout& layout) {
  return std::count_if(layout.vertices.begin(), layout.vertices.end(),
                       [&](const PlacedVertex& placed) { return problem.vertices[placed.vertex].must_show; });
}

bool meets_all_wishes(const Problem& problem, const Layout& layout) {
  return wishes_shown(problem, layout) == std::count_if(problem.vertices.begin(), problem.vertices.end(),
                                                        [](const Candidate& c) { return c.must_show; });
}

/// The earlier layout, if it shows the start and runs in a direction that the settings allow.
const Layout* usable_earlier(const Problem& problem) {
  if (!problem.earlier) return nullptr;
  const Layout& earlier = *problem.earlier;
  const Direction wished = problem.settings.layout.direction;
  const bool shows_start = std::any_of(earlier.vertices.begin(), earlier.vertices.end(),
                                       [&](const PlacedVertex& placed) { return placed.vertex == problem.start; });
  return shows_start && (wished == Direction::kAuto || wished == earlier.direction) ? &earlier : nullptr;
}

Layout resume_unwatched(const Problem& problem, const Layout& earlier, Ambition ambition, int run) {
  const RunWatcher nobody;
  Reporter silent(nobody);
  return resume(problem, earlier, ambition, run, silent);
}

/// Moves the pinned boxes of a layout that was made without regard to them.
Layout with_pins(const Problem& problem, Layout layout, Ambition ambition, int run) {
  if (!has_pins(problem)) return layout;
  Layout pinned = resume_unwatched(problem, layout, ambition, run);
  return pinned.merit > layout.merit ? pinned : layout;
}

/// Takes now what the next refit would find, so that a change of nothing moves nothing.
Layout settled(const Problem& problem, Layout layout) {
  if (layout.vertices.size() > kMostVerticesToSettle) return layout;
  for (int round = 0; round < kMostRefills && layout.vertices.size() < problem.vertices.size(); ++round) {
    Layout refilled = resume_unwatched(problem, layout, Ambition::kKeepStill, 0);
    if (refilled.merit < layout.merit + kWorthMoving) break;
    layout = std::move(refilled);
  }
  return layout;
}

/// One of the runs also tries the paper's method, so that the search as a whole never keeps less.
Layout search_from_nothing(const Problem& problem, int run, bool also_by_paper, Reporter& reporter) {
  std::optional<Layout> best = with_pins(problem, search_afresh(problem, run, reporter), Ambition::kImprove, run);
  best = settled(problem, std::move(*best));
  if (!also_by_paper) return *best;
  const Layout by_paper = has_pins(problem) ? lay_out_by_paper(problem, {}) : lay_out_in_phases(problem, best->merit);
  if (by_paper.merit <= best->merit) return *best;
  // Where the paper did better, the search can go on from there.
  keep_better(best, resume(problem, by_paper, Ambition::kImprove, run, reporter));
  keep_better(best, by_paper);
  return settled(problem, std::move(*best));
}

/// Whether every box of the earlier layout is still in its place.
bool is_undisturbed(const Layout& earlier, const Layout& later) {
  std::map<int, Point> places;
  for (const PlacedVertex& placed : later.vertices) places[placed.vertex] = placed.center;
  return std::all_of(earlier.vertices.begin(), earlier.vertices.end(), [&](const PlacedVertex& placed) {
    return places.contains(placed.vertex) && distance(places[placed.vertex], placed.center) < kSamePlace;
  });
}

/// Uses the room that has come free, unless that would move boxes for next to nothing.
Layout restore_and_refill(const Problem& problem, const Layout& earlier) {
  Layout refilled = resume_unwatched(problem, earlier, Ambition::kKeepStill, 0);
  if (refilled.vertices.size() == problem.vertices.size() || is_undisturbed(earlier, refilled)) return refilled;
  for (const Ambition ambition : {Ambition::kOnlyFreeRoom, Ambition::kOnlyPins}) {
    Layout still = resume_unwatched(problem, earlier, ambition, 0);
    if (is_undisturbed(earlier, still)) return refilled.merit < still.merit + kWorthMoving ? still : refilled;
  }
  return refilled;
}

Layout keep_still(const Problem& problem, const Layout& earlier, Reporter& reporter) {
  Layout kept = restore_and_refill(problem, earlier);
  const double growth = static_cast<double>(kept.vertices.size()) / static_cast<double>(earlier.vertices.size());
  const bool is_small = growth < kSmallChange && growth > 1 / kSmallChange;
  if (is_small && meets_all_wishes(problem, kept)) return kept;
  Layout fresh = search_from_nothing(problem, 0, true, reporter);
  const bool is_better =
      is_small ? wishes_shown(problem, fresh) > wishes_shown(problem, kept) : fresh.merit > kept.merit;
  return is_better ? fresh : kept;
}

Layout with_unlayered_edges(const Problem& problem, Layout layout) {
  layout = with_flat_edges(problem, std::move(layout));
  maze::draw_remaining_edges(problem, layout);
  layout.merit = merit_of(problem, layout);
  return layout;
}

Layout improve(const Problem& problem, const Layout& earlier, int run, Reporter& reporter) {
  std::optional<Layout> best;
  if (is_still_valid(problem, earlier)) {
    best = earlier;
    best->merit = merit_of(problem, earlier);
    reporter.show_only_above(best->merit);
  }
  // Another plan may do better than this one can, so the last run tries that.
  const bool is_last = run + 1 == search_run_count(problem);
  const int stream = run + static_cast<int>(earlier.vertices.size() + earlier.edges.size());
  keep_better(best,
              with_unlayered_edges(problem, is_last ? search_from_nothing(problem, stream, true, reporter)
                                                    : resume(problem, earlier, Ambition::kImprove, stream, reporter)));
  return best.value_or(Layout{});
}

}  // namespace

Layout lay_out_by_paper(const Problem& problem, const RunWatcher& watcher) {
  Layout layout = with_pins(problem, lay_out_in_phases(problem), Ambition::kOnlyPins, 0);
  Reporter(watcher).progress(1);
  return layout;
}

int search_run_count(const Problem& problem) {
  const int runs = run_count_for(problem.settings.layout.effort);
  if (usable_earlier(problem) == nullptr) return runs;
  return problem.resume == Resume::kKeepStill ? 1 : std::max(runs, 2);
}

Layout search(const Problem& problem, int run, const RunWatcher& watcher) {
  Reporter reporter(watcher);
  const Layout* earlier = usable_earlier(problem);
  const bool is_last = run + 1 == search_run_count(problem);
  Layout layout;
  if (earlier != nullptr && problem.resume == Resume::kImprove) {
    layout = improve(problem, *earlier, run, reporter);
  } else {
    layout = with_unlayered_edges(problem, earlier != nullptr ? keep_still(problem, *earlier, reporter)
                                                              : search_from_nothing(problem, run, is_last, reporter));
  }
  reporter.progress(1);
  return layout;
}

}  // namespace graphfit::flow
