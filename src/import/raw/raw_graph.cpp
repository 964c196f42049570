#include "import/raw/raw_graph.h"

#include <algorithm>

#include "import/limits.h"
#include "import/text/words.h"

namespace graphfit::importing {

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

std::vector<std::string_view> values_by_row(const Column& column, size_t count) {
  std::vector<std::string_view> values(count, column.fallback);
  for (size_t entry = 0; entry < column.rows.size(); ++entry) values[column.rows[entry]] = column.values[entry];
  return values;
}

int RawGraph::intern(std::string_view id, size_t place) {
  check_label_length(*source, place, id);
  // An XML character reference can name a character that does not exist.
  const int index = std::all_of(id.begin(), id.end(), is_ascii) ? ids_.intern(id) : ids_.intern(valid_utf8(id));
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

int RawGraph::add_edge(std::string_view from, std::string_view to, size_t place, Direction edge_direction) {
  constexpr size_t kBatch = 512;
  if (pending_ends_.size() >= kBatch) ids();
  for (const std::string_view end : {from, to}) {
    check_label_length(*source, place, end);
    if (std::all_of(end.begin(), end.end(), is_ascii)) {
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

void check_label_length(const Source& source, size_t place, std::string_view text) {
  if (text.size() <= kLongestLabel) return;
  source.fail(place, in_quotes(text) + " is past the limit of " + counted(kLongestLabel, "byte") +
                         " for an id or a label. Shorten it.");
}

}  // namespace graphfit::importing
