#include "layout/network/paper/paper.h"

#include <cstdint>

#include "layout/network/paper/algorithm.h"
#include "layout/network/paper/frame.h"
#include "layout/network/paper/preprocessing.h"
#include "layout/network/paper/resume.h"
#include "layout/network/paper/routing.h"
#include "layout/network/paper/wishes.h"

namespace graphfit::paper {
namespace {

/// A drawing that was to keep still is replaced only by one that scores this many times as much.
constexpr double kWorthMoving = 1.15;

/// The frame is still larger than the page, so this shows what would fit if it were squeezed to the page at once.
Layout preview(Sketch sketch, const Box& frame, const Problem& problem) {
  for (Body& body : sketch.bodies) body.center = carried_over(body.center, body.size, frame, problem.area);
  push_into(sketch, problem.area);
  return routed(sketch, problem, false);
}

/// The vertices that are to be shown whatever their stress.
std::vector<Body> promised(std::vector<Body> selection) {
  std::erase_if(selection, [](const Body& body) { return body.may_go(); });
  return selection;
}

Layout finish(Sketch& sketch, const Problem& problem, const std::vector<Body>& selection) {
  add_missing(sketch, problem, promised(selection));
  // The backbone is that of the vertices that are left, and an edge that cannot be drawn gives its place to the next.
  if (limits_edges(problem)) sketch.links = ranked_links(problem, sketch.bodies);
  return routed(sketch, problem, problem.settings.forces.curves);
}

Layout from_scratch(Sketch& sketch, const Problem& problem, uint64_t random_stream, const RunWatcher& watcher) {
  const auto report = [&](const Sketch& so_far, const Box& frame, int step, int steps) {
    if (watcher.on_progress) watcher.on_progress(static_cast<double>(step) / (steps + 1));
    if (watcher.on_layout) watcher.on_layout(preview(so_far, frame, problem));
  };
  const std::vector<Body> selection = sketch.bodies;
  sketch = fitted(std::move(sketch), problem, random_stream, report);
  const auto is_pinned = [](const Body& body) { return body.pinned; };
  if (std::none_of(sketch.bodies.begin(), sketch.bodies.end(), is_pinned)) center_on(sketch, problem.area);
  return finish(sketch, problem, selection);
}

Layout resumed(Sketch& sketch, const Problem& problem, const Layout& earlier, const RunWatcher& watcher) {
  Sketch kept = kept_still(problem, earlier, sketch.bodies);
  Layout still = finish(kept, problem, sketch.bodies);
  const bool has_count = sketch.bodies.front().asked_for;
  const bool falls_short = has_count && still.vertices.size() < sketch.bodies.size();
  // An earlier layout that has far fewer vertices than could now be shown, as on a smaller page, may be no use.
  const bool is_worth_keeping = 3 * earlier.vertices.size() >= sketch.bodies.size() && !falls_short;
  if (problem.resume == Resume::kKeepStill && is_worth_keeping) return still;

  // The algorithm cannot go on from a finished drawing, so it starts again from other random positions.
  Layout fresh =
      from_scratch(sketch, problem, earlier.vertices.size() + earlier.edges.size(), {watcher.on_progress, {}});
  if (has_count && fresh.vertices.size() != still.vertices.size()) {
    return fresh.vertices.size() > still.vertices.size() ? fresh : still;
  }
  const double needed = problem.resume == Resume::kKeepStill ? kWorthMoving * still.merit : still.merit;
  return fresh.merit > needed ? fresh : still;
}

}  // namespace

Layout lay_out_network(const Problem& problem, const RunWatcher& watcher) {
  if (problem.vertices.empty()) return {};
  Sketch sketch = preprocessed(problem);
  Layout layout =
      problem.earlier ? resumed(sketch, problem, *problem.earlier, watcher) : from_scratch(sketch, problem, 0, watcher);
  if (watcher.on_progress) watcher.on_progress(1);
  return layout;
}

Removals count_removals(const Problem& problem) {
  if (problem.vertices.empty()) return {};
  Sketch sketch = preprocessed(problem);
  from_scratch(sketch, problem, 0, {});
  return sketch.removed;
}

}  // namespace graphfit::paper
