#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/box.h"

namespace graphfit {

/// All text in a graph is valid UTF-8, and all weights are finite and not negative.
struct Vertex {
  std::string id;
  /// May hold '\n' for a line break.
  std::string label;
  double weight = 1;
  /// The least size of its box, where the input gives one.
  Size size{};
  bool operator==(const Vertex&) const = default;
};

/// Its ends are indices into Graph::vertices.
struct Edge {
  int source = 0;
  int target = 0;
  double weight = 1;
  bool operator==(const Edge&) const = default;
};

/// A column of the input that vertices can be coloured by: one value a vertex, empty where it has none.
struct Attribute {
  std::string name;
  std::vector<std::string> values;
  bool operator==(const Attribute&) const = default;
};

/// Ids are unique. There are no loops and no parallel edges; a directed graph may hold both a>b and b>a.
struct Graph {
  bool directed = false;
  /// Where the input names one.
  std::optional<int> start;
  std::vector<Vertex> vertices;
  std::vector<Edge> edges;
  std::vector<Attribute> attributes;
  bool operator==(const Graph&) const = default;
};

double total_vertex_weight(const Graph& graph);
double total_edge_weight(const Graph& graph);

/// By a linear search.
std::optional<int> find_vertex(const Graph& graph, std::string_view id);

/// The vertex with this id or else the heaviest with this label. Throws UsageError if there is neither.
int vertex_named(const Graph& graph, std::string_view name);

/// The edges at each vertex, as indices into `edges`, in their order.
class Incidence {
 public:
  enum class Kind { kOutgoing, kIncoming, kBoth };

  Incidence(size_t vertex_count, std::span<const Edge> edges, Kind kind);

  std::span<const int> at(int vertex) const {
    return {edges_.data() + first_[vertex], static_cast<size_t>(first_[vertex + 1] - first_[vertex])};
  }

 private:
  std::vector<int> first_;
  std::vector<int> edges_;
};

inline int other_end(const Edge& edge, int vertex) { return edge.source == vertex ? edge.target : edge.source; }

}  // namespace graphfit
