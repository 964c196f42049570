#include "layout/flow/phases/cycle_breaking.h"

#include <limits>
#include <utility>

namespace graphfit::flow {
namespace {

/// For each vertex, the vertices at the other ends of its arcs, with the arcs' worths.
using Neighbours = std::vector<std::vector<std::pair<int, double>>>;

struct Digraph {
  Neighbours out;
  Neighbours in;

  explicit Digraph(size_t size) : out(size), in(size) {}
  int size() const { return static_cast<int>(out.size()); }
  void add(int source, int target, double worth) {
    out[source].emplace_back(target, worth);
    in[target].emplace_back(source, worth);
  }
};

/// Appends the unvisited vertices that `root` leads to, each after all that it leads to.
void finish_depth_first(const Neighbours& next, int root, std::vector<char>& visited, std::vector<int>& finished) {
  if (std::exchange(visited[root], 1)) return;
  std::vector<std::pair<int, size_t>> path = {{root, 0}};
  while (!path.empty()) {
    const int vertex = path.back().first;
    if (path.back().second == next[vertex].size()) {
      finished.push_back(vertex);
      path.pop_back();
      continue;
    }
    const int neighbour = next[vertex][path.back().second++].first;
    if (!std::exchange(visited[neighbour], 1)) path.emplace_back(neighbour, 0);
  }
}

/// Those that the roots lead to, in topological order (Kosaraju and Sharir). The last root comes first.
std::vector<std::vector<int>> strong_components(const Digraph& digraph, const std::vector<int>& roots) {
  std::vector<int> finished;
  std::vector<char> visited(digraph.size(), 0);
  for (const int root : roots) finish_depth_first(digraph.out, root, visited, finished);
  std::fill(visited.begin(), visited.end(), 0);
  std::vector<std::vector<int>> components;
  std::reverse(finished.begin(), finished.end());
  for (const int vertex : finished) {
    if (!visited[vertex]) finish_depth_first(digraph.in, vertex, visited, components.emplace_back());
  }
  return components;
}

Digraph induced(const Digraph& digraph, const std::vector<int>& sorted_vertices) {
  Digraph part(sorted_vertices.size());
  for (int source = 0; source < part.size(); ++source) {
    for (const auto& [target, worth] : digraph.out[sorted_vertices[source]]) {
      const auto found = std::lower_bound(sorted_vertices.begin(), sorted_vertices.end(), target);
      if (found == sorted_vertices.end() || *found != target) continue;
      part.add(source, static_cast<int>(found - sorted_vertices.begin()), worth);
    }
  }
  return part;
}

/// Dynamic programming over the sets of vertices that come first.
std::vector<int> exact_order(const Digraph& digraph) {
  const unsigned all = (1U << digraph.size()) - 1;
  std::vector<double> least(all + 1, std::numeric_limits<double>::infinity());
  std::vector<int> last(all + 1, 0);
  least[0] = 0;
  for (unsigned before = 0; before < all; ++before) {
    for (int vertex = 0; vertex < digraph.size(); ++vertex) {
      const unsigned with = before | 1U << vertex;
      if (with == before) continue;
      double reversed = least[before];
      for (const auto& [target, worth] : digraph.out[vertex]) reversed += (before >> target & 1U) != 0 ? worth : 0;
      if (reversed >= least[with]) continue;
      least[with] = reversed;
      last[with] = vertex;
    }
  }
  std::vector<int> order;
  for (unsigned set = all; set != 0; set &= ~(1U << last[set])) order.push_back(last[set]);
  std::reverse(order.begin(), order.end());
  return order;
}

/// Eades, Lin and Smyth (1993), with worths for degrees: sinks go last, sources first, and failing both the vertex
/// whose outgoing worth most exceeds its incoming.
std::vector<int> greedy_order(const Digraph& digraph) {
  std::vector<double> surplus(digraph.size(), 0);
  std::vector<size_t> out_degree(digraph.size());
  std::vector<size_t> in_degree(digraph.size());
  std::vector<int> remaining;
  for (int vertex = 0; vertex < digraph.size(); ++vertex) {
    for (const auto& [target, worth] : digraph.out[vertex]) {
      surplus[vertex] += worth;
      surplus[target] -= worth;
    }
    out_degree[vertex] = digraph.out[vertex].size();
    in_degree[vertex] = digraph.in[vertex].size();
    remaining.push_back(vertex);
  }
  std::vector<int> front;
  std::vector<int> back;
  while (!remaining.empty()) {
    auto next = std::find_if(remaining.begin(), remaining.end(),
                             [&](int vertex) { return out_degree[vertex] == 0 || in_degree[vertex] == 0; });
    if (next == remaining.end()) {
      next =
          std::max_element(remaining.begin(), remaining.end(), [&](int a, int b) { return surplus[a] < surplus[b]; });
    }
    const int vertex = *next;
    remaining.erase(next);
    (out_degree[vertex] == 0 ? back : front).push_back(vertex);
    for (const auto& [target, worth] : digraph.out[vertex]) {
      surplus[target] += worth;
      --in_degree[target];
    }
    for (const auto& [source, worth] : digraph.in[vertex]) {
      surplus[source] -= worth;
      --out_degree[source];
    }
  }
  front.insert(front.end(), back.rbegin(), back.rend());
  return front;
}

}  // namespace

std::vector<int> break_cycles(const FlowGraph& graph, const Selection& selection, CycleBreaking method) {
  Digraph digraph(graph.vertices.size());
  for (int index = 0; index < graph.arc_count(); ++index) {
    const Arc& arc = graph.arcs[index];
    if (selection.drawn[index] && arc.target != graph.start) digraph.add(arc.source, arc.target, arc.worth);
  }
  std::vector<int> roots(graph.roots.rbegin(), graph.roots.rend());
  std::erase_if(roots, [&](int root) { return !selection.shows(root); });
  std::vector<int> order;
  for (std::vector<int>& component : strong_components(digraph, roots)) {
    std::sort(component.begin(), component.end());
    const Digraph part = induced(digraph, component);
    const bool is_exact = method == CycleBreaking::kExact && part.size() <= kLargestExactComponent;
    for (const int index : is_exact ? exact_order(part) : greedy_order(part)) order.push_back(component[index]);
  }
  return order;
}

}  // namespace graphfit::flow
