#include "import/tables/counted_graph.h"

#include <algorithm>
#include <numeric>

#include "base/numbers.h"
#include "import/limits.h"
#include "import/raw/merge_edges.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

template <class T>
void keep_distinct(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

}  // namespace

int CountedGraph::vertex(const Source& source, size_t place, std::string_view name) {
  check_label_length(source, place, name);
  if (source_ == nullptr) source_ = &source;
  const int vertex =
      std::all_of(name.begin(), name.end(), is_ascii) ? names_.intern(name) : names_.intern(valid_utf8(name));
  if (names_.size() > kMostVertices) source.fail_past_limit(place, kMostVertices, "vertices");
  weights_.resize(names_.size());
  return vertex;
}

void CountedGraph::count_edge(const Source& source, size_t place, const Edge& edge) {
  if (edges_.size() == kMostEdges) source.fail_past_limit(place, kMostEdges, "edges");
  edges_.push_back(edge);
}

RawGraph CountedGraph::to_raw_graph(Direction direction, const std::string& weight_name) {
  std::vector<int> order(weights_.size());
  std::iota(order.begin(), order.end(), 0);
  std::erase_if(order, [&](int vertex) { return weights_[vertex] == 0; });
  std::sort(order.begin(), order.end(), [&](int one, int other) {
    return std::pair(-weights_[one], names_[one]) < std::pair(-weights_[other], names_[other]);
  });
  RawGraph graph(*source_, RawGraph::Kind::kWeighed);
  graph.direction = direction;
  graph.likely_vertex_weight = weight_name;
  std::vector<int> rank(weights_.size());
  for (const int vertex : order) {
    rank[vertex] = graph.add_vertex(names_[vertex], 0);
    // An exponent keeps 1.234 from being taken for a thousand.
    const std::string weight = format_exact(weights_[vertex]);
    graph.vertex_columns.set(weight_name, rank[vertex],
                             contains(weight, ".") && !contains(weight, "e") ? weight + "e0" : weight, 0);
  }
  for (Edge& edge : edges_) {
    edge = {rank[edge.source], rank[edge.target], edge.weight};
    if (direction == Direction::kUndirected && edge.source > edge.target) std::swap(edge.source, edge.target);
  }
  merge_edges(edges_, order.size(), true);
  std::sort(edges_.begin(), edges_.end(), [](const Edge& one, const Edge& other) {
    return std::pair(one.source, one.target) < std::pair(other.source, other.target);
  });
  graph.edges.reserve(edges_.size());
  for (const Edge& edge : edges_)
    graph.add_edge({edge.source, edge.target, 0, Direction::kUnstated, false, edge.weight});
  std::vector<Edge>().swap(edges_);
  return graph;
}

void Traces::add(const Source& source, size_t place, std::vector<int> steps, double times) {
  if (steps.empty() || times == 0) return;
  total_ += times;
  beginnings_.resize(names_.size());
  beginnings_[steps.front()] += times;
  std::vector<std::pair<int, int>> moves;
  for (size_t step = 1; step < steps.size(); ++step) {
    if (steps[step - 1] == steps[step]) {
      ++loops_;
    } else {
      moves.emplace_back(steps[step - 1], steps[step]);
    }
  }
  keep_distinct(moves);
  keep_distinct(steps);
  for (const int step : steps) count_vertex(step, times);
  for (const auto& [from, to] : moves) count_edge(source, place, {from, to, times});
}

RawGraph Traces::finish(Report& report) {
  if (total_ == 0) source_->fail("no trace counts more than 0 times. Set count-column to none.");
  report.note("Built from " + format_grouped(total_, 2) + (total_ == 1 ? " trace" : " traces") +
              ". A vertex or an edge weighs the number of traces that pass it.");
  if (loops_ > 0) report.note("Dropped " + counted(loops_, "loop") + " from a step to itself.");
  const auto begins = [](double count) { return count > 0; };
  const size_t first_steps = std::count_if(beginnings_.begin(), beginnings_.end(), begins);
  std::string start(names_[std::find_if(beginnings_.begin(), beginnings_.end(), begins) - beginnings_.begin()]);
  if (first_steps > 1) {
    start = "Start";
    while (names_.find(start)) start.insert(0, "(").append(")");
    const int added = vertex(*source_, 0, start);
    count_vertex(added, total_);
    for (int first = 0; first < std::ssize(beginnings_); ++first) {
      if (begins(beginnings_[first])) count_edge(*source_, 0, {added, first, beginnings_[first]});
    }
    report.note("Added the vertex " + in_quotes(start) + ", as the traces begin with " +
                counted(first_steps, "different step") + ".");
  }
  RawGraph graph = to_raw_graph(Direction::kDirected, "traces");
  graph.start = {graph.intern(start, 0), 0};
  return graph;
}

void Groups::add(const Source& source, size_t place, std::vector<int> members) {
  keep_distinct(members);
  if (members.size() > kLargestGroup) {
    source.fail(place, "this group has " + counted(members.size(), "member") + ", past the limit of " +
                           counted(kLargestGroup, "member") +
                           ", as each pair is an edge. Set largest-group to leave such groups out.");
  }
  total_ += members.empty() ? 0 : 1;
  for (size_t one = 0; one < members.size(); ++one) {
    count_vertex(members[one], 1);
    for (size_t other = 0; other < one; ++other) count_edge(source, place, {members[other], members[one], 1});
  }
}

RawGraph Groups::finish(Report& report) {
  report.note("Built from " + counted(total_, "group") +
              ". A vertex weighs the number of its groups, and an edge the number that two share.");
  return to_raw_graph(Direction::kUndirected, "groups");
}

}  // namespace graphfit::importing
