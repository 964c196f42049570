// How the slots of a board move across, while they keep their order.

#include "layout/flow/phases/coordinates.h"
#include "layout/flow/phases/gaps.h"
#include "layout/flow/search/board.h"

namespace graphfit::flow {

void Board::relax(int layer) {
  Layer& slots = touch_layer(layer);
  beads_.assign(slots.size(), {0, kEpsilon});
  const double softness = 2 * graph_->font_size();
  const auto pull = [&](int arc, int index, Slot towards) {
    const double offset = towards.y - slots[index].y;
    const double strength = stiffness(*graph_, arc, slots[index], towards) / (std::abs(offset) + softness);
    beads_[index].position += strength * offset;
    beads_[index].pull += strength;
  };
  if (layer > 0) {
    for (const Link& link : wirings_[layer - 1].links) pull(link.arc, link.right, this->layer(layer - 1)[link.left]);
  }
  if (layer + 1 < layer_count()) {
    for (const Link& link : wirings_[layer].links) pull(link.arc, link.left, this->layer(layer + 1)[link.right]);
  }
  for (size_t i = 0; i < slots.size(); ++i) beads_[i].position = slots[i].y + beads_[i].position / beads_[i].pull;
  settle_layer(layer);
}

/// Pushes the neighbours of a slot outwards, and then back from the ends of the area.
void Board::push_apart(Layer& slots, int index) {
  const int last = static_cast<int>(slots.size()) - 1;
  const auto push = [&](int from, int way) {
    for (int i = from + way; i >= 0 && i <= last; i += way) {
      const double overlap = separation(*graph_, slots[i - way], slots[i]) - way * (slots[i].y - slots[i - way].y);
      if (overlap <= kEpsilon) return;
      slots[i].y += way * overlap;
    }
  };
  push(index, 1);
  push(index, -1);
  if (const double highest = graph_->breadth - breadth_of(*graph_, slots[last]) / 2; slots[last].y > highest) {
    slots[last].y = highest;
    push(last, -1);
  }
  if (const double lowest = breadth_of(*graph_, slots[0]) / 2; slots[0].y < lowest) {
    slots[0].y = lowest;
    push(0, 1);
  }
}

/// Moves the slots to the positions in `beads_`, as nearly as pins, anchors and separations allow.
void Board::settle_layer(int layer) {
  Layer& slots = arrangement_.layers[layer];
  if (slots.empty()) return;
  for (size_t i = 0; i < slots.size(); ++i) {
    if (const std::optional<Bead> held = held_bead(*graph_, slots[i])) beads_[i] = *held;
    if (i > 0) beads_[i].separation = separation(*graph_, slots[i - 1], slots[i]);
  }
  settle(beads_, breadth_of(*graph_, slots.front()) / 2, graph_->breadth - breadth_of(*graph_, slots.back()) / 2);
  for (size_t i = 0; i < slots.size(); ++i) slots[i].y = beads_[i].position;
  work += 4 * std::ssize(slots);
}

double Board::total_drift() {
  double total = 0;
  for (int index = 0; has_anchors_ && index < layer_count(); ++index) {
    std::optional<double>& drift = tallies_[index].drift;
    if (!drift) {
      drift = 0;
      for (const Slot slot : layer(index)) {
        if (const std::optional<Bead> held = held_bead(*graph_, slot)) *drift += std::abs(slot.y - held->position);
      }
    }
    total += *drift;
  }
  return total;
}

}  // namespace graphfit::flow
