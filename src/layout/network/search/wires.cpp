#include "layout/network/search/wires.h"

namespace graphfit::search {

Wires::Wires(const Pool& pool)
    : pool_(&pool),
      ink_(pool.area),
      states_(pool.links.size()),
      crossed_by_(pool.links.size()),
      degrees_(pool.size()) {}

void Wires::set_slot(int link, int slot) {
  const int change = slot == Ink::kNoSlot ? -1 : 1;
  degrees_[pool_->links[link].a] += change;
  degrees_[pool_->links[link].b] += change;
  states_[link].slot = slot;
}

int Wires::lift(int link) {
  State& state = states_[link];
  lifted_.push_back({link, state});
  ink_.set_present(state.slot, false);
  set_slot(link, Ink::kNoSlot);
  int crossings = 0;
  for (const int other : crossed_by_[link]) crossings += is_drawn(other) ? 1 : 0;
  return crossings;
}

int Wires::draw(int link, const Route& route, const Boxes& boxes, int most_crossings) {
  const Link& ends = pool_->links[link];
  Course course;
  if (!trace(route, boxes.at(ends.a), boxes.at(ends.b), pool_->aim_share, course)) return kBlocked;
  const float radius = ends.radius + (course.strokes > 1 ? kCurveError : 0);
  for (int index = 0; index < course.strokes; ++index) {
    if (index > 0 && !pool_->area.grown(-radius).contains(course.spots[index])) return kBlocked;
    if (boxes.blocks(course.stroke(index), radius + pool_->clearance, ends.a, ends.b)) return kBlocked;
  }
  const size_t before = newly_crossed_.size();
  for (int index = 0; index < course.strokes; ++index) {
    if (!ink_.find_crossed(course.stroke(index), radius, newly_crossed_, ends.fans.of_stroke(index, course.strokes)) ||
        newly_crossed_.size() - before > most_crossings) {
      newly_crossed_.resize(before);
      return kBlocked;
    }
  }
  int slot = Ink::kNoSlot;
  for (int index = 0; index < course.strokes; ++index) slot = ink_.add(course.stroke(index), radius, link, slot);
  states_[link].route = route;
  set_slot(link, slot);
  drawn_.push_back({link, newly_crossed_.size()});
  return static_cast<int>(newly_crossed_.size() - before);
}

void Wires::commit() {
  for (const Lifted& lifted : lifted_) {
    ink_.release(lifted.state.slot);
    for (const int other : crossed_by_[lifted.link]) std::erase(crossed_by_[other], lifted.link);
    crossings_ -= static_cast<int>(crossed_by_[lifted.link].size());
    crossed_by_[lifted.link].clear();
  }
  size_t next = 0;
  for (const Drawn& drawn : drawn_) {
    ink_.settle(states_[drawn.link].slot);
    for (; next < drawn.crossed_end; ++next) {
      crossed_by_[drawn.link].push_back(newly_crossed_[next]);
      crossed_by_[newly_crossed_[next]].push_back(drawn.link);
    }
  }
  crossings_ += static_cast<int>(newly_crossed_.size());
  drawn_count_ += static_cast<int>(std::ssize(drawn_) - std::ssize(lifted_));
  lifted_.clear();
  drawn_.clear();
  newly_crossed_.clear();
}

void Wires::roll_back() {
  for (const Drawn& drawn : drawn_) {
    ink_.release(states_[drawn.link].slot);
    set_slot(drawn.link, Ink::kNoSlot);
  }
  for (const Lifted& lifted : lifted_) {
    states_[lifted.link].route = lifted.state.route;
    set_slot(lifted.link, lifted.state.slot);
    ink_.set_present(lifted.state.slot, true);
  }
  lifted_.clear();
  drawn_.clear();
  newly_crossed_.clear();
}

}  // namespace graphfit::search
