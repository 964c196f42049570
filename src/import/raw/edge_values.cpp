#include "import/raw/edge_values.h"

#include <algorithm>
#include <cmath>

#include "import/raw/merge_edges.h"
#include "import/raw/roles.h"
#include "import/raw/weight_column.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

void weigh_edges(RawGraph& file, const Column& column, Report& report) {
  const std::vector<std::string_view> values = values_by_row(column, file.edges.size());
  WeightColumn numbers(file);
  for (size_t row = 0; row < values.size(); ++row) numbers.observe(values[row], file.edges[row].place);
  numbers.settle(report);
  Tally missing;
  for (size_t row = 0; row < values.size(); ++row) {
    RawEdge& edge = file.edges[row];
    if (is_missing(values[row])) {
      missing.add(edge.place);
    } else {
      edge.weight = numbers.read_signed(values[row], edge.place,
                                        "Correct it, or set edge-weight to another attribute or to none.");
    }
  }
  report.note(*file.source, missing, "Gave the weight 1 to", "edge", "with no " + in_quotes(column.name));
}

void collect_edges(Graph& graph, RawGraph& file, bool is_unweighted, Report& report) {
  Tally loops;
  for (size_t row = 0; row < file.edges.size(); ++row) {
    const RawEdge& edge = file.edges[row];
    if (edge.source < 0 || edge.target < 0 || edge.is_repeat) continue;
    const double weight = is_unweighted ? 1 : edge.weight;
    if (edge.source == edge.target) {
      loops.add(edge.place);
      graph.loops.resize(graph.vertices.size());
      graph.loops[edge.source] += weight;
      continue;
    }
    if (row < file.seconds.size()) {
      graph.seconds.resize(graph.edges.size(), kUnknownSeconds);
      graph.seconds.push_back(file.seconds[row]);
    }
    graph.edges.push_back({edge.source, edge.target, weight});
    if (graph.directed &&
        (edge.direction == EdgeDirection::kUnstated ? file.direction : edge.direction) == EdgeDirection::kMutual)
      graph.edges.push_back({edge.target, edge.source, weight});
  }
  // The readers of traces write their own note about repeats.
  if (file.counted == Counted::kNoTraces)
    report.note(*file.source, loops, "Kept", "loop", "from a vertex to itself apart from the edges and their weight");
  std::vector<RawEdge>().swap(file.edges);
  file.edge_columns = Columns(*file.source);
}

void sum_parallel_edges(Graph& graph, EdgeDirection stated, Report& report) {
  if (!graph.seconds.empty()) graph.seconds.resize(graph.edges.size(), kUnknownSeconds);
  const Merged merged = merge_edges(graph.edges, graph.vertices.size(), graph.directed, &graph.seconds);
  if (merged.parallel > 0)
    report.note("Merged " + counted(merged.parallel, "parallel edge") + " and summed the weights.");
  if (merged.opposite > 0 && stated == EdgeDirection::kUnstated) {
    report.note(
        "The input does not say whether edges are directed, so a-b and b-a are one edge. Set directed to yes to keep "
        "them apart.");
  }
}

void set_signs_apart(Graph& graph, Report& report) {
  for (double& loop : graph.loops) loop = std::abs(loop);
  const size_t count =
      std::count_if(graph.edges.begin(), graph.edges.end(), [](const Edge& edge) { return edge.weight < 0; });
  if (count == 0) return;
  for (Edge& edge : graph.edges) {
    graph.negative.push_back(edge.weight < 0 ? 1 : 0);
    edge.weight = std::abs(edge.weight);
  }
  report.note(counted(count, "edge") + (count == 1 ? " has" : " have") +
              " a negative weight. Such an edge counts by its size, and is drawn differently.");
}

}  // namespace

void set_edges(Graph& graph, std::vector<RawGraph>& files, EdgeDirection stated, Report& report) {
  const ColumnOfFile weights = choose_edge_weights(files, report);
  size_t count = 0;
  for (const RawGraph& file : files) count += file.edges.size();
  graph.edges.reserve(count);
  for (size_t index = 0; index < files.size(); ++index) {
    if (weights[index] != nullptr) weigh_edges(files[index], *weights[index], report);
    collect_edges(graph, files[index], weights[index] == nullptr && report.settings.edge_weight == "none", report);
  }
  sum_parallel_edges(graph, stated, report);
  set_signs_apart(graph, report);
}

}  // namespace graphfit::importing
