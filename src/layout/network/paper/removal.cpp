#include "layout/network/paper/removal.h"

#include "layout/network/paper/crowding.h"
#include "layout/network/paper/edge_stress.h"
#include "layout/network/paper/vertex_stress.h"

namespace graphfit::paper {
namespace {

/// With no more crossings per edge than this, a drawing is not held back by its edges.
constexpr double kHarmlessCrossings = 0.25;
/// In a large drawing, one removal at a time would take too long: there is one more for each so many vertices.
constexpr size_t kVerticesPerRemoval = 200;
constexpr Schedule kAfterRemoval{0.1, 0.005, 0.85};

bool remove_edges(Sketch& sketch, const LayoutSettings& settings, int count) {
  EdgeStress stress(sketch.links, straight_crossings(sketch));
  const std::vector<bool> spared = spared_links(sketch, settings);
  const double harmless = std::min(kHarmlessCrossings, settings.max_crossings) * static_cast<double>(spared.size());
  std::vector<int> worst;
  while (std::ssize(worst) < count && stress.crossings() > harmless) worst.push_back(stress.remove_worst(spared));
  sketch.remove_links(worst);
  sketch.removed.edges_by_stress += static_cast<int>(worst.size());
  return !worst.empty();
}

bool remove_vertices(Sketch& sketch, const ForceField& field, const Box& frame, int count) {
  const std::vector<double> stresses = vertex_stresses(sketch, field, frame);
  std::vector<int> worst;
  // Backwards, so that the lighter goes first in a tie.
  for (int i = static_cast<int>(stresses.size()) - 1; i >= 0; --i) {
    if (!sketch.bodies[i].must_show && !sketch.bodies[i].asked_for) worst.push_back(i);
  }
  std::stable_sort(worst.begin(), worst.end(), [&](int a, int b) { return stresses[a] > stresses[b]; });
  if (std::ssize(worst) > count) worst.resize(count);
  sketch.remove_bodies(worst);
  sketch.removed.vertices_by_stress += static_cast<int>(worst.size());
  return !worst.empty();
}

}  // namespace

double average_edge_length(const Sketch& sketch) {
  double sum = 0;
  for (const Link& link : sketch.links) sum += sketch.gap(link);
  return sketch.links.empty() ? 0 : sum / static_cast<double>(sketch.links.size());
}

bool remove_most_stressed(Sketch& sketch, const ForceField& field, const Box& frame, const LayoutSettings& settings,
                          int count) {
  const bool long_edges = average_edge_length(sketch) > field.l_unit * field.settings.c_len;
  return (long_edges && remove_edges(sketch, settings, count)) || remove_vertices(sketch, field, frame, count);
}

void remove_until_spacious(Sketch& sketch, const ForceField& field, const Box& frame, const LayoutSettings& settings,
                           int rounds) {
  for (int round = 0; round < rounds; ++round) {
    const std::vector<std::pair<int, int>> crowded = crowded_pairs(sketch, settings);
    // No removal elsewhere parts two pins.
    const auto both_pinned = [&](std::pair<int, int> pair) {
      return sketch.bodies[pair.first].pinned && sketch.bodies[pair.second].pinned;
    };
    if (std::all_of(crowded.begin(), crowded.end(), both_pinned)) break;
    const size_t count = std::min(crowded.size(), 1 + sketch.bodies.size() / kVerticesPerRemoval);
    if (!remove_most_stressed(sketch, field, frame, settings, static_cast<int>(count))) break;
    relax(sketch, field, frame, kAfterRemoval);
  }
  nudge_apart(sketch, frame, settings);
  remove_crowded(sketch, settings);
}

}  // namespace graphfit::paper
