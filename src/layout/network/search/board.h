#pragma once

#include "layout/network/search/wires.h"

namespace graphfit::search {

/// What the objective pays and charges, in the units of Member::value.
struct Prices {
  /// Per value of a drawn link. At zero the board leaves links alone, which is several times faster.
  float drawn = 0;
  /// Per value of any link between shown members: a reward that fades with its length, a charge per pitch of its
  /// length, and a flat charge. The first two gather clusters; the last keeps hidden links few.
  float nearness = 0;
  float length = 0;
  float presence = 0;
  float crossing = 1;
  /// For boxes nearer than their gap, by how deeply they intrude.
  float crowding = 0;
  /// Added to the gaps.
  float slack = 0;
  /// For a member with a home: for leaving it at all, and per pitch that it strays.
  float leaving = 0;
  float straying = 0;
};

/// Shows, moves or, with Boxes::kAway, removes a member.
struct Step {
  int member = 0;
  Spot center;
};

/// A drawing under way, and the objective on it. Boxes may crowd each other, at a price.
class Board {
 public:
  explicit Board(const Pool& pool);

  const Pool& pool() const { return *pool_; }

  /// Takes one or two steps together if that gains more than `threshold`. Links under a new box are hidden, and the
  /// links of the moved members get a fresh try.
  bool try_steps(std::span<const Step> steps, float threshold);
  void force(Step step);

  /// Draws a link between shown members along `route` if that gains more than `threshold`.
  bool try_route(int link, const Route& route, float threshold);
  bool try_hiding(int link, float threshold);

  Route any_route(int link, Random& random, bool bent) const {
    return random_route(boxes.at(pool_->links[link].a), boxes.at(pool_->links[link].b), pool_->pitch, random, bent);
  }

  Boxes boxes;
  Wires wires;
  Prices prices;

 private:
  struct Attempt {
    int link;
    bool keeps_route;
    float hope;
  };

  float placement_gain(Step step, Spot from);
  float link_gain(const Step& step, Spot from);
  float crowding(int member, const Rect& box);
  float lift_links_of(int member, bool nudged);
  float wiring_gain(std::span<const Step> steps, std::span<const Spot> from, float needed);
  float worth(int link, const Route& route) const;
  float lift(int link);
  float draw(int link, const Route& route, float needed);

  const Pool* pool_;
  /// The gap to keep from each member while one is being placed: smaller for its neighbours.
  std::vector<float> gaps_;
  std::vector<Attempt> attempts_;
  std::vector<int> covered_;
};

}  // namespace graphfit::search
