#include "layout/flow/search/tree_order.h"

#include <array>
#include <limits>
#include <span>

#include "layout/flow/phases/coordinates.h"
#include "layout/flow/search/annealing.h"

namespace graphfit::flow {
namespace {

/// Prices for an offset of one typical box. The first is the board's, and an arc outside the tree also crosses about
/// one other for each box that it passes.
constexpr double kTreeOffsetPrice = 0.018;
constexpr double kOtherOffsetPrice = 0.25;
/// Exchanging two subtrees changes many offsets at once, so the order starts hotter than the board.
constexpr double kFirstOrderTemperature = 2.5;
constexpr double kLastOrderTemperature = 0.03;
constexpr int kNoSlot = std::numeric_limits<int>::min();

/// The plan's boxes and lanes as one tree. Nodes that stand for no slot lead from its top to each of the plan's roots.
class Tree {
 public:
  Tree(const FlowGraph& graph, const Appraisal& appraisal, const Plan& plan) : graph_(graph) {
    std::vector<int> node_of(graph.vertices.size(), 0);
    const double per_box = 1 / appraisal.typical_room;
    add(Slot{kNoSlot}, 0, 0, 0);
    for (const int root : graph.roots) {
      for (int layer = 0, parent = 0; layer <= plan.layer_of[root]; ++layer) {
        parent = add(layer < plan.layer_of[root] ? Slot{kNoSlot} : Slot::box(root), layer, parent, 0);
      }
    }
    forks_.assign(children_[0].size() - 1, 0);
    for (int node = 0; node < std::ssize(nodes_); ++node) {
      if (nodes_[node].slot.is_lane()) continue;
      const int vertex = nodes_[node].slot.item;
      node_of[vertex] = node;
      for (const int arc : graph.arcs_at[vertex]) {
        const int child = graph.arcs[arc].target;
        if (child == vertex || plan.parent_arc[child] != arc) continue;
        const double price = kTreeOffsetPrice * per_box * stiffness(graph, arc, {}, {});
        int parent = node;
        for (int layer = plan.layer_of[vertex] + 1; layer <= plan.layer_of[child]; ++layer) {
          parent = add(layer < plan.layer_of[child] ? Slot::lane(arc) : Slot::box(child), layer, parent, price);
        }
      }
      if (children_[node].size() > 1) forks_.insert(forks_.end(), children_[node].size() - 1, node);
    }
    for (int arc = 0; arc < graph.arc_count(); ++arc) {
      const int from = plan.layer_of[graph.arcs[arc].source];
      const int to = plan.layer_of[graph.arcs[arc].target];
      if (from == kHidden || to == kHidden || from == to || plan.parent_arc[graph.arcs[arc].target] == arc) continue;
      const bool is_tie = appraisal.is_likely_tie[arc];
      if (appraisal.is_slight[arc] && !is_tie) continue;
      cross_arcs_.push_back({node_of[graph.arcs[arc].source], node_of[graph.arcs[arc].target],
                             (kOtherOffsetPrice + kTreeOffsetPrice * stiffness(graph, arc, {}, {})) * per_box,
                             appraisal.value_of(arc, from < to) + (is_tie ? appraisal.prices.missing_way : 0)});
    }
    put_heaviest_children_in_the_middle();
  }

  void anneal(int steps, Random& random) {
    double energy = stack();
    for (int step = 0; step < steps && !forks_.empty(); ++step) {
      const int fork = forks_[random.below(forks_.size())];
      const int a = random.below(children_[fork].size());
      const int b = random.below(children_[fork].size());
      const auto change = [&] {
        a == b ? mirror(fork) : std::swap(children_[fork][a], children_[fork][b]);
        first_changed_ = std::min(first_changed_, nodes_[children_[fork][a]].layer);
      };
      change();
      const double changed = stack();
      const double progress = static_cast<double>(step) / steps;
      if (accepts(changed - energy, temperature_at(progress, kFirstOrderTemperature, kLastOrderTemperature), random)) {
        energy = changed;
      } else {
        change();
      }
    }
    stack();
  }

  std::vector<Layer> layers() const {
    std::vector<Layer> layers(levels_.size());
    for (size_t layer = 0; layer < levels_.size(); ++layer) {
      for (const int node : levels_[layer].sequence) {
        if (nodes_[node].slot.item != kNoSlot) layers[layer].push_back(nodes_[node].slot);
      }
    }
    return layers;
  }

 private:
  struct Node {
    Slot slot;
    int layer;
    double room;
    double price;
  };
  /// The nodes of one layer, but for the top.
  struct Level {
    std::vector<int> sequence;
    double load = 0;
    /// Of the offsets in the tree, up to and with this layer.
    double price_so_far = 0;
  };
  /// An arc outside the tree. It costs no more than its value, as it need not be drawn.
  struct CrossArc {
    int source;
    int target;
    double price;
    double value;
  };

  int add(Slot slot, int layer, int parent, double price) {
    const int node = static_cast<int>(nodes_.size());
    const double gap = slot.is_lane() ? graph_.spacing.between_lanes : graph_.spacing.between_boxes;
    nodes_.push_back({slot, layer, slot.item == kNoSlot ? 0 : breadth_of(graph_, slot) + gap, price});
    children_.emplace_back();
    if (node == 0) return node;
    children_[parent].push_back(node);
    levels_.resize(std::max<size_t>(levels_.size(), layer + 1));
    levels_[layer].sequence.push_back(node);
    levels_[layer].load += nodes_.back().room;
    return node;
  }

  void put_heaviest_children_in_the_middle() {
    for (std::vector<int>& children : children_) {
      std::vector<int> mixed;
      for (const int child : children) mixed.insert(mixed.size() % 2 == 0 ? mixed.begin() : mixed.end(), child);
      children = std::move(mixed);
    }
  }

  void mirror(int node) {
    std::reverse(children_[node].begin(), children_[node].end());
    for (const int child : children_[node]) mirror(child);
  }

  /// Spreads a layer evenly across the area, in the order of the parents. `energy` is that of the layers before.
  void spread(Level& level, std::span<const int> parents, double energy) {
    const double stretch = graph_.breadth / std::max(level.load, kEpsilon);
    auto next = level.sequence.begin();
    double top = 0;
    for (const int parent : parents) {
      const double parent_y = nodes_[parent].slot.y;
      for (const int child : children_[parent]) {
        Node& node = nodes_[*next++ = child];
        node.slot.y = (top + node.room / 2) * stretch;
        top += node.room;
        energy += node.price * std::abs(node.slot.y - parent_y);
      }
    }
    level.price_so_far = energy;
  }

  /// Spreads the layers that have changed, and returns the price of all offsets.
  double stack() {
    if (first_changed_ == 0) spread(levels_[first_changed_++], std::array{0}, 0);
    for (; first_changed_ < std::ssize(levels_); ++first_changed_) {
      const Level& before = levels_[first_changed_ - 1];
      spread(levels_[first_changed_], before.sequence, before.price_so_far);
    }
    double energy = levels_.back().price_so_far;
    for (const CrossArc& arc : cross_arcs_) {
      energy += std::min(arc.value, arc.price * std::abs(nodes_[arc.source].slot.y - nodes_[arc.target].slot.y));
    }
    return energy;
  }

  const FlowGraph& graph_;
  std::vector<Node> nodes_;
  std::vector<std::vector<int>> children_;
  std::vector<CrossArc> cross_arcs_;
  /// Each node once for every child after its first.
  std::vector<int> forks_;
  std::vector<Level> levels_;
  /// The layers from this one on have to be spread anew.
  int first_changed_ = 0;
};

}  // namespace

Arrangement order_tree(const FlowGraph& graph, const Appraisal& appraisal, const Plan& plan, int steps,
                       Random& random) {
  Tree tree(graph, appraisal, plan);
  tree.anneal(steps, random);
  Arrangement arrangement{{plan.layer_of, std::vector<char>(graph.arcs.size(), 0)}, tree.layers()};
  for (const int arc : plan.parent_arc) {
    if (arc != kNoArc) arrangement.drawn[arc] = 1;
  }
  return arrangement;
}

}  // namespace graphfit::flow
