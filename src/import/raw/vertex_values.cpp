#include "import/raw/vertex_values.h"

#include <algorithm>

#include "import/limits.h"
#include "import/raw/roles.h"
#include "import/raw/weight_column.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

/// Every attribute takes a string for every vertex, however few have a value.
constexpr size_t kAttributeBudget = 200 * kMillion;
constexpr size_t kBytesPerString = 32;

template <class Visit>
void for_each_value(const RawGraph& file, const Column& column, Visit visit) {
  const std::vector<std::string_view> values = values_by_row(column, file.vertices.size());
  for (size_t row = 0; row < values.size(); ++row) {
    if (!values[row].empty()) visit(file.vertices[row], values[row]);
  }
}

void set_labels(Graph& graph, std::span<const RawGraph> files, const ColumnOfFile& labels) {
  for (size_t index = 0; index < files.size(); ++index) {
    if (labels[index] == nullptr) continue;
    size_t bytes = 0;
    for_each_value(files[index], *labels[index], [&](RawVertex vertex, std::string_view label) {
      check_label_length(*files[index].source, vertex.place, label);
      bytes += label.size();
      if (bytes > kMostBytes) files[index].source->fail_past_limit(vertex.place, kMostBytes, "bytes of labels");
      graph.vertices[vertex.id].label = valid_utf8(label);
    });
  }
  for (Vertex& vertex : graph.vertices) {
    if (vertex.label.empty()) vertex.label = vertex.id;
  }
}

/// Negative where the files give none.
std::vector<double> given_weights(size_t count, std::span<const RawGraph> files, const ColumnOfFile& columns,
                                  Report& report) {
  std::vector<double> weights(count, -1);
  for (size_t index = 0; index < files.size(); ++index) {
    if (columns[index] == nullptr) continue;
    const RawGraph& file = files[index];
    WeightColumn numbers(file);
    for_each_value(file, *columns[index],
                   [&](RawVertex vertex, std::string_view text) { numbers.observe(text, vertex.place); });
    numbers.settle(report);
    for_each_value(file, *columns[index], [&](RawVertex vertex, std::string_view text) {
      if (is_missing(text)) return;
      weights[vertex.id] =
          numbers.read(text, vertex.place, "Correct it, or set vertex-weight to another attribute or to edges.");
    });
  }
  return weights;
}

/// A vertex with no edges is still worth showing, but less than any other.
std::vector<double> weights_from_edges(const Graph& graph) {
  std::vector<double> sums(graph.vertices.size());
  double least = 1;
  for (const Edge& edge : graph.edges) {
    sums[edge.source] += edge.weight;
    sums[edge.target] += edge.weight;
    if (edge.weight > 0) least = std::min(least, edge.weight);
  }
  for (double& sum : sums) sum = std::max(sum, least);
  return sums;
}

void set_weights(Graph& graph, const std::vector<double>& given, Report& report) {
  const size_t missing = std::count(given.begin(), given.end(), -1.0);
  if (missing == given.size() && report.settings.vertex_weight == "none") return;
  const std::vector<double> derived = missing > 0 ? weights_from_edges(graph) : std::vector<double>();
  for (size_t vertex = 0; vertex < given.size(); ++vertex)
    graph.vertices[vertex].weight = given[vertex] < 0 ? derived[vertex] : given[vertex];
  if (missing == given.size()) {
    report.note("Each vertex weighs the sum of its edges.");
  } else if (missing > 0) {
    report.note("Gave " + counted(missing, "vertex") + " with no weight the sum of the edges there.");
  }
}

void set_sizes(Graph& graph, const RawGraph& file, Report& report) {
  Tally sized;
  for (size_t row = 0; row < file.sizes.size(); ++row) {
    if (file.sizes[row] == Size{}) continue;
    graph.vertices[file.vertices[row].id].size = file.sizes[row];
    sized.add(file.vertices[row].place);
  }
  report.note(*file.source, sized, "Read the width and height of", "vertex", "as points");
}

bool is_worth_colouring_by(const Column& column) {
  const bool has_values = !column.rows.empty() || !column.fallback.empty();
  return has_values && !column.name.empty() &&
         !is_one_of(column.name, "id key index suid weight x y z vx vy fx fy r g b width height selected");
}

void set_attributes(Graph& graph, std::span<const RawGraph> files, const ColumnOfFile& labels, Report& report) {
  NamePool names;
  std::vector<std::string> left_out;
  uint64_t spent = 0;
  for (size_t index = 0; index < files.size(); ++index) {
    for (const Column& column : files[index].vertex_columns.all()) {
      if (&column == labels[index] || !is_worth_colouring_by(column)) continue;
      const uint64_t cost =
          uint64_t{graph.vertices.size()} * (kBytesPerString + column.fallback.size()) + column.values.bytes();
      if (spent + cost > kAttributeBudget) {
        left_out.push_back(column.name);
        continue;
      }
      spent += cost;
      const int attribute = names.intern(column.name);
      if (attribute == std::ssize(graph.attributes))
        graph.attributes.push_back({column.name, std::vector<std::string>(graph.vertices.size())});
      for_each_value(files[index], column, [&](RawVertex vertex, std::string_view value) {
        graph.attributes[attribute].values[vertex.id] = valid_utf8(value);
      });
    }
  }
  if (!left_out.empty()) report.note("To save memory, vertices cannot be coloured by " + listed(left_out) + ".");
}

void set_what_traces_tell(Graph& graph, const RawGraph& file) {
  if (!file.ends.empty()) graph.ends.resize(graph.vertices.size());
  for (size_t row = 0; row < file.ends.size(); ++row) graph.ends[file.vertices[row].id] += file.ends[row];
  if (graph.counted == Counted::kNoTraces) graph.counted = file.counted;
  if (file.commonest_trace.cases <= graph.commonest_trace.cases) return;
  graph.commonest_trace = file.commonest_trace;
  for (int& step : graph.commonest_trace.steps) step = file.vertices[step].id;
}

void set_nouns(Graph& graph, std::span<const RawGraph> files, const ColumnOfFile& weights) {
  const auto is_chosen = [](const Column* column) { return column != nullptr; };
  const bool has_one_source = std::count_if(weights.begin(), weights.end(), is_chosen) == 1;
  for (size_t index = 0; index < files.size(); ++index) {
    const RawGraph& file = files[index];
    if (file.nouns == Nouns{}) continue;
    graph.nouns = file.nouns;
    if (!has_one_source || weights[index] == nullptr || weights[index]->name != file.likely_vertex_weight)
      graph.nouns.weight.clear();
    return;
  }
}

}  // namespace

void set_vertex_values(Graph& graph, std::span<const RawGraph> files, Report& report) {
  const ColumnOfFile labels = choose_labels(files, report);
  set_labels(graph, files, labels);
  const ColumnOfFile weights = choose_vertex_weights(files, report);
  set_weights(graph, given_weights(graph.vertices.size(), files, weights, report), report);
  set_nouns(graph, files, weights);
  for (const RawGraph& file : files) {
    set_sizes(graph, file, report);
    set_what_traces_tell(graph, file);
  }
  set_attributes(graph, files, labels, report);
}

}  // namespace graphfit::importing
