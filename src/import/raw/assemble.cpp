#include "import/raw/assemble.h"

#include <algorithm>

#include "import/limits.h"
#include "import/raw/edge_values.h"
#include "import/raw/vertex_values.h"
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
EdgeDirection stated_direction(const std::vector<RawGraph>& files, Report& report) {
  using Directed = InputSettings::Directed;
  if (report.settings.directed != Directed::kAuto) {
    return report.settings.directed == Directed::kYes ? EdgeDirection::kDirected : EdgeDirection::kUndirected;
  }
  size_t directed = 0;
  size_t undirected = 0;
  bool has_mutual = false;
  for (const RawGraph& file : files) {
    for (const RawEdge& edge : file.edges) {
      const EdgeDirection direction = edge.direction == EdgeDirection::kUnstated ? file.direction : edge.direction;
      has_mutual |= direction == EdgeDirection::kMutual;
      directed += direction == EdgeDirection::kDirected ? 1 : 0;
      undirected += direction == EdgeDirection::kUndirected ? 1 : 0;
    }
  }
  if (directed > 0 && undirected > 0) {
    report.note("The input mixes " + counted(directed, "directed edge") + " with " +
                counted(undirected, "undirected edge") +
                ". All were read as directed, from the end that is written first.");
  }
  if (directed + undirected == 0 && !has_mutual && files.front().direction != EdgeDirection::kMutual)
    return files.front().direction;
  return directed > 0 ? EdgeDirection::kDirected : EdgeDirection::kUndirected;
}

}  // namespace

Graph assemble(std::vector<RawGraph> files, EdgeDirection unstated, Report& report) {
  Graph graph = join_vertices(files, report);
  const EdgeDirection stated = stated_direction(files, report);
  graph.directed = stated == EdgeDirection::kUnstated ? graph.start || unstated == EdgeDirection::kDirected
                                                      : stated == EdgeDirection::kDirected;
  report.choose("directed", graph.directed ? InputSettings::Directed::kYes : InputSettings::Directed::kNo);
  set_edges(graph, files, stated, report);
  set_vertex_values(graph, files, report);
  return graph;
}

}  // namespace graphfit::importing
