#include "layout/flow/phases/reinsertion.h"

#include "layout/flow/phases/gaps.h"
#include "layout/flow/phases/vertex_removal.h"

namespace graphfit::flow {
namespace {

/// Keeps track of the room that is free in each layer.
class Reinserter {
 public:
  Reinserter(const FlowGraph& graph, const Selection& preprocessed, Arrangement& arrangement)
      : graph_(graph), allowed_(preprocessed.drawn), arrangement_(arrangement), members_(arrangement.members()) {
    allowed_.resize(graph.arcs.size(), 0);
    for (const Layer& layer : arrangement.layers) free_.push_back(-overflow_across(graph, layer));
  }

  bool reinsert(int vertex) {
    for (int layer = 1; layer <= std::ssize(members_); ++layer) {
      const std::vector<int>& arcs = graph_.arcs_at[vertex];
      const auto leads_here = [&](int arc) {
        const int source = graph_.arcs[arc].source;
        return allowed_[arc] && arrangement_.shows(source) && arrangement_.layer_of[source] < layer &&
               lanes_have_room(arc, arrangement_.layer_of[source], layer);
      };
      if (layer < std::ssize(free_) && free_[layer] < room_for_box(vertex)) continue;
      const auto in = std::find_if(arcs.begin(), arcs.end(), leads_here);
      if (in == arcs.end() || !keeps_length(vertex, layer)) continue;
      add_target(*in, layer);
      for (const int arc : arcs) add_arc(arc);
      drop_bypasses_round(vertex);
      return true;
    }
    return false;
  }

 private:
  double room_for_box(int vertex) const { return graph_.vertices[vertex].breadth + 2 * graph_.spacing.box_to_lane; }
  double room_for_lane(int arc) const { return graph_.arcs[arc].width + graph_.spacing.between_lanes; }

  bool lanes_have_room(int arc, int first, int last) const {
    return std::all_of(free_.begin() + first + 1, free_.begin() + last,
                       [&](double free) { return free >= room_for_lane(arc); });
  }

  bool keeps_length(int vertex, int layer) const {
    std::vector<std::vector<int>> members = members_;
    members.resize(std::max<size_t>(members.size(), layer + 1));
    members[layer].push_back(vertex);
    return planned_length(graph_, members) <= graph_.length;
  }

  static int index_of(int item, const Layer& layer) {
    return static_cast<int>(std::find_if(layer.begin(), layer.end(), [&](Slot s) { return s.item == item; }) -
                            layer.begin());
  }

  /// The lowest place in the next layer that the slot is linked to; -1 if there is none.
  int lowest_link(Slot slot, int layer) const {
    const Layer& next = arrangement_.layers[layer + 1];
    int lowest = -1;
    const auto follow = [&](int arc) {
      for (const int item : {~arc, graph_.arcs[arc].source, graph_.arcs[arc].target}) {
        if (const int index = index_of(item, next); index < std::ssize(next)) lowest = std::max(lowest, index);
      }
    };
    if (slot.is_lane()) {
      follow(slot.arc());
      return lowest;
    }
    for (const int arc : graph_.arcs_at[slot.item]) {
      if (arrangement_.drawn[arc]) follow(arc);
    }
    return lowest;
  }

  /// Just below the nearest link that leaves the layer before at or above `predecessor`.
  void add_slot(Slot slot, int layer, int predecessor) {
    const Layer& before = arrangement_.layers[layer - 1];
    int above = -1;
    for (int i = index_of(predecessor, before); i >= 0 && above < 0; --i) above = lowest_link(before[i], layer - 1);
    Layer& slots = arrangement_.layers[layer];
    slots.insert(slots.begin() + (above + 1), slot);
    free_[layer] = -overflow_across(graph_, slots);
  }

  /// Returns the item of the arc's slot in the layer before `last`.
  int add_lanes(int arc, int left_end, int last) {
    int item = left_end;
    for (int layer = arrangement_.layer_of[left_end] + 1; layer < last; ++layer) {
      add_slot(Slot::lane(arc), layer, std::exchange(item, ~arc));
    }
    return item;
  }

  void add_target(int arc, int layer) {
    const Arc& ends = graph_.arcs[arc];
    if (layer == std::ssize(members_)) {
      members_.emplace_back();
      free_.emplace_back();
      arrangement_.layers.emplace_back();
    }
    members_[layer].push_back(ends.target);
    add_slot(Slot::box(ends.target), layer, add_lanes(arc, ends.source, layer));
    arrangement_.layer_of[ends.target] = layer;
    arrangement_.drawn[arc] = 1;
  }

  void add_arc(int arc) {
    const Arc& ends = graph_.arcs[arc];
    const auto [first, last] = span_of(ends, arrangement_);
    if (!allowed_[arc] || arrangement_.drawn[arc] || first == kHidden || first == last) return;
    if (!lanes_have_room(arc, first, last)) return;
    add_lanes(arc, arrangement_.layer_of[ends.source] == first ? ends.source : ends.target, last);
    arrangement_.drawn[arc] = 1;
  }

  bool is_drawn(int source, int target) const {
    return std::any_of(graph_.arcs_at[target].begin(), graph_.arcs_at[target].end(),
                       [&](int arc) { return arrangement_.drawn[arc] && graph_.arcs[arc].source == source; });
  }

  void drop_bypasses_round(int vertex) {
    for (int arc = graph_.arc_count() - 1; arc >= 0 && graph_.is_bypass(arc); --arc) {
      if (!arrangement_.drawn[arc]) continue;
      if (is_drawn(graph_.arcs[arc].source, vertex) && is_drawn(vertex, graph_.arcs[arc].target)) {
        arrangement_.drawn[arc] = 0;
      }
    }
  }

  const FlowGraph& graph_;
  std::vector<char> allowed_;
  Arrangement& arrangement_;
  std::vector<std::vector<int>> members_;
  std::vector<double> free_;
};

}  // namespace

void reinsert_vertices(const FlowGraph& graph, const Selection& preprocessed, Arrangement& arrangement) {
  const std::vector<double> worths = protected_worths(graph, Selection::everything(graph));
  std::vector<int> removed;
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (preprocessed.shows(vertex) && !arrangement.shows(vertex)) removed.push_back(vertex);
  }
  std::stable_sort(removed.begin(), removed.end(), [&](int a, int b) {
    return worths[a] / graph.vertices[a].breadth > worths[b] / graph.vertices[b].breadth;
  });
  Reinserter reinserter(graph, preprocessed, arrangement);
  // A vertex may have to wait for a less important predecessor.
  for (bool has_grown = true; has_grown;) {
    has_grown = false;
    for (const int vertex : removed) has_grown |= !arrangement.shows(vertex) && reinserter.reinsert(vertex);
  }
  tidy(graph, arrangement);
}

}  // namespace graphfit::flow
