#include "layout/network/paper/algorithm.h"

#include "base/portable_math.h"
#include "base/random.h"
#include "layout/network/paper/crowding.h"
#include "layout/network/paper/frame.h"
#include "layout/network/paper/removal.h"
#include "layout/network/paper/wishes.h"
#include "layout/objective.h"

namespace graphfit::paper {
namespace {

/// Above this many vertices, equilibria cool faster to save time.
constexpr double kManyVertices = 400;
/// The reach of repulsion, in l_unit, as in the grid variant of Fruchterman and Reingold (1991). Repulsion between all
/// pairs presses vertices against the frame round an empty middle, and stretches edges far beyond l_unit.
constexpr double kReach = 3;
/// In l_unit; half of the paper's l_nadj. Repulsion grows without bound only this far within l_nadj.
/// If it did so at l_nadj itself, no pressure could ever bring two boxes close enough for a removal.
constexpr double kCompressibleGap = 0.075;
/// The first equilibrium has the whole drawing to untangle, and cools this many times as slowly.
constexpr double kFirstCoolingSlowdown = 4;
/// A removal changes little, so the relaxation after it cools this many times as fast.
constexpr double kRemovalCoolingSpeedup = 4;
/// In a graph that is nearly a forest, the forces are too weak to undo the tangles of the random start, so vertices
/// move this many times as far at first. In a denser graph that would shake them into new tangles.
constexpr double kForestMobility = 10;

struct Pace {
  Schedule first;
  Schedule later;
  Schedule after_removal;
};

Pace pace_for(const Sketch& sketch, double cooling) {
  const double speedup = std::max(1.0, static_cast<double>(sketch.bodies.size()) / kManyVertices);
  const bool is_nearly_forest = 2 * sketch.links.size() < 3 * sketch.bodies.size();
  return {{3, 0.02, portable::pow(cooling, std::sqrt(speedup) / kFirstCoolingSlowdown),
           is_nearly_forest ? kForestMobility : 1},
          {0.12 * std::sqrt(speedup), 0.005, portable::pow(cooling, speedup)},
          {0.1, 0.005, portable::pow(cooling, kRemovalCoolingSpeedup * speedup)}};
}

/// With too few edges to hold them, even the usual reach would line the frame with vertices.
bool has_few_edges(const Sketch& sketch) { return 2 * sketch.links.size() < sketch.bodies.size(); }

ForceField field_for(const Sketch& sketch, const Problem& problem) {
  const double l_unit = problem.settings.layout.edge_length;
  const double least_gap = widest_least_gap(problem.settings.layout);
  ForceField field{l_unit, std::max(0.0, least_gap - kCompressibleGap * l_unit), problem.settings.forces,
                   problem.area.center()};
  field.reach = least_gap + (has_few_edges(sketch) ? 1 : kReach) * l_unit;
  return field;
}

/// Without a frame to press against, repulsion between all pairs does no harm, and it untangles the drawing.
ForceField without_frame(ForceField field, const Sketch& sketch) {
  const bool is_large = static_cast<double>(sketch.bodies.size()) > kManyVertices;
  if (!is_large && !has_few_edges(sketch)) field.reach = std::numeric_limits<double>::infinity();
  return field;
}

void scatter(Sketch& sketch, double l_unit, Random random) {
  const double radius = l_unit * std::sqrt(static_cast<double>(sketch.bodies.size()));
  for (Body& body : sketch.bodies) {
    body.center.x += random.between(-radius, radius);
    body.center.y += random.between(-radius, radius);
  }
}

/// The last equilibrium may crowd vertices again, and no step follows that would remove them.
void find_last_equilibrium(Sketch& sketch, const ForceField& field, const Problem& problem, Schedule schedule) {
  Sketch relaxed = sketch;
  find_equilibrium(relaxed, field, problem.area, schedule);
  if (crowded_pairs(relaxed, problem.settings.layout).empty()) sketch = std::move(relaxed);
}

}  // namespace

Sketch fitted(Sketch sketch, const Problem& problem, uint64_t random_stream, const StepWatcher& on_step) {
  const Settings& settings = problem.settings;
  const Pace pace = pace_for(sketch, settings.forces.cooling);
  ForceField field = field_for(sketch, problem);

  scatter(sketch, field.l_unit, Random(settings.layout.seed, random_stream));
  find_equilibrium(sketch, without_frame(field, sketch), std::nullopt, pace.first);
  center_on(sketch, problem.area);
  const Box first = first_frame(sketch, problem.area);

  // A drawing that fits at once keeps these forces, or its components would drift into the corners.
  const bool fits = problem.area.contains(bounding_box(sketch));
  if (fits) field = without_frame(field, sketch);
  if (!fits && settings.forces.gravity == ForceSettings::Gravity::kFirst) field.gravity_center.reset();
  const int steps = fits ? 1 : settings.forces.frame_steps;
  for (int step = 1; step <= steps; ++step) {
    const Box frame = shrunk_frame(first, problem.area, step, steps);
    push_into(sketch, frame);
    hold_pins(sketch, problem, frame);
    find_equilibrium(sketch, field, frame, pace.later);
    remove_until_spacious(sketch, field, frame, settings.layout, pace.after_removal);
    if (step < steps) find_equilibrium(sketch, field, frame, pace.later);
    if (step == steps) find_last_equilibrium(sketch, field, problem, pace.later);
    if (on_step) on_step(sketch, frame, step, steps);
  }
  return sketch;
}

}  // namespace graphfit::paper
