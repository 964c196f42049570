#include "layout/flow/search/board.h"

#include <cassert>

#include "layout/flow/backbone.h"
#include "layout/flow/phases/gaps.h"
#include "layout/flow/routing/port_room.h"

namespace graphfit::flow {
namespace {

/// Shares of its estimated room that a channel's tracks must have, and that they want.
constexpr double kLeastTrackShare = 0.85;
constexpr double kWantedTrackShare = 1.6;
/// Prices for each font size that the tracks lack: of their least room, which would make routing drop edges, and of
/// their wanted room, which only makes curves steeper.
constexpr double kSqueezePrice = 10;
constexpr double kNarrownessPrice = 0.3;

}  // namespace

Board::Board(const FlowGraph& graph, const Appraisal& appraisal, Arrangement arrangement, int layer_count)
    : graph_(&graph),
      appraisal_(&appraisal),
      arrangement_(std::move(arrangement)),
      support_counts_(graph.vertices.size(), 0),
      lacks_tie_(2 * graph.vertices.size(), 0),
      port_rooms_(graph.vertices.size()),
      growths_(layer_count, 0),
      tallies_(layer_count),
      wirings_(layer_count - 1),
      saved_(layer_count) {
  arrangement_.layers.resize(layer_count);
  for (int index = 0; Channel & links : channels_of(graph, arrangement_)) {
    wirings_[index++] = {.links = std::move(links), .has_stale_swaps = true, .is_measured = false};
  }
  for (int index = 0; index < layer_count; ++index) count(index);
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (shows(vertex)) contents_.merit += appraisal.vertex_value[vertex];
    has_anchors_ |= graph.vertices[vertex].anchor.has_value();
  }
  for (int arc = 0; arc < graph.arc_count(); ++arc) {
    if (draws(arc)) set_drawn(arc, true);
  }
  for (int end = 0; end < std::ssize(lacks_tie_); ++end) review_tie(end);
  commit();
}

bool Board::is_consistent() {
  Board rebuilt(*graph_, *appraisal_, arrangement_, layer_count());
  const Account kept = account();
  const Account counted = rebuilt.account();
  // Must-show vertices are worth so much that a sum loses its last digits.
  const double tolerance = 1e-6 * (1 + std::abs(counted.merit)) + (appraisal_->has_wishes ? 1e-2 : 0);
  return std::abs(kept.value() - counted.value()) <= tolerance && kept.crossings == counted.crossings &&
         kept.arcs == counted.arcs && lacks_tie_ == rebuilt.lacks_tie_ && support_counts_ == rebuilt.support_counts_ &&
         growths_ == rebuilt.growths_;
}

int Board::index_of(int item, int layer) const {
  const Layer& slots = arrangement_.layers[layer];
  return static_cast<int>(std::find_if(slots.begin(), slots.end(), [&](Slot s) { return s.item == item; }) -
                          slots.begin());
}

bool Board::supports(int arc) const {
  const Arc& ends = graph_->arcs[arc];
  return appraisal_->supports(arc, ends.target, layer_of(ends.source), layer_of(ends.target));
}

const Wiring& Board::wiring(int layer) {
  Wiring& found = wirings_[layer];
  if (found.has_stale_swaps) {
    find_swaps(found.links, found.swaps, found.by_right);
    found.has_stale_swaps = false;
    work += std::ssize(found.links) / 2 + std::ssize(found.swaps);
  }
  return found;
}

Account Board::account() {
  Account total = contents_;
  int first = 0;
  int last = layer_count() - 1;
  while (first < last && layer(first).empty()) ++first;
  while (last > first && layer(last).empty()) --last;
  bands_.clear();
  for (int index = first; index <= last; ++index) bands_.push_back(band(index));
  for (int index = first; index < last; ++index) {
    const Wiring& channel = wiring(index);
    if (!channel.is_measured) {
      wirings_[index].measure(*graph_, *appraisal_, layer(index), layer(index + 1));
      work += 2 * std::ssize(channel.links);
    }
    total.looks += channel.shape_price;
    total.crossings += static_cast<int>(channel.swaps.size());
  }
  const auto overflow_with = [&](double track_share) {
    channels_.clear();
    for (int index = first; index < last; ++index) {
      channels_.push_back(graph_->spacing.least_channel + track_share * wirings_[index].track_room);
    }
    return std::max(0.0, overflow_along(*graph_, bands_, channels_));
  };
  const double narrowness = overflow_with(kWantedTrackShare);
  if (narrowness > 0) total.squeeze = overflow_with(kLeastTrackShare);
  if (total.squeeze > 0) total.overflow = overflow_with(0);
  total.merit -= appraisal_->prices.crossing * total.crossings + appraisal_->prices.missing_way * total.missing_ties;
  total.looks += (kNarrownessPrice * narrowness + kSqueezePrice * total.squeeze) / graph_->font_size();
  total.looks += kDriftPrice * total_drift() / graph_->font_size();
  work += 2 * (last - first) + 20;
  return total;
}

void Board::add_box(int vertex, int layer, Spot spot) {
  assert(!shows(vertex));
  set(arrangement_.layer_of[vertex], layer);
  contents_.merit += appraisal_->vertex_value[vertex];
  insert_slot(layer, Slot::box(vertex, spot.y), spot.index);
  review_ties_round(vertex);
}

void Board::remove_box(int vertex) {
  assert(shows(vertex) && support_count(vertex) == 0);
  erase_slot(layer_of(vertex), index_of(vertex, layer_of(vertex)));
  contents_.merit -= appraisal_->vertex_value[vertex];
  set(arrangement_.layer_of[vertex], kHidden);
  review_ties_round(vertex);
}

void Board::add_arc(int arc, std::span<const Spot> lanes) {
  const Arc& ends = graph_->arcs[arc];
  const auto [first, last] = span_of(ends, arrangement_);
  assert(!draws(arc) && first != kHidden && std::ssize(lanes) == last - first - 1);
  const int left_end = layer_of(ends.source) == first ? ends.source : ends.target;
  int left = index_of(left_end, first);
  for (int index = first + 1; index <= last; ++index) {
    const int right = index < last ? lanes[index - first - 1].index : index_of(ends.other_end(left_end), last);
    if (index < last) insert_slot(index, Slot::lane(arc, lanes[index - first - 1].y), right);
    Wiring& channel = touch_wiring(index - 1);
    const Link link{arc, std::exchange(left, right), right};
    channel.links.insert(std::upper_bound(channel.links.begin(), channel.links.end(), link, comes_before), link);
    channel.has_stale_swaps = true;
  }
  set_drawn(arc, true);
}

void Board::remove_arc(int arc) {
  assert(draws(arc));
  const auto [first, last] = span_of(graph_->arcs[arc], arrangement_);
  for (int index = first; index < last; ++index) {
    Wiring& channel = touch_wiring(index);
    const auto link = std::find_if(channel.links.begin(), channel.links.end(), [&](Link l) { return l.arc == arc; });
    const int left = link->left;
    channel.links.erase(link);
    channel.has_stale_swaps = true;
    if (index > first) erase_slot(index, left);
  }
  set_drawn(arc, false);
  ++contents_.removals;
}

void Board::swap_slots(int layer, int upper) {
  Layer& slots = touch_layer(layer);
  const double top = slots[upper].y - breadth_of(*graph_, slots[upper]) / 2;
  const double bottom = slots[upper + 1].y + breadth_of(*graph_, slots[upper + 1]) / 2;
  std::swap(slots[upper], slots[upper + 1]);
  slots[upper].y = top + breadth_of(*graph_, slots[upper]) / 2;
  slots[upper + 1].y = bottom - breadth_of(*graph_, slots[upper + 1]) / 2;
  for (int index = std::max(layer - 1, 0); index <= std::min(layer, layer_count() - 2); ++index) {
    Wiring& channel = wirings_[index];
    for (Link& link : channel.links) {
      int& end = index == layer ? link.left : link.right;
      if (end == upper || end == upper + 1) end = 2 * upper + 1 - end;
    }
    std::sort(channel.links.begin(), channel.links.end(), comes_before);
    channel.has_stale_swaps = true;
  }
  count(layer);
  push_apart(slots, upper);
}

void Board::commit() {
  for (Saved& saved : saved_) saved.has_layer = saved.has_wiring = false;
  saved_contents_ = contents_;
  saved_fields_.clear();
  untied_ends_.clear();
  toggled_arcs_.clear();
}

void Board::roll_back() {
  for (int index = 0; index < layer_count(); ++index) {
    Saved& saved = saved_[index];
    if (saved.has_layer) {
      arrangement_.layers[index].swap(saved.layer);
      tallies_[index] = saved.tally;
    }
    if (saved.has_wiring) std::swap(wirings_[index], saved.wiring);
  }
  for (; !saved_fields_.empty(); saved_fields_.pop_back()) *saved_fields_.back().first = saved_fields_.back().second;
  for (const int arc : toggled_arcs_) arrangement_.drawn[arc] ^= 1;
  contents_ = saved_contents_;
  commit();
}

Layer& Board::touch_layer(int layer) {
  if (Saved& saved = saved_[layer]; !std::exchange(saved.has_layer, true)) {
    saved.layer = arrangement_.layers[layer];
    saved.tally = tallies_[layer];
  }
  tallies_[layer].drift.reset();
  if (layer > 0) touch_wiring(layer - 1);
  if (layer + 1 < layer_count()) touch_wiring(layer);
  work += 2 * std::ssize(arrangement_.layers[layer]) + 10;
  return arrangement_.layers[layer];
}

Wiring& Board::touch_wiring(int layer) {
  if (Saved& saved = saved_[layer]; !std::exchange(saved.has_wiring, true)) saved.wiring = wirings_[layer];
  wirings_[layer].is_measured = false;
  return wirings_[layer];
}

void Board::set(int& field, int value) { saved_fields_.emplace_back(&field, std::exchange(field, value)); }

void Board::set_drawn(int arc, bool is_drawn) {
  const Arc& ends = graph_->arcs[arc];
  const int sign = is_drawn ? 1 : -1;
  const int span = layer_of(ends.target) - layer_of(ends.source);
  arrangement_.drawn[arc] = is_drawn ? 1 : 0;
  toggled_arcs_.push_back(arc);
  contents_.arcs += sign;
  contents_.merit += sign * appraisal_->value_of(arc, span > 0);
  contents_.looks += sign * appraisal_->lane_price[arc] * (std::abs(span) - 1);
  if (supports(arc)) set(support_counts_[ends.target], support_counts_[ends.target] + sign);
  for (const int end : {ends.source, ends.target}) count_port(ends, end, sign);
  review_tie(way_on_of(ends.source));
  review_tie(way_in_of(ends.target));
}

void Board::count_port(const Arc& arc, int vertex, int sign) {
  std::array<int, 2>& sides = port_rooms_[vertex];
  const auto growth = [&] {
    return static_cast<int>(growth_for_ports(*graph_, vertex, kRoomUnit * std::max(sides[0], sides[1])) / kRoomUnit);
  };
  const int before = growth();
  const bool is_right = layer_of(arc.other_end(vertex)) > layer_of(vertex);
  int& side = sides[is_right ? 1 : 0];
  set(side, side + sign * static_cast<int>(least_port_room(*graph_, arc, vertex, is_right) / kRoomUnit));
  if (const int change = growth() - before; change != 0)
    set(growths_[layer_of(vertex)], growths_[layer_of(vertex)] + change);
}

void Board::count(int layer) {
  tallies_[layer] = {-overflow_across(*graph_, this->layer(layer)), band_of(*graph_, this->layer(layer))};
}

/// Adds `by` to the indices from `first` on, wherever links name slots of the layer.
void Board::renumber(int layer, int first, int by) {
  if (layer > 0) {
    for (Link& link : wirings_[layer - 1].links) link.right += link.right >= first ? by : 0;
  }
  if (layer + 1 < layer_count()) {
    for (Link& link : wirings_[layer].links) link.left += link.left >= first ? by : 0;
  }
}

void Board::insert_slot(int layer, Slot slot, int index) {
  Layer& slots = touch_layer(layer);
  slots.insert(slots.begin() + index, slot);
  renumber(layer, index, 1);
  count(layer);
  if (!band(layer).pinned) return push_apart(slots, index);
  beads_.clear();
  for (const Slot other : slots) beads_.push_back({other.y});
  settle_layer(layer);
}

void Board::erase_slot(int layer, int index) {
  Layer& slots = touch_layer(layer);
  slots.erase(slots.begin() + index);
  renumber(layer, index, -1);
  count(layer);
}

}  // namespace graphfit::flow
