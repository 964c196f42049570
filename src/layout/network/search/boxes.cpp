#include "layout/network/search/boxes.h"

namespace graphfit::search {

Boxes::Boxes(const Pool& pool) : index_(pool.area, pool.size()), place_in_shown_(pool.size(), -1) {
  for (const Member& member : pool.members) rects_.push_back({kAway, member.half});
  rects_.push_back({kAway, {}});
  index_.reserve(pool.annealed);
}

void Boxes::settle(int member) {
  int& place = place_in_shown_[member];
  if (is_shown(member)) {
    index_.settle(member, rects_[member]);
    if (place >= 0) return;
    place = static_cast<int>(shown_.size());
    shown_.push_back(member);
  } else if (place >= 0) {
    shown_[place] = shown_.back();
    place_in_shown_[shown_.back()] = place;
    shown_.pop_back();
    place = -1;
  }
}

}  // namespace graphfit::search
