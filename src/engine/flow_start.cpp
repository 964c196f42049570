#include "engine/flow_start.h"

#include "base/numbers.h"
#include "engine/notes.h"
#include "model/drawing.h"
#include "model/ranking.h"
#include "model/reach.h"

namespace graphfit {
namespace {

/// A root is evident if it sends this share of all that leaves the roots, and reaches this share of the vertex weight.
constexpr double kEvidentShare = 0.8;
constexpr size_t kMostStartsTried = 8;

Share reached_from(const Graph& graph, const Incidence& ways, int start) {
  const std::vector<int> steps = steps_from(graph, ways, start);
  Share share{0, static_cast<int>(graph.vertices.size()), 0, total_vertex_weight(graph)};
  for (size_t vertex = 0; vertex < steps.size(); ++vertex) {
    if (steps[vertex] == kUnreached) continue;
    ++share.shown;
    share.shown_weight += graph.vertices[vertex].weight;
  }
  return share;
}

struct Root {
  int vertex = 0;
  double sent = 0;
};

/// The vertices that edges leave and none enter, those that send most first.
std::vector<Root> roots_of(const Graph& graph, const Incidence& ways) {
  if (!graph.directed) return {};
  std::vector<bool> entered(graph.vertices.size());
  for (const Edge& edge : graph.edges) entered[edge.target] = true;
  std::vector<Root> roots;
  for (int vertex = 0; vertex < std::ssize(graph.vertices); ++vertex) {
    if (entered[vertex] || ways.at(vertex).empty()) continue;
    Root& root = roots.emplace_back(Root{vertex, 0});
    for (const int edge : ways.at(vertex)) root.sent += graph.edges[edge].weight;
  }
  std::stable_sort(roots.begin(), roots.end(), [](const Root& a, const Root& b) { return a.sent > b.sent; });
  return roots;
}

std::optional<int> evident_root(const Graph& graph, const Incidence& ways) {
  const std::vector<Root> roots = roots_of(graph, ways);
  double sent = 0;
  for (const Root& root : roots) sent += root.sent;
  if (roots.empty() || roots[0].sent < kEvidentShare * sent) return std::nullopt;
  // The only way in is a root whatever else stands apart; one among several must reach nearly everything.
  const double least_reach = roots.size() == 1 ? 0.5 : kEvidentShare;
  if (reached_from(graph, ways, roots[0].vertex).of_weight() < least_reach) return std::nullopt;
  return roots[0].vertex;
}

int start_that_reaches_most(const Graph& graph, const Incidence& ways) {
  std::vector<int> starts;
  for (const Root& root : roots_of(graph, ways)) starts.push_back(root.vertex);
  starts.resize(std::min(starts.size(), kMostStartsTried));
  const std::vector<int> ranked = Ranking(graph).all();
  starts.insert(starts.end(), ranked.begin(),
                ranked.begin() + std::ptrdiff_t(std::min(ranked.size(), kMostStartsTried)));
  int best = starts[0];
  double best_share = -1;
  for (const int start : starts) {
    const double share = reached_from(graph, ways, start).of_weight();
    if (share <= best_share) continue;
    best = start;
    best_share = share;
  }
  return best;
}

}  // namespace

std::vector<int> choose_flow_starts(const Graph& graph, const LayoutSettings& settings,
                                    std::vector<std::string>& notes) {
  if (settings.mode == Mode::kNetwork) return {};
  std::optional<int> start = settings.start.empty() ? graph.start : vertex_named(graph, settings.start);
  if (!start && !graph.directed && settings.mode == Mode::kAuto) return {};

  const Incidence ways = ways_out(graph);
  if (!start) start = evident_root(graph, ways);
  if (!start) {
    if (settings.mode == Mode::kAuto) return {};
    start = start_that_reaches_most(graph, ways);
    notes.push_back("No start is named, so the flow starts from " + quoted_label(graph, *start) + ".");
  }
  const Share reached = reached_from(graph, ways, *start);
  if (const int missed = reached.total - reached.shown; missed > 0) {
    notes.push_back(format_grouped(missed) + (missed == 1 ? " vertex (" : " vertices (") +
                    format_number(100 * (1 - reached.of_weight()), 1) +
                    "% of weight) cannot be reached from the start, " + quoted_label(graph, *start) + ".");
  }
  return {*start};
}

}  // namespace graphfit
