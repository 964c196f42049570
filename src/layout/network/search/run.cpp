#include "layout/network/search/run.h"

#include "layout/network/search/hidden_links.h"
#include "layout/network/search/holes.h"
#include "layout/network/search/separate.h"
#include "layout/network/search/starts.h"
#include "layout/network/search/to_layout.h"

namespace graphfit::search {
namespace {

/// The moves per vertex of the first glimpse and of tidying each later one, relative to normal effort.
constexpr float kGlimpseEffort = 0.02F;
constexpr int kGlimpsesPerSeason = 3;

void center_on_page(Layout& layout, const Problem& problem) {
  if (layout.vertices.empty()) return;
  Box extent = Box::around(layout.vertices[0].center, {});
  for (const PlacedVertex& placed : layout.vertices) {
    if (problem.vertices[placed.vertex].pin) return;
    extent = united(extent, problem.box_of(placed));
  }
  for (const RoutedEdge& edge : layout.edges) extent = united(extent, bounds(flatten(edge.path)));
  const Point shift = problem.area.center() - extent.center();
  for (PlacedVertex& placed : layout.vertices) placed.center += shift;
  for (RoutedEdge& edge : layout.edges) edge.path = transformed(edge.path, [shift](Point p) { return p + shift; });
}

Layout finish(Board& board, Random& random, Finish care) {
  separate(board, random);
  Sheet sheet(board);
  if (care == Finish::kThorough) {
    draw_hidden_links(sheet, random);
    const size_t shown = sheet.boxes().shown().size();
    fill_holes(sheet, board.prices.presence);
    draw_hidden_links(sheet, random, shown);
  }
  Layout layout = to_layout(sheet, care);
  if (board.pool().fits_whole && !board.pool().keeps_still) center_on_page(layout, board.pool().problem());
  return layout;
}

Layout cooled_in_haste(Board& board, Random& random, const Season& season, float effort) {
  board.prices = season.first.prices;
  if (!board.pool().keeps_still) draw_natural_routes(board);
  anneal(board, random, season, effort);
  return finish(board, random, Finish::kHasty);
}

Season without_insertions(Season season) {
  season.mix.insert = 0;
  return season;
}

/// Takes copies, so that the run goes on as if nobody had looked. Of a board that is merely scattered it shows only the
/// heaviest members, which are quickly placed and quickly painted.
Layout glimpse_of(Board board, Random random, bool is_first) {
  if (board.pool().keeps_still) return cooled_in_haste(board, random, mending(), kGlimpseEffort);
  if (!is_first || board.prices.drawn > 0) return cooled_in_haste(board, random, settling(), 5 * kGlimpseEffort);
  for (const int member : std::vector<int>(board.boxes.shown())) {
    if (board.pool().members[member].standing == Standing::kFree) board.force({member, Boxes::kAway});
  }
  anneal(board, random, without_insertions(gathering()), kGlimpseEffort / 2);
  return cooled_in_haste(board, random, without_insertions(settling()), kGlimpseEffort);
}

}  // namespace

Layout run_through(Board& board, Random& random, const std::vector<Season>& seasons, float effort,
                   const RunWatcher& watcher) {
  double best_shown = -1;
  const auto show_glimpse = [&] {
    if (!watcher.on_layout) return;
    const Layout layout = glimpse_of(board, random, best_shown < 0);
    if (layout.merit > best_shown) watcher.on_layout(layout);
    best_shown = std::max(best_shown, layout.merit);
  };
  float all_moves = 0;
  for (const Season& season : seasons) all_moves += season.moves;
  float done = 0;
  float reported = 0;

  show_glimpse();
  for (const Season& season : seasons) {
    board.prices.drawn = season.first.prices.drawn;
    if (board.prices.drawn > 0 && !board.pool().keeps_still) draw_natural_routes(board);
    int glimpses = 0;
    anneal(board, random, season, effort, [&](float share) {
      const float progress = (done + share * season.moves) / all_moves;
      if (watcher.on_progress && progress >= reported + 0.02F) watcher.on_progress(reported = progress);
      if (&season == &seasons.back() || share * kGlimpsesPerSeason < static_cast<float>(glimpses + 1)) return;
      ++glimpses;
      show_glimpse();
    });
    done += season.moves;
  }
  return finish(board, random, Finish::kThorough);
}

}  // namespace graphfit::search
