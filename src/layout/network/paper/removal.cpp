#include "layout/network/paper/removal.h"

#include "layout/network/paper/crowding.h"
#include "layout/network/paper/edge_stress.h"
#include "layout/network/paper/vertex_stress.h"

namespace graphfit::paper {
namespace {

/// With no more crossings per edge than this, a drawing is not held back by its edges.
constexpr double kHarmlessCrossings = 0.25;
/// In a large drawing, one removal at a time would take too long: there is one more for each so many vertices or edges.
constexpr int kItemsPerRemoval = 150;

bool remove_edges(Sketch& sketch, const LayoutSettings& settings, int count) {
  EdgeStress stress(sketch.links, straight_crossings(sketch));
  const std::vector<bool> spared = spared_links(sketch, settings);
  const double harmless = std::min(kHarmlessCrossings, settings.max_crossings) * static_cast<double>(spared.size());
  std::vector<int> worst;
  while (std::ssize(worst) < count && stress.crossings() > harmless) {
    const int link = stress.remove_worst(spared);
    // It would come back at the end, between vertices that have drifted apart.
    if (sketch.links[link].asked_for) break;
    worst.push_back(link);
  }
  sketch.remove_links(worst);
  sketch.removed.edges_by_stress += static_cast<int>(worst.size());
  return !worst.empty();
}

bool remove_vertices(Sketch& sketch, const ForceField& field, const Box& frame, int count) {
  const std::vector<double> stresses = vertex_stresses(sketch, field, frame);
  std::vector<int> worst;
  // Backwards, so that the lighter goes first in a tie.
  for (int i = static_cast<int>(stresses.size()) - 1; i >= 0; --i) {
    if (sketch.bodies[i].may_go()) worst.push_back(i);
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
                          Batch batch) {
  const bool long_edges = average_edge_length(sketch) > field.l_unit * field.settings.c_len;
  return (long_edges && remove_edges(sketch, settings, batch.edges)) ||
         remove_vertices(sketch, field, frame, batch.vertices);
}

void remove_until_spacious(Sketch& sketch, const ForceField& field, const Box& frame, const LayoutSettings& settings,
                           Schedule after_removal) {
  // Each round removes something, so the loop ends.
  while (true) {
    int movable_pairs = 0;
    int removable_pairs = 0;
    for (const auto& [u, v] : crowded_pairs(sketch, settings)) {
      movable_pairs += !sketch.bodies[u].pinned || !sketch.bodies[v].pinned ? 1 : 0;
      removable_pairs += sketch.bodies[u].may_go() || sketch.bodies[v].may_go() ? 1 : 0;
    }
    const Batch batch{1 + static_cast<int>(sketch.links.size()) / kItemsPerRemoval,
                      std::min(removable_pairs, 1 + static_cast<int>(sketch.bodies.size()) / kItemsPerRemoval)};
    if (movable_pairs == 0 || !remove_most_stressed(sketch, field, frame, settings, batch)) break;
    relax(sketch, field, frame, after_removal);
  }
  nudge_apart(sketch, frame, settings);
  remove_crowded(sketch, settings);
}

}  // namespace graphfit::paper
