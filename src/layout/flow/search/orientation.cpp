#include "layout/flow/search/orientation.h"

namespace graphfit::flow {
namespace {

/// Room for tracks in the first guess, in font sizes. For one row it is optimistic, but several rows have to fit with
/// the channels that they will really have.
constexpr double kAllowanceInOneRow = 0.5;
constexpr double kAllowanceInRows = 0.7;
/// Of two numbers of rows that show the same, the smaller wins.
constexpr double kHandicapOfRow = 0.001;
/// Rows lose room at their ends, so a flow may take this many times the rows that its length alone would.
constexpr double kMostRowsFactor = 1.5;
constexpr int kMostMisses = 2;

/// Of the longest path to an expected vertex.
double wanted_length(const FlowGraph& graph, const Appraisal& appraisal) {
  std::vector<double> ends(graph.vertices.size(), 0);
  for (const int vertex : std::span(appraisal.order).first(appraisal.expected)) {
    const int arc = appraisal.parent_arc[vertex];
    ends[vertex] = graph.vertices[vertex].length +
                   (arc == kNoArc ? 0 : ends[graph.arcs[arc].source] + channel_with(graph, kAllowanceInRows));
  }
  return *std::max_element(ends.begin(), ends.end());
}

/// With the number of rows that promises most. Nothing if no fold does better than `unfolded`.
std::unique_ptr<Orientation> folded(const Orientation& unfolded) {
  const FlowGraph& graph = unfolded.graph;
  const double wanted_rows = wanted_length(graph, unfolded.appraisal) / graph.length;
  if (wanted_rows <= 1) return nullptr;
  std::unique_ptr<Orientation> best;
  for (int rows = 2, misses = 0; rows < kMostRowsFactor * wanted_rows + 1 && misses < kMostMisses;
       rows += 1 + rows / 16) {
    if (!has_room_for_start(FlowGraph(*graph.problem, graph.direction, rows))) break;
    auto tried = std::make_unique<Orientation>(*graph.problem, graph.direction, rows);
    if (tried->estimate > (best ? best->estimate : unfolded.estimate)) {
      best = std::move(tried);
    } else {
      ++misses;
    }
  }
  return best;
}

}  // namespace

Orientation::Orientation(const Problem& problem, Direction direction, int rows)
    : graph(without_pins(for_search(FlowGraph(problem, direction, rows)))), appraisal(graph) {
  Random unused(0);
  greedy =
      plan_layers(graph, appraisal, channel_with(graph, rows > 1 ? kAllowanceInRows : kAllowanceInOneRow), 0, unused);
  const auto is_planned = [&](int vertex) { return greedy.layer_of[vertex] != kHidden; };
  for (const int vertex : appraisal.order)
    estimate += is_planned(vertex) ? appraisal.objective.vertex_worth(vertex) : 0;
  for (const Arc& arc : graph.arcs) {
    if (is_planned(arc.source) && is_planned(arc.target))
      estimate += appraisal.objective.edge_worth(arc.source, arc.target, arc.weight);
  }
  estimate /= 1 + kHandicapOfRow * rows;
  // A vertex of the heavier half that no short enough path reaches may be reached by an arc that runs backwards.
  const double last_worth = graph.vertices[appraisal.expected - 1].worth;
  for (int vertex = 0; vertex < appraisal.expected / 2; ++vertex) {
    if (!is_planned(vertex) && graph.vertices[vertex].worth > last_worth) appraisal.fix_way_to(graph, vertex);
  }
}

double channel_with(const FlowGraph& graph, double allowance) {
  const double for_every_arc = std::isinf(graph.settings().layout.max_crossings) ? 2 : 1;
  return graph.spacing.least_channel + for_every_arc * allowance * graph.font_size();
}

std::vector<std::unique_ptr<Orientation>> orientations_of(const Problem& problem) {
  std::vector<std::unique_ptr<Orientation>> all;
  for (const Direction direction : directions_to_try(problem)) {
    all.push_back(std::make_unique<Orientation>(problem, direction, 1));
    if (std::unique_ptr<Orientation> in_rows = folded(*all.back())) all.push_back(std::move(in_rows));
  }
  std::stable_sort(all.begin(), all.end(), [](const auto& a, const auto& b) { return a->estimate > b->estimate; });
  return all;
}

}  // namespace graphfit::flow
