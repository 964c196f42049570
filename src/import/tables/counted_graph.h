#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "import/raw/raw_graph.h"
#include "import/report.h"
#include "model/graph.h"

namespace graphfit::importing {

template <class T>
void keep_distinct(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

/// Vertices and edges that are weighed by how many traces or groups hold them, over any number of files.
class CountedGraph {
 public:
  /// The vertex of this name, which need not be counted yet.
  int vertex(const Source& source, size_t place, std::string_view name);
  const NamePool& names() const { return names_; }

  void count_vertex(int vertex, double weight) { weights_[vertex] += weight; }
  /// It may be a loop.
  void count_edge(const Source& source, size_t place, const Edge& edge);

  /// Heaviest first and then by name, so that the order of the rows does not matter. The weights are an attribute
  /// called `weight_name`.
  RawGraph to_raw_graph(EdgeDirection direction, const std::string& weight_name);
  /// Where to_raw_graph has put a counted vertex.
  int row_of(int vertex) const { return rows_[vertex]; }

 private:
  const Source* source_ = nullptr;
  NamePool names_;
  std::vector<double> weights_;
  std::vector<Edge> edges_;
  std::vector<int> rows_;
};

}  // namespace graphfit::importing
