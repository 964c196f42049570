#include "layout/flow/search/tree_order.h"

#include <limits>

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
      const auto change = [&] { a == b ? mirror(fork) : std::swap(children_[fork][a], children_[fork][b]); };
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
    std::vector<Layer> layers(loads_.size());
    for (const int node : sequence_) {
      if (nodes_[node].slot.item != kNoSlot) layers[nodes_[node].layer].push_back(nodes_[node].slot);
    }
    return layers;
  }

 private:
  struct Node {
    Slot slot;
    int layer;
    int parent;
    double room;
    double price;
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
    nodes_.push_back({slot, layer, parent, slot.item == kNoSlot ? 0 : breadth_of(graph_, slot) + gap, price});
    children_.emplace_back();
    if (node > 0) children_[parent].push_back(node);
    loads_.resize(std::max<size_t>(loads_.size(), layer + 1), 0);
    loads_[layer] += nodes_.back().room;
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

  /// Spreads each layer evenly across the area, in the tree's order, and returns the price of the offsets.
  double stack() {
    sequence_.resize(nodes_.size());
    size_t queued = 1;
    double energy = 0;
    double top = 0;
    double stretch = 0;
    int layer = -1;
    for (size_t next = 0; next < queued; ++next) {
      Node& node = nodes_[sequence_[next]];
      if (node.layer != layer) {
        layer = node.layer;
        top = 0;
        stretch = graph_.breadth / std::max(loads_[layer], kEpsilon);
      }
      node.slot.y = (top + node.room / 2) * stretch;
      top += node.room;
      energy += node.price * std::abs(node.slot.y - nodes_[node.parent].slot.y);
      for (const int child : children_[sequence_[next]]) sequence_[queued++] = child;
    }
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
  std::vector<double> loads_;
  /// Breadth first from node 0, which is layer by layer.
  std::vector<int> sequence_;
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
