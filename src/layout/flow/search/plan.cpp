#include "layout/flow/search/plan.h"

#include "layout/flow/search/annealing.h"

namespace graphfit::flow {
namespace {

/// A layer that is fuller than this leaves its edges no play. Room costs more from here on, and kCrowdingPrice for
/// a typical box when the layer is full.
constexpr double kComfortableLoad = 0.7;
constexpr double kCrowdingPrice = 1.6;
/// What an arc outside the tree is expected to pay for crossings, in each channel.
constexpr double kCrossingRisk = 0.25;
constexpr double kFirstTemperature = 0.6;
constexpr double kLastTemperature = 0.03;
constexpr double kOverflowPrice = 20;
constexpr int kStepsPerTemperature = 128;

int most_layers(const FlowGraph& graph, double channel) {
  double shortest = graph.length;
  for (const FlowVertex& vertex : graph.vertices) shortest = std::min(shortest, vertex.length);
  return static_cast<int>((graph.length + channel) / (shortest + channel) + kEpsilon);
}

class Planner {
 public:
  Planner(const FlowGraph& graph, const Appraisal& appraisal, double channel)
      : graph_(graph),
        appraisal_(appraisal),
        channel_(channel),
        plan_{std::vector<int>(graph.vertices.size(), kHidden), std::vector<int>(graph.vertices.size(), kNoArc)},
        pool_(appraisal.pool_size()),
        arcs_at_(graph.vertices.size()),
        layers_(std::min(pool_, most_layers(graph, channel))) {
    std::vector<char> is_pooled(graph.vertices.size(), 0);
    for (int i = 0; i < pool_; ++i) is_pooled[appraisal.order[i]] = 1;
    for (int arc = 0; arc < graph.arc_count(); ++arc) {
      if (!is_pooled[graph.arcs[arc].source] || !is_pooled[graph.arcs[arc].target]) continue;
      for (const int end : {graph.arcs[arc].source, graph.arcs[arc].target}) arcs_at_[end].push_back(arc);
    }
    put(graph.start, 0, kNoArc);
    conclude(true, energy());
  }

  void grow() {
    for (int i = 1; i < pool_; ++i) {
      const int vertex = appraisal_.order[i];
      if (try_to_attach(appraisal_.parent_arc[vertex]) || appraisal_.is_escorted[vertex]) continue;
      for (const int arc : arcs_at_[vertex]) {
        if (graph_.arcs[arc].target == vertex && try_to_attach(arc)) break;
      }
    }
  }

  void anneal(int steps, Random& random) {
    double temperature = 0;
    for (int step = 0; step < steps && pool_ > 1; ++step) {
      if (step % kStepsPerTemperature == 0) {
        temperature = temperature_at(static_cast<double>(step) / steps, kFirstTemperature, kLastTemperature);
      }
      change(appraisal_.order[1 + random.below(pool_ - 1)], random);
      if (log_.empty()) continue;
      const double changed = energy();
      conclude(accepts(changed - plan_.energy, temperature, random), changed);
    }
  }

  const Plan& plan() const { return plan_; }

 private:
  struct Tally {
    double load = 0;
    /// Of its boxes, in ascending order.
    std::vector<double> lengths;
  };
  struct Change {
    int vertex;
    int layer;
    int parent_arc;
  };

  int layer_of(int vertex) const { return plan_.layer_of[vertex]; }
  int layer_count() const { return static_cast<int>(layers_.size()); }

  /// Adds the vertex and its arcs to the totals, or with a negative sign takes them out.
  void count(int vertex, double sign) {
    if (layer_of(vertex) == kHidden) return;
    const FlowVertex& box = graph_.vertices[vertex];
    Tally& tally = layers_[layer_of(vertex)];
    tally.load += sign * (box.breadth + graph_.spacing.between_boxes);
    const auto place = std::upper_bound(tally.lengths.begin(), tally.lengths.end(), box.length);
    sign > 0 ? tally.lengths.insert(place, box.length) : tally.lengths.erase(place - 1);
    value_ += sign * appraisal_.vertex_value[vertex];
    for (const int index : arcs_at_[vertex]) {
      const Arc& arc = graph_.arcs[index];
      const int from = layer_of(arc.source);
      const int to = layer_of(arc.target);
      if (from == kHidden || to == kHidden || from == to) continue;
      const int span = std::abs(to - from);
      double gain = appraisal_.value_of(index, from < to) - appraisal_.lane_price[index] * (span - 1);
      if (plan_.parent_arc[arc.target] != index) {
        gain -= kCrossingRisk * span * (appraisal_.wants_every_arc ? 0.2 : 1);
        if (gain <= 0) continue;
      }
      value_ += sign * gain;
      const double room = sign * (arc.width + 0.6 * graph_.spacing.between_lanes);
      for (int layer = std::min(from, to) + 1; layer < std::max(from, to); ++layer) layers_[layer].load += room;
    }
  }

  void set(const Change& change) {
    count(change.vertex, -1);
    plan_.layer_of[change.vertex] = change.layer;
    plan_.parent_arc[change.vertex] = change.parent_arc;
    count(change.vertex, 1);
  }

  void put(int vertex, int layer, int parent_arc) {
    log_.push_back({vertex, layer_of(vertex), plan_.parent_arc[vertex]});
    set(layer == kHidden || layer >= layer_count() ? Change{vertex, kHidden, kNoArc}
                                                   : Change{vertex, layer, parent_arc});
  }

  void conclude(bool keep, double changed_energy) {
    if (keep) plan_.energy = changed_energy;
    for (; !keep && !log_.empty(); log_.pop_back()) set(log_.back());
    log_.clear();
  }

  /// Infinite if the layers are too long.
  double energy() const {
    const double capacity = graph_.breadth + graph_.spacing.between_boxes;
    const double play = (1 - kComfortableLoad) * capacity;
    double crowding = 0;
    double length = 0;
    for (int layer = 0, before = 0; layer < layer_count(); ++layer) {
      const Tally& tally = layers_[layer];
      if (tally.lengths.empty()) continue;
      length += tally.lengths.back() + channel_ * (layer - std::exchange(before, layer));
      const double excess = tally.load - (capacity - play);
      if (excess > 0 && tally.lengths.size() > 1) crowding += kCrowdingPrice * excess * excess / (2 * play);
      if (excess > play) crowding += kOverflowPrice * (excess - play + appraisal_.typical_room);
    }
    if (length > graph_.length + kEpsilon) return std::numeric_limits<double>::infinity();
    return crowding / appraisal_.typical_room - value_;
  }

  /// Puts the arc's target into the first layer after its source where that pays.
  bool try_to_attach(int arc) {
    const int from = layer_of(graph_.arcs[arc].source);
    const int target = graph_.arcs[arc].target;
    const double room = graph_.vertices[target].breadth;
    for (int layer = from + 1; from != kHidden && layer < layer_count(); ++layer) {
      if (layers_[layer].load + room > graph_.breadth + kEpsilon) continue;
      put(target, layer, arc);
      const double changed = energy();
      const bool pays = changed < plan_.energy;
      conclude(pays, changed);
      if (pays) return true;
      if (layers_[layer].lengths.empty()) break;
    }
    return false;
  }

  /// Moves a vertex. Its descendants move as far if they `follow`, or else only as far as they must. Those that
  /// leave the last layer are hidden.
  void move(int vertex, int layer, int parent_arc, bool follow) {
    const int shift = layer - layer_of(vertex);
    put(vertex, layer, parent_arc);
    for (const int arc : arcs_at_[vertex]) {
      const int child = graph_.arcs[arc].target;
      if (child == vertex || plan_.parent_arc[child] != arc) continue;
      if (layer_of(vertex) == kHidden) {
        move(child, kHidden, kNoArc, false);
      } else if (follow || layer_of(child) <= layer) {
        const int wished = follow ? layer_of(child) + shift : layer + 1;
        move(child, falls_off(child, wished) ? kHidden : wished, arc, follow);
      }
    }
  }

  bool falls_off(int vertex, int layer) const {
    if (layer >= layer_count()) return true;
    if (!layers_[layer].lengths.empty()) return false;
    double length = graph_.vertices[vertex].length + channel_ * layer;
    for (const Tally& tally : layers_) length += tally.lengths.empty() ? 0 : tally.lengths.back();
    return length > graph_.length;
  }

  void change(int vertex, Random& random) {
    const bool is_shown = layer_of(vertex) != kHidden;
    const int kind = random.below(10);
    int arc = plan_.parent_arc[vertex];
    if (!is_shown || kind == 0) {
      arc = arcs_at_[vertex][random.below(arcs_at_[vertex].size())];
      if (graph_.arcs[arc].target != vertex || appraisal_.is_escorted[vertex]) arc = appraisal_.parent_arc[vertex];
    }
    const int first = layer_of(graph_.arcs[arc].source) + 1;
    if (first == kHidden + 1) return;
    if (!is_shown) {
      int layer = first;
      while (random.chance(0.45)) ++layer;
      put(vertex, layer, arc);
    } else if (kind == 0) {
      // A parent in an earlier layer is no descendant.
      if (first <= layer_of(vertex)) move(vertex, random.chance(0.5) ? first : layer_of(vertex), arc, false);
    } else if (kind == 1) {
      if (appraisal_.vertex_value[vertex] < 2) move(vertex, kHidden, kNoArc, false);
    } else if (kind <= 3 && appraisal_.may_fit_whole) {
      // In single steps it would have to share a layer with the neighbour, and lose their arc on the way.
      const Arc& other = graph_.arcs[arcs_at_[vertex][random.below(arcs_at_[vertex].size())]];
      const int layer = layer_of(other.other_end(vertex)) + (other.target == vertex ? 1 : -1);
      if (layer >= first) move(vertex, layer, arc, false);
    } else {
      const int layer = layer_of(vertex) + (kind % 2 == 0 ? 1 : -1) * (random.chance(0.2) ? 2 : 1);
      if (layer >= first) move(vertex, layer, arc, kind < 6);
    }
  }

  const FlowGraph& graph_;
  const Appraisal& appraisal_;
  double channel_;
  Plan plan_;
  /// How many vertices of the appraisal's order take part, and the arcs among them.
  int pool_;
  std::vector<std::vector<int>> arcs_at_;
  std::vector<Tally> layers_;
  double value_ = 0;
  std::vector<Change> log_;
};

}  // namespace

Plan plan_layers(const FlowGraph& graph, const Appraisal& appraisal, double channel, int steps, Random& random) {
  Planner planner(graph, appraisal, channel);
  planner.grow();
  planner.anneal(steps, random);
  return planner.plan();
}

}  // namespace graphfit::flow
