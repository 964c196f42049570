#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "import/formats/formats.h"
#include "import/formats/json_record.h"

namespace graphfit::importing {

/// Builds a graph from JSON records. Edges may refer to a vertex by its id, its name or its position in the list, and
/// which it is shows only at the end.
class JsonGraph {
 public:
  explicit JsonGraph(Source& source) : graph_(source, RawGraph::Kind::kEdges), source_(source) {}

  /// `key` is the record's name where vertices are an object and not an array.
  void add_vertex(const JsonRecord& record, std::string_view key);
  void label_last_vertex(std::string_view label, size_t place);
  void add_plain_vertex(std::string_view id, size_t place);
  void add_edge(const JsonRecord& record);
  /// From NetworkX's `adjacency`, where the list at `position` holds the neighbours of the vertex at that position.
  void add_neighbour(int position, const JsonRecord& record);
  void expect_listed_vertices() { graph_.kind = RawGraph::Kind::kListed; }

  static bool is_edge(const JsonRecord& record);
  bool is_empty() const { return graph_.vertices.empty() && graph_.edges.empty(); }
  bool has_edges() const { return !graph_.edges.empty(); }
  bool has_vertices() const { return !graph_.vertices.empty(); }

  RawGraph finish(EdgeDirection direction, Report& report);
  /// The vertices' records as rows.
  Table as_table() const;

 private:
  void store_fields(const JsonRecord& record, Columns& columns, int row, const JsonRecord::Field* one,
                    const JsonRecord::Field* other);
  void read_size(const JsonRecord& record, int row);
  std::vector<std::string_view> values_of(std::string_view names) const;
  bool covers_ends(const std::vector<std::string_view>& ids);
  bool ends_are_positions();
  void identify_vertices(Report& report);

  RawGraph graph_;
  Source& source_;
  bool ends_are_numbers_ = true;
  bool records_are_arrays_ = true;
  /// For each edge from an adjacency list, the position of its source.
  std::vector<std::pair<int, int>> adjacent_;
};

}  // namespace graphfit::importing
