#include "import/tables/trace_counts.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

#include "base/numbers.h"
#include "import/text/words.h"

namespace graphfit::importing {

void Traces::call_them(std::string_view noun) { noun_ = noun_.empty() || noun_ == noun ? noun : "cases"; }

void Traces::add(const Source& source, TakenTrace trace) {
  if (source_ == nullptr) source_ = &source;
  std::vector<int>& steps = trace.steps;
  if (steps.empty() || trace.times == 0) return;
  total_ += trace.times;
  variants_[steps] += trace.times;
  counts_.resize(names().size());
  counts_[steps.front()].beginnings += trace.times;
  Counts& last = counts_[steps.back()];
  last.ends += trace.times;
  if (trace.is_right) last.lead_of_right = last.lead_of_right.value_or(0) + (*trace.is_right ? 1 : -1) * trace.times;

  std::vector<std::pair<int, int>> moves;
  for (size_t step = 1; step < steps.size(); ++step) {
    moves.emplace_back(steps[step - 1], steps[step]);
    if (steps[step - 1] == steps[step]) {
      ++repeats_;
    } else if (!trace.waits.empty() && std::isfinite(trace.waits[step - 1])) {
      waits_.push_back({steps[step - 1], steps[step], trace.waits[step - 1]});
    }
  }
  if (!counts_visits_) {
    keep_distinct(moves);
    keep_distinct(steps);
  }
  for (const int step : steps) graph_.count_vertex(step, trace.times);
  for (const auto& [from, to] : moves) graph_.count_edge(source, trace.place, {from, to, trace.times});
}

int Traces::add_start(Report& report) {
  const auto begins = [](const Counts& counts) { return counts.beginnings > 0; };
  const size_t first_steps = std::count_if(counts_.begin(), counts_.end(), begins);
  if (first_steps == 1) return variants_.begin()->first.front();
  std::string name = "Start";
  while (names().find(spellings_.first_like(name))) name.insert(0, "(").append(")");
  const int start = vertex(*source_, 0, name);
  graph_.count_vertex(start, total_);
  for (int first = 0; first < std::ssize(counts_); ++first) {
    if (begins(counts_[first])) graph_.count_edge(*source_, 0, {start, first, counts_[first].beginnings});
  }
  report.note("Added the vertex " + in_quotes(name) + ", as the traces begin with " +
              counted(first_steps, "different step") + ".");
  return start;
}

/// Of equally common ones, that along the heavier steps, so that the order of the rows does not matter.
Trace Traces::commonest(int start) const {
  Trace best;
  for (const auto& [steps, cases] : variants_) {
    if (cases < best.cases) continue;
    Trace trace{{}, cases};
    if (steps.front() != start) trace.steps.push_back(graph_.row_of(start));
    for (const int step : steps) trace.steps.push_back(graph_.row_of(step));
    if (cases > best.cases || trace.steps < best.steps) best = std::move(trace);
  }
  return best;
}

/// The graph's edges are sorted by their ends.
void Traces::set_seconds(RawGraph& graph) {
  if (waits_.empty()) return;
  for (Edge& wait : waits_) wait = {graph_.row_of(wait.source), graph_.row_of(wait.target), wait.weight};
  std::sort(waits_.begin(), waits_.end(), [](const Edge& one, const Edge& other) {
    return std::tie(one.source, one.target, one.weight) < std::tie(other.source, other.target, other.weight);
  });
  size_t end = 0;
  for (const RawEdge& edge : graph.edges) {
    const size_t first = end;
    while (end < waits_.size() && waits_[end].source == edge.source && waits_[end].target == edge.target) ++end;
    graph.seconds.push_back(
        first == end ? kUnknownSeconds
                     : std::midpoint(waits_[(first + end - 1) / 2].weight, waits_[(first + end) / 2].weight));
  }
}

RawGraph Traces::finish(Report& report) {
  if (total_ == 0) source_->fail("no trace counts more than 0 times. Set count-column to none.");
  report.choose("count", report.settings.count);
  report.note("Built from " + format_grouped(total_, 2) + (total_ == 1 ? " trace" : " traces") +
              ". A vertex or an edge weighs the number of " +
              (counts_visits_ ? "times that it is passed." : "traces that pass it."));
  if (repeats_ > 0) report.note("A step follows itself " + counted(repeats_, "time") + ", which is kept as its loop.");
  const int start = add_start(report);
  RawGraph graph = graph_.to_raw_graph(EdgeDirection::kDirected, "traces");
  graph.start = {graph.vertices[graph_.row_of(start)].id, 0};
  graph.counted = counts_visits_ ? Counted::kVisits : Counted::kCases;
  graph.nouns = {"step", "steps", counts_visits_ ? "visits" : noun_};
  graph.commonest_trace = commonest(start);
  graph.ends.resize(graph.vertices.size());
  for (int vertex = 0; vertex < std::ssize(counts_); ++vertex) {
    const Counts& counts = counts_[vertex];
    if (counts.ends > 0) graph.ends[graph_.row_of(vertex)] = counts.ends;
    if (counts.lead_of_right)
      graph.vertex_columns.set("correct", graph_.row_of(vertex), *counts.lead_of_right > 0 ? "yes" : "no", 0);
  }
  set_seconds(graph);
  return graph;
}

}  // namespace graphfit::importing
