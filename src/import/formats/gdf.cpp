// GDF, of GUESS and Gephi: a table of vertices and a table of edges, each under a line that defines its columns.

#include <algorithm>

#include "import/formats/formats.h"
#include "import/limits.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

/// Values are quoted with either sign, and exports do not escape the one in `'O'Brien'`.
std::string take_gdf_value(std::string_view& line) {
  line = trim(line);
  if (line.starts_with('\'') || line.starts_with('"')) {
    const std::string quote(line.substr(0, 1));
    const size_t reach = std::min(line.size(), kLongestLabel * 10);
    for (size_t end = 1; end < reach; ++end) {
      if (line[end] != quote[0]) continue;
      const size_t next = std::min(line.find_first_not_of(" \t", end + 1), line.size());
      if (next < line.size() && line[next] == quote[0] && next == end + 1 && end > 1) ++end;
      if (next < line.size() && line[next] != ',') continue;
      const std::string_view inside = line.substr(1, end - 1);
      line.remove_prefix(std::min(next + 1, line.size()));
      return std::string(trim(replace_all(replace_all(inside, quote + quote, quote), "\\" + quote, quote)));
    }
  }
  return std::string(trim(take_until(line, ",")));
}

class GdfReader {
 public:
  explicit GdfReader(Source& source) : source_(source), graph_(source, RawGraph::Kind::kEdges) {}

  RawGraph read() {
    graph_.direction = EdgeDirection::kUndirected;
    for (std::string_view rest = source_.text(); !rest.empty();) {
      const std::string_view line = trim(take_until(rest, "\n"));
      source_.reached(place_ = source_.place_of(line));
      if (starts_with_word(line, "nodedef>") || starts_with_word(line, "edgedef>")) {
        define(line);
      } else if (!line.empty() && !line.starts_with("# ") && !columns_.empty()) {
        read_row(line);
      }
    }
    return std::move(graph_);
  }

 private:
  static constexpr int kSkipped = -1;
  static constexpr int kDirected = -2;

  Columns& columns() { return in_edges_ ? graph_.edge_columns : graph_.vertex_columns; }

  /// Each definition is such as `weight DOUBLE default 1`. The first are the id, or the two ends.
  void define(std::string_view line) {
    in_edges_ = starts_with_word(take_until(line, ">"), "edge");
    columns_.clear();
    for (std::string_view definition : split(line, ",")) {
      std::string_view fallback;
      if (const size_t at = lower_case(definition).find(" default "); at != kNowhere) {
        fallback = definition.substr(at + 9);
        definition = trim(definition.substr(0, at));
      }
      const std::string_view type = definition.substr(definition.rfind(' ') + 1);
      const std::string_view types = "varchar boolean bool double float int integer tinyint bigint long text";
      if (type.size() < definition.size() && is_one_of(type.substr(0, type.find('(')), types))
        definition.remove_suffix(type.size());
      const std::string name = take_gdf_value(definition);
      if (in_edges_ && same_word(name, "directed")) {
        if (is_one_of(take_gdf_value(fallback), "true 1")) graph_.direction = EdgeDirection::kDirected;
        columns_.push_back(kDirected);
      } else if (columns_.size() < (in_edges_ ? 2 : 1) || is_one_of(name, "visible labelvisible fixed style")) {
        columns_.push_back(kSkipped);
      } else {
        columns_.push_back(columns().named(name, place_));
        columns().set_fallback(columns_.back(), take_gdf_value(fallback));
      }
    }
  }

  void read_row(std::string_view line) {
    const std::string first = take_gdf_value(line);
    const std::string second = in_edges_ ? take_gdf_value(line) : first;
    if (first.empty() || second.empty())
      source_.fail(place_, "this row lacks its id or an end. If the file was cut short, save it again.");
    const int row = in_edges_ ? graph_.add_edge(first, second, place_) : graph_.add_vertex(first, place_);
    for (size_t column = in_edges_ ? 2 : 1; !line.empty(); ++column) {
      const std::string value = take_gdf_value(line);
      if (value.empty()) continue;
      if (column >= columns_.size())
        source_.fail(place_, "this row has more values than were defined. Put a value that holds a comma in quotes.");
      if (columns_[column] >= 0) columns().set(columns_[column], row, value, place_);
      if (columns_[column] == kDirected)
        graph_.edges[row].direction =
            is_one_of(value, "true 1") ? EdgeDirection::kDirected : EdgeDirection::kUndirected;
    }
  }

  Source& source_;
  RawGraph graph_;
  size_t place_ = 0;
  bool in_edges_ = false;
  std::vector<int> columns_;
};

}  // namespace

Content read_gdf(Source& source, Report& report) {
  report.add_format("GDF");
  return GdfReader(source).read();
}

}  // namespace graphfit::importing
