#include <algorithm>
#include <limits>
#include <unordered_set>

#include "project/read_parts.h"

namespace graphfit {
namespace {

std::vector<Vertex> read_vertices(const StoredValue& stored) {
  const StoredValue ids = stored["ids"];
  const StoredValue labels = stored["labels"];
  const StoredValue weights = stored["vertex_weights"];
  const StoredValue sizes = stored["sizes"];
  std::vector<Vertex> vertices(ids.size());
  if (vertices.empty()) ids.fail("is empty");
  for (const StoredValue& column : {labels, weights, sizes}) column.expect_size(vertices.size());
  std::unordered_set<std::string_view> seen(vertices.size());
  for (size_t i = 0; i < vertices.size(); ++i) {
    const std::string& id = ids.item(i).text();
    if (!seen.insert(id).second) ids.item(i).fail("repeats an earlier id");
    vertices[i] = {id, labels.item(i).is_null() ? id : labels.item(i).text(), weights.item(i).weight(),
                   sizes.item(i).is_null() ? Size{} : sizes.item(i).extent()};
  }
  return vertices;
}

std::vector<Edge> read_edges(const StoredValue& stored, size_t vertex_count) {
  const StoredValue sources = stored["sources"];
  const StoredValue targets = stored["targets"];
  const StoredValue weights = stored["edge_weights"];
  std::vector<Edge> edges(sources.size());
  for (const StoredValue& column : {targets, weights}) column.expect_size(edges.size());
  for (size_t i = 0; i < edges.size(); ++i) {
    edges[i] = {sources.item(i).index(vertex_count), targets.item(i).index(vertex_count), weights.item(i).weight()};
    if (edges[i].source == edges[i].target) targets.item(i).fail("is the edge's own source");
  }
  return edges;
}

void refuse_parallel_edges(const StoredValue& targets, const Graph& graph) {
  const Incidence incidence(graph.vertices.size(), graph.edges,
                            graph.directed ? Incidence::Kind::kOutgoing : Incidence::Kind::kBoth);
  std::vector<int> last_reached_from(graph.vertices.size(), -1);
  for (int vertex = 0; vertex < std::ssize(graph.vertices); ++vertex) {
    for (const int edge : incidence.at(vertex)) {
      int& last = last_reached_from[other_end(graph.edges[edge], vertex)];
      if (last == vertex) targets.item(edge).fail("repeats an earlier edge");
      last = vertex;
    }
  }
}

std::vector<Attribute> read_attributes(const StoredValue& stored, size_t vertex_count) {
  std::vector<Attribute> attributes;
  for (size_t i = 0; i < stored.size(); ++i) {
    const StoredValue column = stored.item(i);
    column["values"].expect_size(vertex_count);
    attributes.push_back({column["name"].text(), column["values"].texts()});
  }
  return attributes;
}

/// A list that is missing, or empty, or has `count` numbers.
std::vector<double> read_side_list(const StoredValue& graph, std::string_view name, size_t count, double least = 0,
                                   double most = std::numeric_limits<double>::max()) {
  if (!graph.has(name) || graph[name].size() == 0) return {};
  const StoredValue stored = graph[name];
  stored.expect_size(count);
  std::vector<double> values(count);
  for (size_t i = 0; i < count; ++i) values[i] = stored.item(i).number(least, most);
  return values;
}

void read_trace_facts(const StoredValue& stored, Graph& graph) {
  if (stored.is_null()) return;
  if (const StoredValue count = stored["count"]; !count.is_null()) {
    graph.counted = count.is_word("cases", "visits") ? Counted::kCases : Counted::kVisits;
  }
  const StoredValue steps = stored["commonest"];
  for (size_t i = 0; i < steps.size(); ++i) {
    graph.commonest_trace.steps.push_back(steps.item(i).index(graph.vertices.size()));
  }
  graph.commonest_trace.cases = stored["commonest_cases"].weight();
}

/// What a file of the first release does not have.
void read_younger_parts(const StoredValue& stored, Graph& graph) {
  graph.loops = read_side_list(stored, "loops", graph.vertices.size());
  graph.ends = read_side_list(stored, "ends", graph.vertices.size());
  graph.seconds = read_side_list(stored, "seconds", graph.edges.size(), kUnknownSeconds);
  for (const double sign : read_side_list(stored, "negative", graph.edges.size(), 0, 1)) {
    graph.negative.push_back(sign != 0 ? 1 : 0);
  }
  if (stored.has("traces")) read_trace_facts(stored["traces"], graph);
  if (!stored.has("nouns")) return;
  const StoredValue nouns = stored["nouns"];
  graph.nouns = {nouns["vertex"].text(), nouns["vertices"].text(), nouns["weight"].text()};
}

}  // namespace

Graph read_stored_graph(const StoredValue& stored) {
  Graph graph;
  graph.directed = stored["directed"].boolean();
  graph.vertices = read_vertices(stored);
  graph.start = stored["start"].index_or_null(graph.vertices.size());
  graph.edges = read_edges(stored, graph.vertices.size());
  graph.attributes = read_attributes(stored["attributes"], graph.vertices.size());
  read_younger_parts(stored, graph);
  refuse_parallel_edges(stored["targets"], graph);
  if (!std::isfinite(total_vertex_weight(graph)) || !std::isfinite(total_edge_weight(graph))) {
    stored.fail("has weights too large to add up");
  }
  return graph;
}

}  // namespace graphfit
