#pragma once

#include "layout/network/search/box_index.h"
#include "layout/network/search/pool.h"

namespace graphfit::search {

/// Which members are shown, and where. A change is on trial until it is settled or put back.
class Boxes {
 public:
  /// The centre of a member that is not shown.
  static constexpr Spot kAway{-1e6F, -1e6F};

  explicit Boxes(const Pool& pool);

  const Rect& at(int member) const { return rects_[member]; }
  bool is_shown(int member) const { return rects_[member].center.x != kAway.x; }
  /// With a box that is never shown at Pool::size(), the filler of batches.
  const Rect* data() const { return rects_.data(); }
  /// In no particular order, as of the last settling.
  const std::vector<int>& shown() const { return shown_; }

  void move(int member, Spot center) {
    rects_[member].center = center;
    index_.set_loose(member, true);
    index_.set_present(member, is_shown(member));
  }
  void put_back(int member, Spot center) {
    move(member, center);
    index_.set_loose(member, false);
  }
  void settle(int member);
  /// Until this is called, only the annealed members may be shown, which keeps queries short.
  void admit_all() { index_.reserve(static_cast<int>(rects_.size())); }

  /// At least the shown members that overlap the box, padded as BoxIndex::near does.
  std::span<const int> near(const Rect& box) const { return index_.near(box); }

  /// Whether the stroke comes within `margin` of any box but those of the two members.
  bool blocks(const Stroke& stroke, float margin, int a, int b) const {
    const std::span<const int> members = near(stroke.extent().grown(margin));
    Mask blocking{};
    for (size_t first = 0; first < members.size(); first += kLanes) {
      Mask batch;
      std::memcpy(&batch, members.data() + first, sizeof batch);
      blocking |= enters(stroke, gather(data(), members.data() + first), margin) & (batch != a) & (batch != b);
    }
    return lanes_of(blocking) != 0;
  }

 private:
  std::vector<Rect> rects_;
  BoxIndex index_;
  std::vector<int> shown_;
  std::vector<int> place_in_shown_;
};

}  // namespace graphfit::search
