#include "layout/flow/search/plan.h"

#include <array>

#include "layout/flow/routing/bands.h"
#include "layout/flow/routing/port_room.h"
#include "layout/flow/search/annealing.h"

namespace graphfit::flow {
namespace {

// Prices are in the objective's unit, about the worth of an average shown vertex. Values with no derivation were found
// by trial.

/// A layer that is fuller than this leaves no room to straighten its edges. From here on the price of room rises
/// evenly, to kCrowdingPrice for a typical box when the layer is full.
constexpr double kComfortableLoad = 0.7;
constexpr double kCrowdingPrice = 4;
/// What an arc outside the tree is expected to pay for crossings, in each channel.
constexpr double kCrossingRisk = 0.25;
/// Where every arc is wanted, crossings are cheap, and only this share of the risk counts.
constexpr double kRiskShareOfWantedArcs = 0.2;
/// From about the worth of a light vertex with its edge, to that of a lane.
constexpr double kFirstPlanTemperature = 0.6;
constexpr double kLastPlanTemperature = 0.03;
/// For each typical box too many in a layer: more than the light ones that could go are worth.
constexpr double kOverflowPrice = 20;
/// Computing the temperature takes longer than a step, so it is done only this often.
constexpr int kStepsPerTemperature = 128;
/// A change that moves a large subtree counts as several steps.
constexpr int kMovesPerStep = 4;
/// For a likely tie within one layer, where it finds a way about every other time: half of Prices::missing_way.
constexpr double kFlatTiePrice = 5;

/// A vertex that is worth more would hardly ever stay hidden, so no step is spent on hiding it.
constexpr double kMostValueToHide = 2;
/// A vertex is shown in its first possible layer, or with this chance in the next, and so on. Early layers keep arcs
/// short, but may be full.
constexpr double kChanceOfLaterLayer = 0.45;
/// With a new parent, a vertex moves to the layer after it or stays where it is. Neither is known to be better.
constexpr double kChanceToJoinParent = 0.5;
/// A shift by two layers gets past a full one, but is accepted less often than a shift by one.
constexpr double kChanceOfLongShift = 0.2;

/// The changes to a shown vertex. A push moves descendants only as far as they must go; a shift takes them along.
enum class Step { kNewParent, kHide, kToNeighbour, kShift, kPush };
struct StepChoice {
  Step step;
  /// In layers, for a shift or a push. kToNeighbour is a shift unless the graph may fit whole.
  int direction = 0;
};
/// Drawn with equal chances. Most change the layer, since the tree that the plan starts from is already a good one.
constexpr std::array<StepChoice, 10> kStepChoices = {{{Step::kNewParent},
                                                      {Step::kHide},
                                                      {Step::kToNeighbour, 1},
                                                      {Step::kToNeighbour, -1},
                                                      {Step::kShift, 1},
                                                      {Step::kShift, -1},
                                                      {Step::kPush, 1},
                                                      {Step::kPush, -1},
                                                      {Step::kPush, 1},
                                                      {Step::kPush, -1}}};

int most_layers(const FlowGraph& graph, double channel) {
  double shortest = graph.length;
  for (const FlowVertex& vertex : graph.vertices) shortest = std::min(shortest, vertex.length);
  return static_cast<int>((graph.length + graph.rows * channel) / (shortest + channel) + kEpsilon);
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
        terms_at_(graph.vertices.size()),
        breadths_(graph.vertices.size()),
        layers_(std::min(pool_, most_layers(graph, channel))) {
    std::vector<char> is_pooled(graph.vertices.size(), 0);
    for (int i = 0; i < pool_; ++i) is_pooled[appraisal.order[i]] = 1;
    for (int arc = 0; arc < graph.arc_count(); ++arc) {
      if (!is_pooled[graph.arcs[arc].source] || !is_pooled[graph.arcs[arc].target]) continue;
      for (const int end : {graph.arcs[arc].source, graph.arcs[arc].target}) {
        arcs_at_[end].push_back(arc);
        terms_at_[end].push_back(terms_of(arc, end));
      }
    }
    for (int i = 0; i < pool_; ++i) breadths_[appraisal.order[i]] = likely_breadth(appraisal.order[i]);
    put(graph.start, 0, kNoArc);
    conclude(true, energy());
  }

  [[gnu::noinline]] void grow() {
    for (int i = 1; i < pool_; ++i) {
      const int vertex = appraisal_.order[i];
      if (try_to_attach(vertex, appraisal_.parent_arc[vertex]) || graph_.vertices[vertex].is_root ||
          appraisal_.has_fixed_way[vertex])
        continue;
      for (const int arc : arcs_at_[vertex]) {
        if (graph_.arcs[arc].target == vertex && try_to_attach(vertex, arc)) break;
      }
    }
  }

  [[gnu::noinline]] void anneal(int steps, Random& random) {
    double temperature = 0;
    for (int step = 0, next_cooling = 0; step < steps && pool_ > 1; ++step) {
      if (step >= next_cooling) {
        temperature = temperature_at(static_cast<double>(step) / steps, kFirstPlanTemperature, kLastPlanTemperature);
        next_cooling = step + kStepsPerTemperature;
      }
      change(appraisal_.order[1 + random.below(pool_ - 1)], random);
      step += static_cast<int>(log_.size()) / kMovesPerStep;
      if (log_.empty()) continue;
      const double changed = energy();
      conclude(accepts(changed - plan_.energy, temperature, random), changed);
    }
  }

  const Plan& plan() const { return plan_; }

 private:
  struct Tally {
    double load = 0;
    int boxes = 0;
    /// The length of its longest box, and how many have it.
    double length = 0;
    int longest_boxes = 0;
  };
  struct Change {
    int vertex;
    int layer;
    int parent_arc;
  };
  /// All that counting needs of an arc at one of its ends, side by side in memory.
  struct ArcTerms {
    int arc;
    int other_end;
    bool is_outgoing;
    bool is_tie;
    bool is_slight;
    double forward_value;
    double backward_value;
    double lane_price;
    double lane_room;
  };

  ArcTerms terms_of(int index, int end) const {
    const Arc& arc = graph_.arcs[index];
    return {.arc = index,
            .other_end = arc.other_end(end),
            .is_outgoing = arc.source == end,
            .is_tie = appraisal_.is_likely_tie[index] != 0,
            .is_slight = appraisal_.is_slight[index] != 0,
            .forward_value = appraisal_.value_of(index, true),
            .backward_value = appraisal_.value_of(index, false),
            .lane_price = appraisal_.lane_price[index],
            .lane_room = arc.width + graph_.spacing.between_lanes};
  }

  int layer_of(int vertex) const { return plan_.layer_of[vertex]; }
  int layer_count() const { return static_cast<int>(layers_.size()); }

  /// With what the box will grow for the ports of its ties and parent arcs, if all ways in come from one side.
  double likely_breadth(int vertex) const {
    std::array<double, 2> sides{};
    for (const int index : arcs_at_[vertex]) {
      const Arc& arc = graph_.arcs[index];
      if (!appraisal_.is_likely_tie[index] && appraisal_.parent_arc[arc.target] != index) continue;
      sides[arc.source == vertex ? 1 : 0] += least_port_room(graph_, arc, vertex, arc.source == vertex);
    }
    return graph_.vertices[vertex].breadth + growth_for_ports(graph_, vertex, std::max(sides[0], sides[1]));
  }

  /// Adds the vertex and its arcs to the value and the loads, or with a negative sign takes them out.
  void count(int vertex, double sign) {
    const int own = layer_of(vertex);
    if (own == kHidden) return;
    layers_[own].load += sign * (breadths_[vertex] + graph_.spacing.between_boxes);
    double value = value_ + sign * appraisal_.vertex_value[vertex];
    for (const ArcTerms& terms : terms_at_[vertex]) {
      const int other = layer_of(terms.other_end);
      if (other == kHidden) continue;
      if (other == own && terms.is_tie) value -= sign * kFlatTiePrice;
      if (other == own) continue;
      const int span = std::abs(other - own);
      double gain = ((own < other) == terms.is_outgoing ? terms.forward_value : terms.backward_value) -
                    terms.lane_price * (span - 1);
      if (plan_.parent_arc[terms.is_outgoing ? terms.other_end : vertex] != terms.arc) {
        gain -= kCrossingRisk * span * (appraisal_.wants_every_arc ? kRiskShareOfWantedArcs : 1);
        if (!terms.is_tie && (gain <= 0 || terms.is_slight)) continue;
      }
      value += sign * gain;
      for (int layer = std::min(own, other) + 1; layer < std::max(own, other); ++layer)
        layers_[layer].load += sign * terms.lane_room;
    }
    value_ = value;
  }

  static void note_length(Tally& tally, double length) {
    if (length > tally.length) tally.longest_boxes = 0;
    tally.length = std::max(tally.length, length);
    tally.longest_boxes += length == tally.length ? 1 : 0;
  }

  void move_box(int vertex, int layer) {
    const double length = graph_.vertices[vertex].length;
    const int left = std::exchange(plan_.layer_of[vertex], layer);
    if (layer != kHidden) {
      ++layers_[layer].boxes;
      note_length(layers_[layer], length);
    }
    if (left == kHidden) return;
    Tally& tally = layers_[left];
    --tally.boxes;
    if (length < tally.length || --tally.longest_boxes > 0) return;
    tally.length = 0;
    for (int i = 0, found = 0; found < tally.boxes; ++i) {
      if (layer_of(appraisal_.order[i]) != left) continue;
      note_length(tally, graph_.vertices[appraisal_.order[i]].length);
      ++found;
    }
  }

  void set(const Change& change) {
    count(change.vertex, -1);
    move_box(change.vertex, change.layer);
    plan_.parent_arc[change.vertex] = change.parent_arc;
    count(change.vertex, 1);
  }

  void put(int vertex, int layer, int parent_arc) {
    log_.push_back({vertex, layer_of(vertex), plan_.parent_arc[vertex]});
    set(layer == kHidden || layer >= layer_count() ? Change{vertex, kHidden, kNoArc}
                                                   : Change{vertex, layer, parent_arc});
  }

  /// Keeps or undoes the changes since the last call.
  void conclude(bool keep, double changed_energy) {
    if (keep) plan_.energy = changed_energy;
    for (; !keep && !log_.empty(); log_.pop_back()) set(log_.back());
    log_.clear();
  }

  /// Infinite if the layers are too long.
  double energy() const {
    const double capacity = graph_.breadth + graph_.spacing.between_boxes;
    const double spare_room = (1 - kComfortableLoad) * capacity;
    double crowding = 0;
    double length = 0;
    for (int layer = 0, before = 0; layer < layer_count(); ++layer) {
      const Tally& tally = layers_[layer];
      if (tally.boxes == 0) continue;
      length = end_of_band(graph_, length, channel_ * (layer - std::exchange(before, layer)), tally.length);
      const double excess = tally.load - (capacity - spare_room);
      if (excess > 0 && tally.boxes > 1) crowding += kCrowdingPrice * excess * excess / (2 * spare_room);
      if (excess > spare_room) crowding += kOverflowPrice * (excess - spare_room + appraisal_.typical_room);
    }
    if (length > graph_.length + kEpsilon) return std::numeric_limits<double>::infinity();
    return crowding / appraisal_.typical_room - value_;
  }

  /// The first layer for a vertex with this parent arc, or kHidden if the parent is.
  int first_layer_by(int arc) const {
    if (arc == kNoArc) return 0;
    const int from = layer_of(graph_.arcs[arc].source);
    return from == kHidden ? kHidden : from + 1;
  }

  /// Puts a vertex into the first layer after the arc's source where that pays.
  bool try_to_attach(int target, int arc) {
    const double room = breadths_[target];
    for (int layer = first_layer_by(arc); layer != kHidden && layer < layer_count(); ++layer) {
      if (layers_[layer].load + room > graph_.breadth + kEpsilon) continue;
      put(target, layer, arc);
      const double changed = energy();
      const bool pays = changed < plan_.energy;
      conclude(pays, changed);
      if (pays) return true;
      if (layers_[layer].boxes == 0) break;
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
        move(child, is_past_end(child, wished) ? kHidden : wished, arc, follow);
      }
    }
  }

  /// Whether the vertex, put into this layer, would make the flow too long.
  bool is_past_end(int vertex, int layer) const {
    if (layer >= layer_count()) return true;
    if (layers_[layer].boxes > 0) return false;
    double length = -channel_;
    for (int index = 0; index < layer_count(); ++index) {
      if (layers_[index].boxes == 0 && index > layer) continue;
      const double own = index == layer ? graph_.vertices[vertex].length : layers_[index].length;
      length = end_of_band(graph_, length, channel_, own);
    }
    return length > graph_.length;
  }

  /// Shows a hidden vertex, or makes one of kStepChoices with a shown one.
  void change(int vertex, Random& random) {
    const bool is_shown = layer_of(vertex) != kHidden;
    const auto [step, direction] = kStepChoices[random.below(kStepChoices.size())];
    int arc = plan_.parent_arc[vertex];
    if ((!is_shown || step == Step::kNewParent) && !graph_.vertices[vertex].is_root) {
      arc = arcs_at_[vertex][random.below(arcs_at_[vertex].size())];
      if (graph_.arcs[arc].target != vertex || appraisal_.has_fixed_way[vertex]) arc = appraisal_.parent_arc[vertex];
    }
    const int first = first_layer_by(arc);
    if (first == kHidden) return;
    if (!is_shown) {
      int layer = first;
      while (random.chance(kChanceOfLaterLayer)) ++layer;
      put(vertex, layer, arc);
    } else if (step == Step::kNewParent) {
      // A parent in an earlier layer cannot be a descendant, so the tree gets no cycle.
      if (first <= layer_of(vertex))
        move(vertex, random.chance(kChanceToJoinParent) ? first : layer_of(vertex), arc, false);
    } else if (step == Step::kHide) {
      if (appraisal_.vertex_value[vertex] < kMostValueToHide) move(vertex, kHidden, kNoArc, false);
    } else if (step == Step::kToNeighbour && appraisal_.may_fit_whole && !arcs_at_[vertex].empty()) {
      // In single steps it would have to share a layer with the neighbour, and lose their arc on the way.
      const Arc& other = graph_.arcs[arcs_at_[vertex][random.below(arcs_at_[vertex].size())]];
      const int layer = layer_of(other.other_end(vertex)) + (other.target == vertex ? 1 : -1);
      if (layer >= first) move(vertex, layer, arc, false);
    } else {
      const int layer = layer_of(vertex) + direction * (random.chance(kChanceOfLongShift) ? 2 : 1);
      if (layer >= first) move(vertex, layer, arc, step != Step::kPush);
    }
  }

  const FlowGraph& graph_;
  const Appraisal& appraisal_;
  double channel_;
  Plan plan_;
  /// How many vertices of the appraisal's order take part, and the arcs among them.
  int pool_;
  std::vector<std::vector<int>> arcs_at_;
  std::vector<std::vector<ArcTerms>> terms_at_;
  std::vector<double> breadths_;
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
