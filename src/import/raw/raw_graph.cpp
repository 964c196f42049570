#include "import/raw/raw_graph.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "import/limits.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

template <class Item>
void keep_rows(std::vector<Item>& items, Columns& columns, const std::vector<bool>& kept) {
  if (std::find(kept.begin(), kept.end(), false) == kept.end()) return;
  std::vector<int> new_rows(items.size(), -1);
  int count = 0;
  for (size_t row = 0; row < items.size(); ++row) {
    if (kept[row]) items[new_rows[row] = count++] = items[row];
  }
  items.resize(count);
  columns.move_rows(new_rows);
}

}  // namespace

int Columns::named(std::string_view name, size_t place) {
  const int column = names_.intern(name);
  if (column == std::ssize(columns_)) {
    if (columns_.size() == kMostColumns) source_->fail_past_limit(place, kMostColumns, "attributes");
    columns_.emplace_back().name = valid_utf8(name);
  }
  return column;
}

void Columns::set(int column, int row, std::string_view value, size_t place) {
  value = trim(value);
  if (value.empty()) return;
  bytes_ += value.size();
  if (++values_ > kMostValues) source_->fail_past_limit(place, kMostValues, "attribute values");
  if (bytes_ > kMostBytes) source_->fail_past_limit(place, kMostBytes, "bytes of attribute values");
  columns_[column].rows.push_back(row);
  columns_[column].values.add(value);
}

void Columns::set_fallback(int column, std::string_view value) { columns_[column].fallback = trim(value); }

void Columns::move_rows(const std::vector<int>& new_rows) {
  for (Column& column : columns_) {
    const std::vector<int> rows = std::exchange(column.rows, {});
    const TextList values = std::exchange(column.values, TextList());
    for (size_t entry = 0; entry < rows.size(); ++entry) {
      if (new_rows[rows[entry]] < 0) continue;
      column.rows.push_back(new_rows[rows[entry]]);
      column.values.add(values[entry]);
    }
  }
}

std::vector<std::string_view> values_by_row(const Column& column, size_t count) {
  std::vector<std::string_view> values(count, column.fallback);
  for (size_t entry = 0; entry < column.rows.size(); ++entry) values[column.rows[entry]] = column.values[entry];
  return values;
}

int RawGraph::intern(std::string_view id, size_t place) {
  check_label_length(*source, place, id);
  // An XML character reference can name a character that does not exist.
  const int index = std::all_of(id.begin(), id.end(), [](char c) { return is_ascii(c); }) ? ids_.intern(id)
                                                                                          : ids_.intern(valid_utf8(id));
  if (ids_.size() > kMostVertices) source->fail_past_limit(place, kMostVertices, "vertices");
  return index;
}

int RawGraph::add_vertex(int id, size_t place) {
  if (vertices.size() == kMostVertices) source->fail_past_limit(place, kMostVertices, "vertices");
  vertices.push_back({id, static_cast<Place>(place)});
  return static_cast<int>(vertices.size()) - 1;
}

int RawGraph::add_edge(const RawEdge& edge) {
  if (edges.size() == kMostEdges) source->fail_past_limit(edge.place, kMostEdges, "edges");
  edges.push_back(edge);
  return static_cast<int>(edges.size()) - 1;
}

int RawGraph::add_edge(std::string_view from, std::string_view to, size_t place, EdgeDirection edge_direction) {
  constexpr size_t kBatch = 512;
  if (pending_ends_.size() >= kBatch) ids();
  for (const std::string_view end : {from, to}) {
    check_label_length(*source, place, end);
    if (std::all_of(end.begin(), end.end(), [](char c) { return is_ascii(c); })) {
      pending_ends_.add(end);
    } else {
      pending_ends_.add(valid_utf8(end));
    }
  }
  return add_edge({0, 0, static_cast<Place>(place), edge_direction});
}

NamePool& RawGraph::ids() {
  if (pending_ends_.size() == 0) return ids_;
  const std::vector<int> numbers = ids_.intern_all(pending_ends_);
  pending_ends_.clear();
  for (size_t end = 0; end < numbers.size(); end += 2) {
    RawEdge& edge = edges[edges.size() - (numbers.size() - end) / 2];
    edge.source = numbers[end];
    edge.target = numbers[end + 1];
  }
  if (ids_.size() > kMostVertices) source->fail_past_limit(edges.back().place, kMostVertices, "vertices");
  return ids_;
}

void RawGraph::keep_only(const std::vector<bool>& kept_vertices, const std::vector<bool>& kept_edges) {
  ids();
  keep_rows(vertices, vertex_columns, kept_vertices);
  keep_rows(edges, edge_columns, kept_edges);
}

void RawGraph::direct_unless_symmetric() {
  ids();
  std::vector<std::tuple<int, int, double>> above;
  std::vector<std::tuple<int, int, double>> below;
  for (const RawEdge& edge : edges) {
    if (edge.source < edge.target) above.emplace_back(edge.source, edge.target, edge.weight);
    if (edge.source > edge.target) below.emplace_back(edge.target, edge.source, edge.weight);
  }
  direction = EdgeDirection::kDirected;
  if (above.size() != below.size()) return;
  for (auto* half : {&above, &below}) std::sort(half->begin(), half->end());
  if (above != below) return;
  direction = EdgeDirection::kUndirected;
  for (RawEdge& edge : edges) edge.is_repeat = edge.source > edge.target;
}

void check_label_length(const Source& source, size_t place, std::string_view text) {
  if (text.size() <= kLongestLabel) return;
  source.fail(place, in_quotes(text) + " is past the limit of " + counted(kLongestLabel, "byte") +
                         " for an id or a label. Shorten it.");
}

}  // namespace graphfit::importing
