#include "import/raw/assemble.h"

#include <algorithm>

#include "import/limits.h"
#include "import/raw/merge_edges.h"
#include "import/raw/roles.h"
#include "import/raw/vertex_values.h"
#include "import/text/number_column.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

using Missing = InputSettings::MissingVertices;

/// Renumbers the ids of all files into one pool.
NamePool share_ids(std::vector<RawGraph>& files) {
  NamePool ids = std::move(files.front().ids());
  size_t edge_count = files.front().edges.size();
  for (RawGraph& file : std::span(files).subspan(1)) {
    std::vector<int> shared(file.ids().size());
    for (size_t id = 0; id < shared.size(); ++id) shared[id] = ids.intern(file.ids()[id]);
    for (RawVertex& vertex : file.vertices) vertex.id = shared[vertex.id];
    for (RawEdge& edge : file.edges) {
      edge.source = shared[edge.source];
      edge.target = shared[edge.target];
    }
    if (file.start) file.start->id = shared[file.start->id];
    edge_count += file.edges.size();
    if (ids.size() > kMostVertices) file.source->fail_past_limit(0, kMostVertices, "vertices");
    if (edge_count > kMostEdges) file.source->fail_past_limit(0, kMostEdges, "edges");
  }
  return ids;
}

/// Numbers the vertices: first those that files list, then the other ends of edges. Afterwards the files hold these
/// numbers in place of ids, with -1 for an end that is dropped.
class Numbering {
 public:
  Numbering(const NamePool& ids, Report& report) : ids_(ids), report_(report), vertex_of_(ids.size(), -1) {
    vertices_.reserve(ids.size());
  }

  void number_listed(RawGraph& file) {
    std::vector<bool> seen(ids_.size());
    Tally repeats;
    for (RawVertex& vertex : file.vertices) {
      if (seen[vertex.id]) repeats.add(vertex.place);
      seen[vertex.id] = true;
      vertex.id = number(vertex.id);
    }
    report_.note(*file.source, repeats, "Merged", "vertex", "into an earlier one with the same id");
  }

  void number_ends(RawGraph& file, bool must_be_listed) {
    Tally unlisted;
    for (RawEdge& edge : file.edges) {
      for (int* end : {&edge.source, &edge.target}) {
        const bool is_unlisted = must_be_listed && vertex_of_[*end] < 0;
        if (is_unlisted && report_.settings.missing_vertices == Missing::kRefuse) refuse(file, edge.place, *end);
        if (is_unlisted) unlisted.add(edge.place);
        *end = is_unlisted && report_.settings.missing_vertices == Missing::kDrop ? -1 : number(*end);
      }
    }
    if (unlisted.count > 0) report_.choose("missing-vertices", report_.settings.missing_vertices);
    if (report_.settings.missing_vertices == Missing::kAdd) {
      report_.note(*file.source, unlisted, "Added", "vertex", "that only an edge names");
    } else {
      report_.note(*file.source, unlisted, "Dropped the edges at", "end", "with no listed vertex");
    }
  }

  int start_of(const RawGraph& file, RawVertex start) const {
    if (vertex_of_[start.id] >= 0) return vertex_of_[start.id];
    file.source->fail(start.place,
                      "the start " + in_quotes(ids_[start.id]) + " is no vertex's id. Correct or remove it.");
  }

  std::vector<Vertex> take_vertices() { return std::move(vertices_); }

 private:
  int number(int id) {
    if (vertex_of_[id] < 0) {
      vertex_of_[id] = static_cast<int>(vertices_.size());
      vertices_.emplace_back().id = ids_[id];
    }
    return vertex_of_[id];
  }

  [[noreturn]] void refuse(const RawGraph& file, Place place, int id) const {
    file.source->fail(place, "an edge ends at " + in_quotes(ids_[id]) +
                                 ", which is not among the vertices. List that vertex or remove the edge, or set "
                                 "missing-vertices to add or drop.");
  }

  const NamePool& ids_;
  Report& report_;
  std::vector<int> vertex_of_;
  std::vector<Vertex> vertices_;
};

Graph join_vertices(std::vector<RawGraph>& files, Report& report) {
  const NamePool ids = share_ids(files);
  Numbering numbering(ids, report);
  const bool has_table = std::any_of(files.begin(), files.end(),
                                     [](const auto& file) { return file.kind == RawGraph::Kind::kVertexTable; });
  for (RawGraph& file : files) numbering.number_listed(file);
  for (RawGraph& file : files) numbering.number_ends(file, file.kind == RawGraph::Kind::kListed || has_table);
  Graph graph;
  for (const RawGraph& file : files) {
    if (file.start && !graph.start) graph.start = numbering.start_of(file, *file.start);
  }
  graph.vertices = numbering.take_vertices();
  if (graph.vertices.empty()) files.front().source->fail("the graph has no vertices. Check what was exported.");
  return graph;
}

/// kUnstated if nothing says.
Direction stated_direction(const std::vector<RawGraph>& files, Report& report) {
  using Directed = InputSettings::Directed;
  if (report.settings.directed != Directed::kAuto) {
    return report.settings.directed == Directed::kYes ? Direction::kDirected : Direction::kUndirected;
  }
  size_t directed = 0;
  size_t undirected = 0;
  for (const RawGraph& file : files) {
    for (const RawEdge& edge : file.edges) {
      const Direction direction = edge.direction == Direction::kUnstated ? file.direction : edge.direction;
      directed += direction == Direction::kDirected ? 1 : 0;
      undirected += direction == Direction::kUndirected ? 1 : 0;
    }
  }
  if (directed > 0 && undirected > 0) {
    report.note("The input mixes " + counted(directed, "directed edge") + " with " +
                counted(undirected, "undirected edge") +
                ". All were read as directed, from the end that is written first.");
  }
  if (directed + undirected == 0) return files.front().direction;
  return directed > 0 ? Direction::kDirected : Direction::kUndirected;
}

void weigh_edges(RawGraph& file, const Column& column, Report& report) {
  const std::vector<std::string_view> values = values_by_row(column, file.edges.size());
  NumberColumn numbers;
  for (size_t row = 0; row < values.size(); ++row) numbers.observe(values[row], file.edges[row].place);
  numbers.settle(*file.source, file.has_semicolons, report);
  Tally missing;
  for (size_t row = 0; row < values.size(); ++row) {
    RawEdge& edge = file.edges[row];
    if (is_missing(values[row])) {
      missing.add(edge.place);
    } else {
      edge.weight = numbers.read_weight(values[row], *file.source, edge.place,
                                        "Correct it, or set edge-weight to another attribute or to none.");
    }
  }
  report.note(*file.source, missing, "Gave the weight 1 to", "edge", "with no " + in_quotes(column.name));
}

std::vector<Edge> collect_edges(std::vector<RawGraph>& files, Report& report) {
  const ColumnOfFile weights = choose_edge_weights(files, report);
  size_t count = 0;
  for (const RawGraph& file : files) count += file.edges.size();
  std::vector<Edge> edges;
  edges.reserve(count);
  for (size_t index = 0; index < files.size(); ++index) {
    RawGraph& file = files[index];
    if (weights[index] != nullptr) weigh_edges(file, *weights[index], report);
    const bool unweighted = weights[index] == nullptr && report.settings.edge_weight == "none";
    Tally loops;
    for (const RawEdge& edge : file.edges) {
      if (edge.source < 0 || edge.target < 0 || edge.is_repeat) continue;
      if (edge.source == edge.target) {
        loops.add(edge.place);
      } else {
        edges.push_back({edge.source, edge.target, unweighted ? 1 : edge.weight});
      }
    }
    report.note(*file.source, loops, "Dropped", "loop", "from a vertex to itself");
    std::vector<RawEdge>().swap(file.edges);
    file.edge_columns = Columns(*file.source);
  }
  return edges;
}

void sum_parallel_edges(Graph& graph, Direction stated, Report& report) {
  const Merged merged = merge_edges(graph.edges, graph.vertices.size(), graph.directed);
  if (merged.parallel > 0)
    report.note("Merged " + counted(merged.parallel, "parallel edge") + " and summed the weights.");
  if (merged.opposite > 0 && stated == Direction::kUnstated) {
    report.note(
        "The input does not say whether edges are directed, so a-b and b-a are one edge. Set directed to yes to keep "
        "them apart.");
  }
}

}  // namespace

Graph assemble(std::vector<RawGraph> files, Direction unstated, Report& report) {
  Graph graph = join_vertices(files, report);
  const Direction stated = stated_direction(files, report);
  graph.directed =
      stated == Direction::kUnstated ? graph.start || unstated == Direction::kDirected : stated == Direction::kDirected;
  report.choose("directed", graph.directed ? InputSettings::Directed::kYes : InputSettings::Directed::kNo);
  graph.edges = collect_edges(files, report);
  sum_parallel_edges(graph, stated, report);
  set_vertex_values(graph, files, report);
  return graph;
}

}  // namespace graphfit::importing
