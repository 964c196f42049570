#include "layout/network/search/room.h"

#include "base/portable_math.h"

namespace graphfit::search {
namespace {

/// The share of the area that is kept for the heaviest members. Small pages hold few, so more is kept for the first
/// few.
constexpr float kHeavyCover = 0.26F;
constexpr float kFirstFewCover = 0.45F;
constexpr int kFirstFew = 20;
/// With LayoutSettings::heaviest_first: nearly all that can be packed with edges between.
constexpr float kHeaviestFirstCover = 0.64F;

/// The widest halo, in pitches, and what each further share of Pool::excess adds to it in a dense graph.
constexpr float kHalo = 0.06F;
constexpr float kHaloPerExcess = 1.1F;
constexpr float kHaloFromExcess = 0.38F;

/// Only about this many edges can leave a small box clearly apart.
constexpr int kDistinctEdges = 16;
/// In font sizes.
constexpr double kFanLength = 2;

/// The denser the graph, the more room its edges need, and the fewer vertices can be promised a place.
float protected_cover(const Pool& pool, int rank) {
  if (pool.problem().settings.layout.heaviest_first) return kHeaviestFirstCover;
  const float density_factor = std::min(1.0F, 1.2F - std::min(pool.excess, Pool::kHopelessExcess));
  return density_factor * (rank < kFirstFew ? kFirstFewCover : kHeavyCover);
}

void protect_heaviest(Pool& pool) {
  float cover = 0;
  for (int rank = 0; rank < pool.annealed; ++rank) {
    if (!pool.fits_whole && cover >= protected_cover(pool, rank)) return;
    Member& member = pool.members[rank];
    cover += (member.half.x + pool.other_gap / 2) * (member.half.y + pool.other_gap / 2) /
             (pool.area.half.x * pool.area.half.y);
    member.standing = std::max(member.standing, Standing::kHeavy);
  }
}

/// Grows with the pull of the member's best links.
float mass_of(const Neighbours& neighbours) {
  float strength = 0.3F;
  for (int i = 0; i < std::min(neighbours.count, 8); ++i) strength += neighbours.values[i] / 2;
  return static_cast<float>(portable::pow(strength, 0.68));
}

/// Grows with the number of the member's links that are likely to be drawn.
float halo_of(const Pool& pool, const Neighbours& neighbours) {
  float links = 0;
  for (int i = 0; i < neighbours.count; ++i)
    links += neighbours.members[i] < pool.expected ? std::min(neighbours.values[i], 1.0F) : 0;
  const float density =
      pool.fits_whole ? 0 : std::clamp(pool.excess, kHaloFromExcess, Pool::kHopelessExcess) - kHaloFromExcess;
  const float widest = pool.pitch * (kHalo + kHaloPerExcess * density) + 0.45F * pool.extra_gap;
  return widest * std::clamp(links / 6 - 0.2F, 0.0F, 1.0F);
}

/// A hub lets its edges converge if too many neighbours depend on it: those that have little else, or all of them where
/// the whole graph is to be shown.
void open_fans(Pool& pool) {
  std::vector<int> dependants(pool.size());
  for (const Link& link : pool.links) {
    for (const int end : {link.a, link.b}) {
      const bool has_little_else = link.other(end) < pool.expected && pool.neighbours(link.other(end)).count <= 2;
      dependants[end] += pool.fits_whole || has_little_else ? 1 : 0;
    }
  }
  const auto fan = static_cast<float>(kFanLength * pool.problem().settings.labels.font_size);
  for (Link& link : pool.links)
    link.fans = {dependants[link.a] > kDistinctEdges ? fan : 0, dependants[link.b] > kDistinctEdges ? fan : 0};
  // A box near a hub hides many behind it, so spare room is best spent there.
  for (int member = 0; member < pool.size(); ++member) {
    const float clearing = pool.pitch * static_cast<float>(dependants[member] - 2 * kDistinctEdges) / 40;
    pool.halos[member] = std::max(pool.halos[member], std::min(clearing, 7 * pool.extra_gap));
  }
}

}  // namespace

void share_out_room(Pool& pool) {
  protect_heaviest(pool);
  pool.masses.resize(pool.size() + 1);
  pool.halos.resize(pool.size() + 1);
  for (int member = 0; member < pool.size(); ++member) {
    pool.masses[member] = mass_of(pool.neighbours(member));
    pool.halos[member] = halo_of(pool, pool.neighbours(member));
  }
  open_fans(pool);
  pool.widest_halo = *std::max_element(pool.halos.begin(), pool.halos.end());
}

}  // namespace graphfit::search
