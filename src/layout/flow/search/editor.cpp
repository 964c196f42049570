#include "layout/flow/search/editor.h"

#include "layout/flow/phases/coordinates.h"
#include "layout/flow/phases/gaps.h"

namespace graphfit::flow {
namespace {

/// A vertex's place is chosen by this many of its heaviest arcs, and by its ties and needed supports.
constexpr int kMostArcsWeighed = 7;
/// An orphan may have descendants, so it counts for more than its own value.
constexpr double kOrphanEmphasis = 3;
/// In multiples of the offset price: pushing moves several links.
constexpr double kPushPrice = 1.5;
/// For each font size by which a layer grows longer.
constexpr double kLengthPrice = 0.1;

/// A support may cost this much whatever the vertex is worth; whether the vertex stays is decided afterwards.
constexpr double kSupportAllowance = 30;
/// A minor arc that passes more layers would be too long.
constexpr int kLongestMinorSpan = 3;
/// For each layer before a root, which leaves less room for what it leads to.
constexpr double kLateRootPrice = 0.05;

}  // namespace

bool Editor::is_orphan(int vertex) const {
  return board_.shows(vertex) && board_.support_count(vertex) == 0 && !board_.graph().vertices[vertex].is_root;
}

bool Editor::is_minor(int arc) const {
  if (!board_.appraisal().is_slight[arc] || board_.value_as_tie(arc) > 0) return false;
  const int target = board_.graph().arcs[arc].target;
  if (!board_.shows(target) || !board_.shows(board_.graph().arcs[arc].source)) return true;
  return !board_.supports(arc) || board_.support_count(target) > (board_.draws(arc) ? 1 : 0);
}

double Editor::budget_for(int arc, int source_layer, int target_layer) const {
  const Appraisal& appraisal = board_.appraisal();
  const int target = board_.graph().arcs[arc].target;
  const double limit = board_.graph().settings().layout.max_crossings;
  // The limit is per edge, so each drawn arc earns the price of the crossings that it allows.
  double budget = appraisal.value_of(arc, source_layer < target_layer) + surcharges_.crossing * std::min(limit, 1.0);
  budget += board_.value_as_tie(arc);
  if (is_orphan(target) && appraisal.supports(arc, target, source_layer, target_layer)) {
    budget += kOrphanEmphasis * (appraisal.vertex_value[target] + 1);
  }
  return budget;
}

void Editor::collect_offers(int vertex, int arc, LayerRange range) {
  const Arc& ends = board_.graph().arcs[arc];
  const int neighbour = ends.other_end(vertex);
  const int origin = board_.layer_of(neighbour);
  const bool is_incoming = ends.target == vertex;
  for (const int way : {1, -1}) {
    const int goal = way > 0 ? range.last : range.first;
    if (way * (goal - origin) <= 0) continue;
    const double budget = is_incoming ? budget_for(arc, origin, goal) : budget_for(arc, goal, origin);
    const bool supports = is_incoming && board_.appraisal().supports(arc, vertex, origin, goal);
    const double most = budget + (supports ? board_.appraisal().vertex_value[vertex] + kSupportAllowance : 0);
    const bool may_cross = supports || is_orphan(ends.target) || !is_minor(arc);
    const int reached = paths_.explore(arc, neighbour, goal, most, may_cross);
    for (int layer = reached; layer != origin && layer >= range.first && layer <= range.last; layer -= way) {
      const std::vector<Pathfinder::Way>& ways = paths_.ways(layer);
      for (size_t gap = 0; gap < ways.size(); ++gap) {
        Offer& offer = offers_[layer][gap];
        const double gain = budget - ways[gap].price;
        offer.gain += std::max(gain, 0.0);
        if (supports && ways[gap].price <= most)
          offer.support_loss = std::min(offer.support_loss, std::max(-gain, 0.0));
      }
    }
  }
}

double Editor::wished_y(int vertex) const {
  const FlowGraph& graph = board_.graph();
  if (const std::optional<Point> anchor = graph.vertices[vertex].anchor) return anchor->y;
  double pull = 0;
  double moment = 0;
  for (int i = 0; i < std::min<int>(kMostArcsWeighed, std::ssize(open_arcs_)); ++i) {
    const double strength = stiffness(graph, open_arcs_[i], {}, {});
    pull += strength;
    moment += strength * board_.y_of(graph.arcs[open_arcs_[i]].other_end(vertex));
  }
  return pull > 0 ? moment / pull : graph.breadth / 2;
}

std::optional<std::pair<int, Spot>> Editor::best_place(int vertex, LayerRange range, double noise) {
  const FlowGraph& graph = board_.graph();
  const FlowVertex& box = graph.vertices[vertex];
  const double wished = wished_y(vertex);
  const double push_price = kPushPrice * board_.appraisal().offset_price;
  double slack = graph.length + graph.spacing.least_channel;
  for (int layer = 0; layer < board_.layer_count(); ++layer) {
    if (!board_.layer(layer).empty()) slack -= board_.band(layer).length + graph.spacing.least_channel;
  }
  std::optional<std::pair<int, Spot>> best;
  double best_gain = -kUnaffordable / 2;
  for (int layer = range.first; layer <= range.last; ++layer) {
    const double growth = std::max(0.0, box.length - board_.band(layer).length) +
                          (board_.layer(layer).empty() ? graph.spacing.least_channel : 0);
    if (growth > 0 && growth > slack + kEpsilon) continue;
    const double base = noise * random_.unit() - paths_.room_price(layer, Slot::box(vertex)) -
                        kLengthPrice * growth / graph.font_size() - (box.is_root ? kLateRootPrice * layer : 0);
    for (int gap = 0; gap < std::ssize(offers_[layer]); ++gap) {
      double gain = base + offers_[layer][gap].gain - offers_[layer][gap].support_loss;
      if (gain + noise <= best_gain) continue;
      const auto [low, high] = room_in_gap(graph, board_.layer(layer), gap, Slot::box(vertex));
      const double y = low > high ? (low + high) / 2 : std::clamp(wished, low, high);
      gain += noise * random_.unit() - push_price * std::max(0.0, low - high);
      if (box.anchor) gain -= kDriftPrice * std::abs(y - wished) / graph.font_size();
      if (gain <= best_gain) continue;
      best_gain = gain;
      best = {layer, {gap, y}};
    }
    board_.work += std::ssize(offers_[layer]);
  }
  return best;
}

bool Editor::insert(int vertex, LayerRange range, double noise) {
  const FlowGraph& graph = board_.graph();
  range = {std::max(range.first, 0), std::min(range.last, board_.layer_count() - 1)};
  open_arcs_.clear();
  int first_supported = board_.layer_count();
  for (const int arc : graph.arcs_at[vertex]) {
    const int neighbour = graph.arcs[arc].other_end(vertex);
    if (!board_.shows(neighbour)) continue;
    open_arcs_.push_back(arc);
    if (neighbour == graph.arcs[arc].source)
      first_supported = std::min(first_supported, board_.layer_of(neighbour) + 1);
  }
  board_.work += std::ssize(graph.arcs_at[vertex]) + 10;
  const bool is_root = graph.vertices[vertex].is_root;
  if (!is_root && !board_.appraisal().has_fixed_way[vertex]) range.first = std::max(range.first, first_supported);
  if (range.first > range.last) return false;

  for (int layer = range.first; layer <= range.last; ++layer) {
    offers_[layer].assign(board_.layer(layer).size() + 1, is_root ? Offer{0, 0} : Offer{});
  }
  for (int rank = 0; const int arc : open_arcs_) {
    if (rank++ < kMostArcsWeighed || is_orphan(graph.arcs[arc].target) ||
        arc == board_.appraisal().parent_arc[vertex] || board_.value_as_tie(arc) > 0) {
      collect_offers(vertex, arc, range);
    }
  }
  const std::optional<std::pair<int, Spot>> place = best_place(vertex, range, noise);
  if (!place) return false;
  board_.add_box(vertex, place->first, place->second);
  // No extra is paid for the vertex's own support yet, as a later arc may be a cheap one.
  for (const int arc : open_arcs_) {
    const Arc& ends = graph.arcs[arc];
    const bool is_needed_support = ends.target == vertex && is_orphan(vertex) && board_.supports(arc);
    draw(arc, is_needed_support ? -kOrphanEmphasis * (board_.appraisal().vertex_value[vertex] + 1) : 0);
  }
  if (!is_orphan(vertex) || find_support(vertex)) return true;
  lift(vertex);
  return false;
}

void Editor::lift(int vertex) {
  for (const int arc : board_.graph().arcs_at[vertex]) {
    if (board_.draws(arc)) undraw(arc);
  }
  board_.remove_box(vertex);
}

std::vector<int> Editor::lift_subtree(int vertex, size_t most) {
  std::vector<int> lifted = {vertex};
  size_t next = orphans_.size();
  lift(vertex);
  for (; next < orphans_.size() && lifted.size() < most; ++next) {
    if (!is_orphan(orphans_[next]) || board_.graph().vertices[orphans_[next]].pin) continue;
    lifted.push_back(orphans_[next]);
    lift(lifted.back());
  }
  return lifted;
}

bool Editor::draw(int arc, double allowance) {
  const int from = board_.layer_of(board_.graph().arcs[arc].source);
  const int to = board_.layer_of(board_.graph().arcs[arc].target);
  const bool is_free = !is_minor(arc);
  if (from == to || (!is_free && std::abs(to - from) > kLongestMinorSpan)) return false;
  return paths_.route(arc, budget_for(arc, from, to) + allowance, is_free);
}

void Editor::undraw(int arc) {
  board_.remove_arc(arc);
  if (const int target = board_.graph().arcs[arc].target; is_orphan(target)) orphans_.push_back(target);
}

bool Editor::find_support(int vertex) {
  const FlowGraph& graph = board_.graph();
  const double emphasis = kOrphanEmphasis * (board_.appraisal().vertex_value[vertex] + 1);
  for (const double allowance : {1 - emphasis, kSupportAllowance}) {
    for (const int arc : graph.arcs_at[vertex]) {
      const Arc& ends = graph.arcs[arc];
      if (ends.target == vertex && board_.shows(ends.source) && board_.supports(arc) && draw(arc, allowance))
        return true;
    }
  }
  return false;
}

/// What is lost with a slot, counting its children but not theirs.
double Editor::loss_of(Slot slot) const {
  const FlowGraph& graph = board_.graph();
  const Appraisal& appraisal = board_.appraisal();
  const auto loss_of_arc = [&](int arc) {
    const int target = graph.arcs[arc].target;
    const bool is_vital = target != slot.item && board_.support_count(target) == 1 && board_.supports(arc);
    if (!is_vital) return appraisal.arc_value[arc] + (slot.is_lane() ? board_.value_as_tie(arc) : 0);
    return appraisal.arc_value[arc] + appraisal.vertex_value[target] * (appraisal.has_fixed_way[target] ? 1e3 : 1.5);
  };
  if (slot.is_lane()) return loss_of_arc(slot.arc());
  double loss = appraisal.vertex_value[slot.item];
  for (const int arc : graph.arcs_at[slot.item]) loss += board_.draws(arc) ? loss_of_arc(arc) : 0;
  return loss;
}

bool Editor::evict_from(int layer) {
  const FlowGraph& graph = board_.graph();
  const double lacking = -board_.free_room(layer);
  std::optional<Slot> cheapest;
  double least = kUnaffordable;
  for (const Slot slot : board_.layer(layer)) {
    const double room = breadth_of(graph, slot) + (slot.is_lane() ? 0 : graph.spacing.between_boxes);
    const double share = std::min(1.0, room / lacking);
    if (slot.item == graph.start || (!slot.is_lane() && board_.appraisal().vertex_value[slot.item] > least * share)) {
      continue;
    }
    const double loss = loss_of(slot) / share;
    if (loss >= least) continue;
    least = loss;
    cheapest = slot;
  }
  board_.work += 3 * std::ssize(board_.layer(layer));
  if (!cheapest) return false;
  cheapest->is_lane() ? undraw(cheapest->arc()) : lift(cheapest->item);
  board_.relax(layer);
  return true;
}

void Editor::draw_missing_ties() {
  std::vector<int>& ends = board_.untied_ends();
  while (!ends.empty()) {
    const int arc = board_.missing_tie(ends.back());
    ends.pop_back();
    if (arc != kNoArc) draw(arc);
  }
}

bool Editor::repair() {
  // Supports and ties are sought only before the first eviction, which they could otherwise undo for ever.
  for (bool may_rescue = true;; may_rescue = false) {
    while (!orphans_.empty()) {
      const int vertex = orphans_.back();
      orphans_.pop_back();
      if (is_orphan(vertex) && !(may_rescue && find_support(vertex))) lift(vertex);
    }
    if (may_rescue && repairs_ties) draw_missing_ties();
    int layer = 0;
    while (layer < board_.layer_count() && board_.free_room(layer) >= -kEpsilon) ++layer;
    if (layer == board_.layer_count()) return true;
    if (!evict_from(layer)) return false;
  }
}

}  // namespace graphfit::flow
