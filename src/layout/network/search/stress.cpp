#include "layout/network/search/stress.h"

#include "base/portable_math.h"
#include "geometry/path.h"
#include "layout/network/search/chance.h"

namespace graphfit::search {
namespace {

constexpr int kSweeps = 30;
constexpr double kLastRate = 0.05;

struct Pair {
  int a = 0;
  int b = 0;
  float wanted = 0;
};

std::vector<int> steps_from(const Pool& pool, int from) {
  std::vector<int> steps(pool.size(), -1);
  std::vector<int> queue = {from};
  steps[from] = 0;
  for (size_t head = 0; head < queue.size(); ++head) {
    const Neighbours neighbours = pool.neighbours(queue[head]);
    for (const int next : std::span(neighbours.members, neighbours.count)) {
      if (steps[next] >= 0) continue;
      steps[next] = steps[queue[head]] + 1;
      queue.push_back(next);
    }
  }
  return steps;
}

std::vector<Pair> all_pairs(const Pool& pool) {
  const float unconnected = 0.6F * std::sqrt(static_cast<float>(pool.size())) + 0.3F;
  std::vector<Pair> pairs;
  for (int a = 0; a < pool.size(); ++a) {
    const std::vector<int> steps = steps_from(pool, a);
    for (int b = 0; b < a; ++b) pairs.push_back({a, b, steps[b] < 0 ? unconnected : static_cast<float>(steps[b])});
  }
  return pairs;
}

void descend(std::vector<Spot>& places, std::vector<Pair> pairs, Random& random) {
  float farthest = 1;
  for (const Pair& pair : pairs) farthest = std::max(farthest, pair.wanted);
  const double first_rate = farthest * farthest;
  for (int sweep = 0; sweep < kSweeps; ++sweep) {
    const auto rate = static_cast<float>(first_rate * portable::pow(kLastRate / first_rate, sweep / (kSweeps - 1.0)));
    if (sweep == 0 || pairs.size() < 100000) random.shuffle(pairs);
    for (const Pair& pair : pairs) {
      const Spot apart = places[pair.a] - places[pair.b];
      const float span = length(apart) + 1e-6F;
      const Spot move =
          apart * (std::min(rate / (pair.wanted * pair.wanted), 1.0F) * (span - pair.wanted) / (2 * span));
      places[pair.a] = places[pair.a] - move;
      places[pair.b] = places[pair.b] + move;
    }
  }
}

/// Turns the places so that they take the smallest box, with its long side along the area's.
void turn_to_fit(std::vector<Spot>& places, const Rect& area) {
  constexpr int kAngles = 180;
  std::vector<Spot> best;
  double least = 1e30;
  for (int degrees = 0; degrees < kAngles; ++degrees) {
    const Spot axis =
        spot_of({portable::cos(degrees * portable::kPi / kAngles), portable::sin(degrees * portable::kPi / kAngles)});
    std::vector<Point> turned;
    turned.reserve(places.size());
    for (const Spot place : places) turned.push_back({dot(axis, place), cross(axis, place)});
    const Box box = bounds(turned);
    const double cost =
        (box.width() + 0.5) * (box.height() + 0.5) + (area.half.x > area.half.y ? box.height() : box.width());
    if (cost >= least) continue;
    least = cost;
    best.clear();
    for (const Point point : turned) best.push_back(spot_of(point - box.center()));
  }
  places = best;
}

/// Stretches the places over the area, but gives no step more than a box and an edge of the desired length.
void scale_to_page(std::vector<Spot>& places, const Pool& pool) {
  Spot mean_half;
  Spot reach{1e-3F, 1e-3F};
  for (int member = 0; member < pool.size(); ++member) {
    mean_half = mean_half + pool.members[member].half * (1 / static_cast<float>(pool.size()));
    reach = {std::max(reach.x, std::abs(places[member].x)), std::max(reach.y, std::abs(places[member].y))};
  }
  const float edge = static_cast<float>(pool.problem().settings.layout.edge_length) * (pool.size() > 2 ? 1.5F : 1);
  const Spot room = pool.area.half - mean_half;
  const Spot scale{std::min(room.x / reach.x, 2 * mean_half.x + edge),
                   std::min(room.y / reach.y, 2 * mean_half.y + edge)};
  for (int member = 0; member < pool.size(); ++member) {
    const Spot offset{places[member].x * scale.x, places[member].y * scale.y};
    places[member] = pushed_into(pool.area, pool.area.center + offset, pool.members[member].half);
  }
}

}  // namespace

std::vector<Spot> stress_places(const Pool& pool, Random& random) {
  std::vector<Spot> places(pool.size());
  for (Spot& place : places) place = within(random, {1, 1});
  descend(places, all_pairs(pool), random);
  turn_to_fit(places, pool.area);
  scale_to_page(places, pool);
  return places;
}

}  // namespace graphfit::search
