#pragma once

#include "layout/network/search/box_index.h"

namespace graphfit::search {

/// How far from each end of a stroke others may converge with it, as the many edges of a hub must.
struct Fans {
  float from = 0;
  float to = 0;

  /// For one of the `count` strokes of a path with these fans.
  Fans of_stroke(size_t index, size_t count) const { return {index == 0 ? from : 0, index + 1 == count ? to : 0}; }
};

/// The strokes of all drawn edges, each in a numbered slot.
class Ink {
 public:
  static constexpr int kNoSlot = -1;

  explicit Ink(const Rect& area);

  /// The new stroke is loose until it is settled. `next` chains it to another stroke of the same owner.
  int add(const Stroke& stroke, float radius, int owner, int next);

  // These act on a slot and all that is chained to it.
  void settle(int slot);
  void set_present(int slot, bool present);
  void release(int slot);

  /// Appends the owners of the strokes that this one crosses. False if it runs along any: that is, if the two come
  /// closer than their radii at an angle too shallow for the eye to tell them apart.
  bool find_crossed(const Stroke& stroke, float radius, std::vector<int>& owners, Fans fans = {}) const;

  /// Appends the owners of the strokes whose ink enters the box; an owner may come more than once.
  void find_entering(const Rect& box, std::vector<int>& owners) const;

  /// Calls visit(stroke, radius) for at least the strokes whose ink enters the box.
  template <class Visit>
  void for_each_near(const Rect& box, Visit visit) const {
    for (const int slot : index_.near(box)) visit(strokes_[slot], radii_[slot]);
  }

 private:
  BoxIndex index_;
  std::vector<Stroke> strokes_;
  std::vector<float> radii_;
  std::vector<int> owners_;
  std::vector<int> next_;
  std::vector<int> free_slots_;
};

}  // namespace graphfit::search
