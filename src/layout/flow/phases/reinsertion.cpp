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
      const auto in = std::find_if(arcs.begin(), arcs.end(), leads_here);
      if (in == arcs.end() || !box_has_room(vertex, layer)) continue;
      add_box(vertex, layer, graph_.arcs[*in].source);
      add_arc(*in);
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

  bool box_has_room(int vertex, int layer) const {
    if (layer < std::ssize(free_) && free_[layer] < room_for_box(vertex)) return false;
    std::vector<std::vector<int>> members = members_;
    members.resize(std::max<size_t>(members.size(), layer + 1));
    members[layer].push_back(vertex);
    return planned_length(graph_, members) <= graph_.length;
  }

  /// At the same share of the layer as `beside` has in its own.
  void add_slot(Slot slot, int layer, int beside) {
    const Layer& other = arrangement_.layers[arrangement_.layer_of[beside]];
    const auto place = std::find_if(other.begin(), other.end(), [&](Slot s) { return s.item == beside; });
    Layer& slots = arrangement_.layers[layer];
    slots.insert(slots.begin() + (place - other.begin() + 1) * std::ssize(slots) / std::ssize(other), slot);
    free_[layer] = -overflow_across(graph_, slots);
  }

  void add_box(int vertex, int layer, int beside) {
    if (layer == std::ssize(members_)) {
      members_.emplace_back();
      free_.emplace_back();
      arrangement_.layers.emplace_back();
    }
    members_[layer].push_back(vertex);
    add_slot(Slot::box(vertex), layer, beside);
    arrangement_.layer_of[vertex] = layer;
  }

  void add_arc(int arc) {
    const auto [first, last] = span_of(graph_.arcs[arc], arrangement_);
    if (!allowed_[arc] || arrangement_.drawn[arc] || first == kHidden || first == last) return;
    if (!lanes_have_room(arc, first, last)) return;
    for (int layer = first + 1; layer < last; ++layer) add_slot(Slot::lane(arc), layer, graph_.arcs[arc].source);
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
