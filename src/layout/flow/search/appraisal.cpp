#include "layout/flow/search/appraisal.h"

#include <limits>
#include <queue>
#include <utility>

#include "base/portable_math.h"

namespace graphfit::flow {
namespace {

/// The share of the area that boxes with their least gaps are expected to cover.
constexpr double kExpectedCover = 0.5;
constexpr double kBackwardShare = 0.4;
constexpr double kLanePrice = 0.06;
constexpr double kToll = 0.08;
/// For a link's offset of one font size, at a stiffness of 1.
constexpr double kOffsetPrice = 0.025;
/// The prices are for this unit, and are scaled within these bounds for others.
constexpr double kUsualUnit = 0.0012;
constexpr double kLeastFussiness = 0.3;
constexpr double kMostFussiness = 3.0;
/// A graph that covers less than this is expected to fit whole.
constexpr double kWholeCover = 0.36;
/// A hidden edge between shown vertices misleads, however light it is.
constexpr double kValueOfAnyArc = 0.1;
constexpr double kHopCost = 0.3;
/// Heavy vertices count up to this many times their weight, so that none is traded for several light ones.
constexpr double kMostEmphasis = 10;
constexpr double kMostValue = 1e5;
constexpr double kValueOfWish = 1e8;
/// As a share of the mean; lighter vertices would make all prices vanish.
constexpr double kLeastUnit = 0.003;
/// Where everything may have room, looks count for so much less than completeness.
constexpr double kEagernessForWhole = 4;
constexpr double kLeastWantedArc = 0.7;
constexpr double kUsualCrossingLimit = 0.5;

/// Dijkstra's tree. An arc is the longer the lighter it is beside the heaviest arc into its target, and the less its
/// target is wanted.
std::vector<int> parent_arcs(const FlowGraph& graph, const std::vector<char>& familiar) {
  std::vector<double> heaviest_in(graph.vertices.size(), 0);
  for (const Arc& arc : graph.arcs) heaviest_in[arc.target] = std::max(heaviest_in[arc.target], arc.worth);
  std::vector<int> parent(graph.vertices.size(), kNoArc);
  std::vector<double> distances(graph.vertices.size(), std::numeric_limits<double>::infinity());
  using Entry = std::pair<double, int>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  distances[graph.start] = 0;
  for (queue.emplace(0, graph.start); !queue.empty();) {
    const auto [so_far, vertex] = queue.top();
    queue.pop();
    if (so_far > distances[vertex]) continue;
    for (const int index : graph.arcs_at[vertex]) {
      const Arc& arc = graph.arcs[index];
      if (arc.source != vertex) continue;
      const double rank_share = static_cast<double>(arc.target) / graph.vertex_count();
      double step =
          kHopCost + 3 * std::sqrt(rank_share) * kHopCost + portable::log(heaviest_in[arc.target] / arc.worth);
      if (!familiar.empty() && familiar[index]) step *= 1e-3;
      if (so_far + step >= distances[arc.target]) continue;
      distances[arc.target] = so_far + step;
      parent[arc.target] = index;
      queue.emplace(so_far + step, arc.target);
    }
  }
  return parent;
}

std::vector<int> growth_order(const FlowGraph& graph, const std::vector<int>& parent_arc) {
  std::vector<int> order = {graph.start};
  std::vector<char> is_listed(graph.vertices.size(), 0);
  is_listed[graph.start] = 1;
  for (const bool wishes_only : {true, false}) {
    for (int wanted = 0; wanted < graph.vertex_count(); ++wanted) {
      if (parent_arc[wanted] == kNoArc || (wishes_only && !graph.vertices[wanted].must_show)) continue;
      const auto listed = std::ssize(order);
      for (int vertex = wanted; !std::exchange(is_listed[vertex], 1); vertex = graph.arcs[parent_arc[vertex]].source) {
        order.push_back(vertex);
      }
      std::reverse(order.begin() + listed, order.end());
    }
  }
  return order;
}

}  // namespace

Appraisal::Appraisal(const FlowGraph& graph, const std::vector<char>& familiar)
    : backward_share(kBackwardShare),
      parent_arc(parent_arcs(graph, familiar)),
      is_escorted(graph.vertices.size(), 0),
      order(growth_order(graph, parent_arc)) {
  const auto [vertex_total, arc_total] = estimate_room(graph);
  value_vertices(graph, vertex_total);
  value_arcs(graph, arc_total);
  is_escorted[graph.start] = 1;
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (graph.vertices[vertex].must_show) escort(graph, vertex);
  }
}

std::pair<double, double> Appraisal::estimate_room(const FlowGraph& graph) {
  std::vector<char> is_expected(graph.vertices.size(), 0);
  double vertex_total = 0;
  double area = 0;
  while (expected < std::ssize(order) && area < kExpectedCover * graph.length * graph.breadth) {
    const FlowVertex& vertex = graph.vertices[order[expected]];
    is_expected[order[expected++]] = 1;
    area += (vertex.length + graph.spacing.least_channel) * (vertex.breadth + graph.spacing.between_boxes);
    vertex_total += vertex.worth;
    typical_room += vertex.breadth + graph.spacing.between_boxes;
  }
  typical_room /= expected;
  double arc_total = kEpsilon;
  for (const Arc& arc : graph.arcs) {
    if (!is_expected[arc.source] || !is_expected[arc.target]) continue;
    arc_total += arc.worth;
    ++expected_arcs;
  }
  may_fit_whole = expected == graph.vertex_count() && area < kWholeCover * graph.length * graph.breadth;
  wants_every_arc = may_fit_whole || std::isinf(graph.settings().layout.max_crossings);

  return {vertex_total, arc_total};
}

void Appraisal::value_vertices(const FlowGraph& graph, double vertex_total) {
  // The score is a geometric mean, so a share of the shown vertex weight counts as much as one of the edge weight.
  const double last_worth = std::max(graph.vertices[expected - 1].worth, kLeastUnit * vertex_total / expected);
  unit = 2 * last_worth / vertex_total / (may_fit_whole ? kEagernessForWhole : 1);
  for (const FlowVertex& vertex : graph.vertices) {
    const double lead = vertex.worth / last_worth / 1.5;
    emphasis.push_back(std::clamp(lead * lead, 1.0, kMostEmphasis));
    const double worth = may_fit_whole ? std::max(vertex.worth, last_worth) : vertex.worth;
    vertex_value.push_back(vertex.must_show ? kValueOfWish
                                            : std::min(emphasis.back() * worth / vertex_total / unit, kMostValue));
    has_wishes |= vertex.must_show;
  }
}

void Appraisal::value_arcs(const FlowGraph& graph, double arc_total) {
  // Where the last vertex is a large part of the whole, there is little to clutter the page and much to lose.
  // Where it is next to nothing, a calm page is worth more than a few more vertices.
  const double fussiness =
      std::clamp(std::sqrt(kUsualUnit / unit), kLeastFussiness, may_fit_whole ? 1 : kMostFussiness);
  offset_price = fussiness * kOffsetPrice / graph.font_size();
  const double leniency = std::clamp(graph.settings().layout.max_crossings / kUsualCrossingLimit, 1.0, 3.0);
  for (int index = 0; index < graph.arc_count(); ++index) {
    const Arc& arc = graph.arcs[index];
    const double boldness = 10 * arc.width / graph.font_size();
    arc_value.push_back(graph.is_bypass(index) ? 0
                                               : std::clamp(kValueOfAnyArc + arc.worth / arc_total / unit,
                                                            wants_every_arc ? kLeastWantedArc : 0, kMostValue));
    lane_price.push_back(fussiness * kLanePrice * (0.5 + 2 * boldness * boldness));
    toll.push_back(fussiness * kToll * (0.5 + boldness) / leniency);
  }
}

FlowGraph for_search(FlowGraph graph) {
  graph.spacing.between_lanes = graph.spacing.between_parallel_lanes;
  return graph;
}

double score_of(const FlowGraph& graph, const Selection& selection) {
  double vertex_worth = 0;
  double arc_worth = kEpsilon;
  for (int vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    vertex_worth += selection.shows(vertex) ? graph.vertices[vertex].worth : 0;
  }
  for (int arc = 0; arc < graph.arc_count(); ++arc) arc_worth += selection.drawn[arc] ? graph.arcs[arc].worth : 0;
  return std::sqrt(vertex_worth * arc_worth);
}

void Appraisal::escort(const FlowGraph& graph, int vertex) {
  for (; parent_arc[vertex] != kNoArc && !is_escorted[vertex]; vertex = graph.arcs[parent_arc[vertex]].source) {
    is_escorted[vertex] = 1;
  }
}

}  // namespace graphfit::flow
