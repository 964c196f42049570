#include "layout/network/paper/algorithm.h"

#include "base/portable_math.h"
#include "base/random.h"
#include "layout/network/paper/crowding.h"
#include "layout/network/paper/frame.h"
#include "layout/network/paper/removal.h"
#include "layout/network/paper/wishes.h"

namespace graphfit::paper {
namespace {

/// Above this many vertices, the algorithm saves time.
constexpr double kManyVertices = 400;
/// Of repulsion among many vertices, in l_unit; as in the grid variant of Fruchterman and Reingold (1991).
constexpr double kShortReach = 3;
constexpr int kRemovalRounds = 15;
/// The first equilibrium has the whole drawing to untangle, and cools this many times as slowly.
constexpr double kFirstPatience = 4;

struct Pace {
  Schedule first;
  Schedule later;
  int removal_rounds = 0;
};

Pace pace_for(const Sketch& sketch, double cooling) {
  const double haste = std::max(1.0, static_cast<double>(sketch.bodies.size()) / kManyVertices);
  return {{3, 0.02, portable::pow(cooling, std::sqrt(haste) / kFirstPatience)},
          {0.12 * std::sqrt(haste), 0.005, portable::pow(cooling, haste)},
          static_cast<int>(std::ceil(kRemovalRounds / haste))};
}

ForceField field_for(const Sketch& sketch, const Problem& problem) {
  const Settings& settings = problem.settings;
  ForceField field{settings.layout.edge_length, settings.layout.least_other_gap(), settings.forces,
                   problem.area.center()};
  if (static_cast<double>(sketch.bodies.size()) > kManyVertices)
    field.reach = field.l_nadj + kShortReach * field.l_unit;
  // With too few edges to hold them, vertices that all repel each other would line the frame round an empty page.
  if (2 * sketch.links.size() < sketch.bodies.size()) field.reach = field.l_nadj + field.l_unit;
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
  find_equilibrium(sketch, field, std::nullopt, pace.first);
  center_on(sketch, problem.area);
  const Box first = first_frame(sketch, problem.area);

  // A drawing that fits at once keeps its gravity, or its components would drift into the corners.
  const bool fits = problem.area.contains(bounding_box(sketch));
  if (!fits && settings.forces.gravity == ForceSettings::Gravity::kFirst) field.gravity_center.reset();
  const int steps = fits ? 1 : settings.forces.frame_steps;
  for (int step = 1; step <= steps; ++step) {
    const Box frame = shrunk_frame(first, problem.area, step, steps);
    push_into(sketch, frame);
    hold_pins(sketch, problem, frame);
    find_equilibrium(sketch, field, frame, pace.later);
    remove_until_spacious(sketch, field, frame, settings.layout, pace.removal_rounds);
    if (step < steps) find_equilibrium(sketch, field, frame, pace.later);
    if (step == steps) find_last_equilibrium(sketch, field, problem, pace.later);
    if (on_step) on_step(sketch, frame, step, steps);
  }
  return sketch;
}

}  // namespace graphfit::paper
