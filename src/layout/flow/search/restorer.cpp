#include "layout/flow/search/restorer.h"

namespace graphfit::flow {
namespace {

/// The earlier layout is restored whatever it costs in looks, but not at the cost of a must-show vertex.
constexpr double kAllowance = 1e6;

class Restorer {
 public:
  Restorer(const Memory& memory, const Columns& columns, Refiner& refiner)
      : memory_(memory),
        columns_(columns),
        refiner_(refiner),
        board_(refiner.board()),
        graph_(board_.graph()),
        appraisal_(board_.appraisal()) {}

  void run() {
    for (const int vertex : appraisal_.order) {
      if (graph_.vertices[vertex].pin) {
        connect_pinned(vertex);
      } else if (appraisal_.has_fixed_way[vertex] && !board_.shows(vertex)) {
        bring_back(vertex);
      }
    }
    lift_unconnected_pins();
    restore_vertices(false);
    restore_arcs();
    restore_vertices(true);
    restore_arcs();
  }

 private:
  bool has_stayed(int vertex) const {
    return memory_.is_unmoved(graph_, vertex) && board_.layer_of(vertex) == columns_.layer_of[vertex];
  }

  /// Slots are ordered by where they were, as they may have been pushed since.
  Spot spot_at(int layer, double y) const {
    const Layer& slots = board_.layer(layer);
    const auto is_below = [&](Slot slot) {
      if (!has_stayed(slot.is_lane() ? graph_.arcs[slot.arc()].target : slot.item)) return slot.y > y;
      if (!slot.is_lane()) return memory_.places[slot.item].value_or(Point{}).y > y;
      return memory_.y_at(slot.arc(), columns_.x[layer]).value_or(slot.y) > y;
    };
    return {static_cast<int>(std::find_if(slots.begin(), slots.end(), is_below) - slots.begin()), y};
  }

  /// Along its old course if both ends have stayed.
  bool draw(int arc) {
    const Arc& ends = graph_.arcs[arc];
    const auto [first, last] = span_of(ends, board_.arrangement());
    if (first == kHidden || first == last || board_.draws(arc)) return false;
    if (!memory_.was_drawn[arc] || !has_stayed(ends.source) || !has_stayed(ends.target)) {
      return refiner_.editor().draw(arc, kAllowance);
    }
    std::vector<Spot> lanes;
    for (int layer = first + 1; layer < last; ++layer) {
      const std::optional<double> y = memory_.y_at(arc, columns_.x[layer]);
      if (!y) return refiner_.editor().draw(arc, kAllowance);
      lanes.push_back(spot_at(layer, *y));
    }
    board_.add_arc(arc, lanes);
    return true;
  }

  void connect_pinned(int vertex) {
    if (graph_.vertices[vertex].is_root || !board_.shows(vertex)) return;
    refiner_.attempt([&] { return draw(appraisal_.parent_arc[vertex]); }, kAllowance);
  }

  void lift_unconnected_pins() {
    const auto lift = [&] {
      for (const int vertex : appraisal_.order) {
        if (refiner_.editor().is_orphan(vertex)) refiner_.editor().lift(vertex);
      }
      return true;
    };
    refiner_.attempt(lift, kUnaffordable);
  }

  /// Whether the vertex, in this layer, would share it with a child that it has to lead to.
  bool would_block(int vertex, int layer) const {
    return std::any_of(graph_.arcs_at[vertex].begin(), graph_.arcs_at[vertex].end(), [&](int arc) {
      const int child = graph_.arcs[arc].target;
      return appraisal_.has_fixed_way[child] && appraisal_.parent_arc[child] == arc && board_.layer_of(child) == layer;
    });
  }

  bool put_back(int vertex, bool may_take_new_support) {
    const int layer = columns_.layer_of[vertex];
    const std::optional<Point>& place = memory_.places[vertex];
    if (layer == kHidden || !place || would_block(vertex, layer)) return false;
    const std::vector<int>& arcs = graph_.arcs_at[vertex];
    const auto supports = [&](int arc) {
      const int from = board_.layer_of(graph_.arcs[arc].source);
      return from != kHidden && appraisal_.supports(arc, vertex, from, layer);
    };
    auto support =
        std::find_if(arcs.begin(), arcs.end(), [&](int arc) { return memory_.was_drawn[arc] && supports(arc); });
    // Its support may have been hidden as clutter, once an edge outside the layers led to it.
    if (support == arcs.end() && may_take_new_support) support = std::find_if(arcs.begin(), arcs.end(), supports);
    const bool is_root = graph_.vertices[vertex].is_root;
    const auto add = [&] {
      board_.add_box(vertex, layer, spot_at(layer, place->y));
      return is_root || draw(*support);
    };
    return (is_root || support != arcs.end()) && refiner_.attempt(add, kAllowance) && board_.shows(vertex);
  }

  bool put_nearby(int vertex) {
    const auto insert_in = [&](LayerRange range, double allowance) {
      return refiner_.attempt([&] { return refiner_.editor().insert(vertex, range, 0); }, allowance);
    };
    const int layer = columns_.layer_of[vertex];
    const double allowance = appraisal_.has_fixed_way[vertex] ? kAllowance : 0;
    return (layer != kHidden && insert_in({layer - 1, layer + 1}, allowance)) ||
           insert_in(refiner_.all_layers(), allowance);
  }

  bool bring_back(int vertex) { return put_back(vertex, true) || put_nearby(vertex); }

  /// Layer by layer, so that parents come first.
  void restore_vertices(bool may_move) {
    std::vector<int> vertices;
    for (int vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      if (memory_.places[vertex] && !graph_.vertices[vertex].pin) vertices.push_back(vertex);
    }
    const auto x_of = [&](int vertex) { return memory_.places[vertex].value_or(Point{}).x; };
    std::stable_sort(vertices.begin(), vertices.end(), [&](int a, int b) { return x_of(a) < x_of(b); });
    for (const int vertex : vertices) {
      if (!board_.shows(vertex)) may_move ? bring_back(vertex) : put_back(vertex, false);
    }
  }

  void restore_arcs() {
    for (int arc = 0; arc < graph_.arc_count(); ++arc) {
      if (memory_.was_drawn[arc]) refiner_.attempt([&] { return draw(arc); }, kAllowance);
    }
  }

  const Memory& memory_;
  const Columns& columns_;
  Refiner& refiner_;
  Board& board_;
  const FlowGraph& graph_;
  const Appraisal& appraisal_;
};

}  // namespace

Arrangement fixed_boxes(const FlowGraph& graph, const Memory& memory, const Columns& columns) {
  Arrangement arrangement{Selection::nothing(graph), std::vector<Layer>(columns.x.size())};
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const std::optional<Point>& pin = graph.vertices[vertex].pin;
    if (!pin && vertex != graph.start) continue;
    arrangement.layer_of[vertex] = columns.layer_of[vertex];
    const Point place = pin.value_or(memory.places[vertex].value_or(Point{}));
    arrangement.layers[columns.layer_of[vertex]].push_back(Slot::box(vertex, place.y));
  }
  for (Layer& layer : arrangement.layers) {
    std::stable_sort(layer.begin(), layer.end(), [](Slot a, Slot b) { return a.y < b.y; });
  }
  return arrangement;
}

void restore(const Memory& memory, const Columns& columns, Refiner& refiner) {
  refiner.editor().repairs_ties = false;
  Restorer(memory, columns, refiner).run();
  refiner.editor().repairs_ties = true;
}

}  // namespace graphfit::flow
