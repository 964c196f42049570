#include "layout/network/paper/paper.h"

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
  return routed(std::move(sketch), problem, false);
}

Layout finished(Sketch sketch, const Problem& problem) {
  add_missing_wishes(sketch, problem);
  return routed(std::move(sketch), problem, problem.settings.forces.curves);
}

Layout from_scratch(const Problem& problem, uint64_t random_stream, const RunWatcher& watcher) {
  const auto report = [&](const Sketch& sketch, const Box& frame, int step, int steps) {
    if (watcher.on_progress) watcher.on_progress(static_cast<double>(step) / (steps + 1));
    if (watcher.on_layout) watcher.on_layout(preview(sketch, frame, problem));
  };
  Sketch sketch = fitted(preprocessed(problem), problem, random_stream, report);
  const auto is_pinned = [](const Body& body) { return body.pinned; };
  if (std::none_of(sketch.bodies.begin(), sketch.bodies.end(), is_pinned)) center_on(sketch, problem.area);
  return finished(std::move(sketch), problem);
}

/// An earlier layout that has far fewer vertices than could now be shown, as on a smaller page, may be no use.
bool is_worth_keeping(const Layout& earlier, const Problem& problem) {
  return 3 * earlier.vertices.size() >= preprocessed(problem).bodies.size();
}

Layout resumed(const Problem& problem, const Layout& earlier, const RunWatcher& watcher) {
  Layout still = finished(kept_still(problem, earlier), problem);
  if (problem.resume == Resume::kKeepStill && is_worth_keeping(earlier, problem)) return still;
  // The algorithm cannot go on from a finished drawing, so it starts again from other random positions.
  Layout fresh = from_scratch(problem, earlier.vertices.size() + earlier.edges.size(), {watcher.on_progress, {}});
  const double needed = problem.resume == Resume::kKeepStill ? kWorthMoving * still.merit : still.merit;
  return fresh.merit > needed ? fresh : still;
}

}  // namespace

Layout lay_out_network(const Problem& problem, const RunWatcher& watcher) {
  if (problem.vertices.empty()) return {};
  Layout layout = problem.earlier ? resumed(problem, *problem.earlier, watcher) : from_scratch(problem, 0, watcher);
  if (watcher.on_progress) watcher.on_progress(1);
  return layout;
}

}  // namespace graphfit::paper
