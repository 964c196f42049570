#include "layout/flow/phases/layering.h"

#include <cstdint>
#include <functional>
#include <numeric>
#include <set>

namespace graphfit::flow {
namespace {

/// Vertices are numbered by their place in the order, so every arc leads to a higher number.
struct Dag {
  std::vector<std::vector<int>> successors;
  std::vector<std::vector<int>> predecessors;

  int size() const { return static_cast<int>(successors.size()); }
};

Dag dag_of(const FlowGraph& graph, const Selection& selection, const std::vector<int>& order) {
  std::vector<int> place(graph.vertices.size());
  for (int i = 0; i < std::ssize(order); ++i) place[order[i]] = i;
  Dag dag{std::vector<std::vector<int>>(order.size()), std::vector<std::vector<int>>(order.size())};
  for (int arc = 0; arc < graph.arc_count(); ++arc) {
    if (!selection.drawn[arc]) continue;
    const auto [earlier, later] = std::minmax(place[graph.arcs[arc].source], place[graph.arcs[arc].target]);
    dag.successors[earlier].push_back(later);
    dag.predecessors[later].push_back(earlier);
  }
  return dag;
}

std::vector<int> longest_path_layers(const Dag& dag) {
  std::vector<int> layers(dag.size(), 0);
  for (int vertex = 0; vertex < dag.size(); ++vertex) {
    for (const int next : dag.successors[vertex]) layers[next] = std::max(layers[next], layers[vertex] + 1);
  }
  return layers;
}

/// The successors of each vertex in the transitive reduction.
std::vector<std::vector<int>> direct_successors(const Dag& dag) {
  constexpr int kBits = 64;
  const int words = dag.size() / kBits + 1;
  std::vector<std::vector<uint64_t>> reaches(dag.size(), std::vector<uint64_t>(words, 0));
  std::vector<std::vector<int>> direct(dag.size());
  for (int vertex = dag.size() - 1; vertex >= 0; --vertex) {
    std::vector<int> nearest_first = dag.successors[vertex];
    std::sort(nearest_first.begin(), nearest_first.end());
    for (const int next : nearest_first) {
      const uint64_t bit = uint64_t{1} << (next % kBits);
      if ((reaches[vertex][next / kBits] & bit) != 0) continue;
      direct[vertex].push_back(next);
      reaches[vertex][next / kBits] |= bit;
      for (int word = 0; word < words; ++word) reaches[vertex][word] |= reaches[next][word];
    }
  }
  return direct;
}

/// Coffman and Graham (1972): numbers the vertices from the sinks, next always the one whose successors' numbers,
/// in descending order, are lexicographically least.
std::vector<int> coffman_graham_priorities(const Dag& dag) {
  const std::vector<std::vector<int>> direct = direct_successors(dag);
  std::vector<int> number(dag.size());
  std::vector<size_t> waiting(dag.size());
  // Of two equals, the later in the order gets the lower number.
  std::set<std::pair<std::vector<int>, int>> ready;
  const auto make_ready = [&](int vertex) {
    std::vector<int> numbers;
    for (const int next : direct[vertex]) numbers.push_back(number[next]);
    std::sort(numbers.begin(), numbers.end(), std::greater<>());
    ready.emplace(std::move(numbers), -vertex);
  };
  for (int vertex = 0; vertex < dag.size(); ++vertex) {
    waiting[vertex] = dag.successors[vertex].size();
    if (waiting[vertex] == 0) make_ready(vertex);
  }
  for (int next_number = 0; !ready.empty(); ++next_number) {
    const int vertex = -ready.begin()->second;
    ready.erase(ready.begin());
    number[vertex] = next_number;
    for (const int before : dag.predecessors[vertex]) {
      if (--waiting[before] == 0) make_ready(before);
    }
  }
  return number;
}

/// Graham (1966): fills one layer after the other with the vertices of highest priority whose predecessors are all
/// in earlier layers. Filling from the left makes the left layers the fuller ones.
std::vector<int> list_schedule(const Dag& dag, std::vector<int> priority, int most_per_layer) {
  priority[0] = std::numeric_limits<int>::max();  // the start
  std::vector<int> layers(dag.size());
  std::vector<size_t> waiting(dag.size());
  std::set<std::pair<int, int>, std::greater<>> ready;
  for (int vertex = 0; vertex < dag.size(); ++vertex) {
    waiting[vertex] = dag.predecessors[vertex].size();
    if (waiting[vertex] == 0) ready.emplace(priority[vertex], vertex);
  }
  for (int layer = 0; !ready.empty(); ++layer) {
    std::vector<int> chosen;
    for (; !ready.empty() && std::ssize(chosen) < most_per_layer; ready.erase(ready.begin())) {
      chosen.push_back(ready.begin()->second);
    }
    for (const int vertex : chosen) {
      layers[vertex] = layer;
      for (const int next : dag.successors[vertex]) {
        if (--waiting[next] == 0) ready.emplace(priority[next], next);
      }
    }
  }
  return layers;
}

std::vector<int> heaviest_first_priorities(const std::vector<int>& order) {
  std::vector<int> priorities(order.size());
  std::transform(order.begin(), order.end(), priorities.begin(), std::negate<>());
  return priorities;
}

}  // namespace

void assign_layers(const FlowGraph& graph, const std::vector<int>& order, Layering method, Selection& selection) {
  const Dag dag = dag_of(graph, selection, order);
  std::vector<int> layers = longest_path_layers(dag);
  if (method != Layering::kFewestLayers) {
    const int longest_path = *std::max_element(layers.begin(), layers.end()) + 1;
    const int most_per_layer = (dag.size() + longest_path - 1) / longest_path;
    const bool by_numbers = method == Layering::kCoffmanGraham;
    layers = list_schedule(dag, by_numbers ? coffman_graham_priorities(dag) : heaviest_first_priorities(order),
                           most_per_layer);
  }
  for (int i = 0; i < dag.size(); ++i) selection.layer_of[order[i]] = layers[i];
}

}  // namespace graphfit::flow
