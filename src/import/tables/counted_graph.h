#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "import/raw/raw_graph.h"
#include "import/report.h"
#include "model/graph.h"

namespace graphfit::importing {

/// Vertices and edges that are weighed by how many traces or groups hold them, over any number of files.
class CountedGraph {
 public:
  /// The vertex of this name, which need not be counted yet.
  int vertex(const Source& source, size_t place, std::string_view name);
  const NamePool& names() const { return names_; }
  bool is_empty() const { return weights_.empty(); }

 protected:
  void count_vertex(int vertex, double weight) { weights_[vertex] += weight; }
  void count_edge(const Source& source, size_t place, const Edge& edge);

  /// Heaviest first and then by name, so that the order of the rows does not matter. The weights are an attribute
  /// called `weight_name`.
  RawGraph to_raw_graph(Direction direction, const std::string& weight_name);

  const Source* source_ = nullptr;
  NamePool names_;

 private:
  std::vector<double> weights_;
  std::vector<Edge> edges_;
};

/// The calculation graph of Aulbach, Fink, Schuhmann and Wolff: a trace counts once at each vertex and edge it passes.
class Traces : public CountedGraph {
 public:
  /// `times` is how many took this very trace.
  void add(const Source& source, size_t place, std::vector<int> steps, double times = 1);
  /// Adds a start vertex if the traces begin differently.
  RawGraph finish(Report& report);

 private:
  /// How many traces begin at each vertex.
  std::vector<double> beginnings_;
  double total_ = 0;
  size_t loops_ = 0;
};

/// A co-occurrence network: a group counts once for each member and each pair of members.
class Groups : public CountedGraph {
 public:
  void add(const Source& source, size_t place, std::vector<int> members);
  RawGraph finish(Report& report);

 private:
  size_t total_ = 0;
};

}  // namespace graphfit::importing
