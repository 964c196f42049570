#include "model/highlighted.h"

namespace graphfit {
namespace {

/// A longer trace could not be read on a page, and would crowd out all else.
constexpr size_t kMostTraceSteps = 60;

std::optional<bool> yes_or_no(std::string value) {
  for (char& byte : value) byte = byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
  for (const char* yes : {"yes", "y", "true", "correct", "right", "1"}) {
    if (value == yes) return true;
  }
  for (const char* no : {"no", "n", "false", "incorrect", "wrong", "0", "", "na"}) {
    if (value == no) return false;
  }
  return std::nullopt;
}

std::vector<int> right_by_column(const Graph& graph, const std::string& column) {
  std::vector<int> right;
  for (const Attribute& attribute : graph.attributes) {
    if (column.empty() || attribute.name != column) continue;
    for (int vertex = 0; vertex < std::ssize(attribute.values); ++vertex) {
      if (yes_or_no(attribute.values[vertex]) == true) right.push_back(vertex);
    }
    break;
  }
  return right;
}

bool joins(const MarkedEdge& edge, bool directed, const std::string& from, const std::string& to) {
  return (edge.source == from && edge.target == to) || (!directed && edge.source == to && edge.target == from);
}

}  // namespace

bool tells_right_answers(const Attribute& attribute) {
  bool any = false;
  for (const std::string& value : attribute.values) {
    const std::optional<bool> answer = yes_or_no(value);
    if (!answer) return false;
    any |= *answer;
  }
  return any;
}

std::vector<int> right_answers(const Graph& graph, const Highlights& highlights) {
  std::vector<int> right = right_by_column(graph, highlights.right_answer_column);
  for (const std::string& id : highlights.right_answers) {
    if (const std::optional<int> vertex = find_vertex(graph, id)) right.push_back(*vertex);
  }
  std::sort(right.begin(), right.end());
  right.erase(std::unique(right.begin(), right.end()), right.end());
  return right;
}

std::set<std::string> ids_to_show(const Graph& graph, const Highlights& highlights) {
  std::set<std::string> ids = highlights.right_answers;
  ids.insert(highlights.ways_to.begin(), highlights.ways_to.end());
  for (const auto& marked : highlights.vertices) ids.insert(marked.first);
  for (const MarkedEdge& edge : highlights.edges) ids.insert({edge.source, edge.target});
  if (highlights.commonest_trace) {
    const std::vector<int>& steps = graph.commonest_trace.steps;
    for (size_t i = 0; i < std::min(steps.size(), kMostTraceSteps); ++i) ids.insert(graph.vertices[steps[i]].id);
  }
  const std::vector<int> right = right_by_column(graph, highlights.right_answer_column);
  const auto lighter = [&](int a, int b) { return graph.vertices[a].weight < graph.vertices[b].weight; };
  if (!right.empty()) ids.insert(graph.vertices[*std::max_element(right.begin(), right.end(), lighter)].id);
  return ids;
}

std::optional<MarkColour> mark_of_edge(const Highlights& highlights, bool directed, const std::string& source,
                                       const std::string& target) {
  for (const MarkedEdge& edge : highlights.edges) {
    if (joins(edge, directed, source, target)) return edge.colour;
  }
  return std::nullopt;
}

void mark_edge(Highlights& highlights, bool directed, const std::string& source, const std::string& target,
               std::optional<MarkColour> colour) {
  std::erase_if(highlights.edges, [&](const MarkedEdge& edge) { return joins(edge, directed, source, target); });
  if (colour) highlights.edges.push_back({source, target, *colour});
}

void mark_vertex(Highlights& highlights, const std::string& id, std::optional<MarkColour> colour) {
  highlights.vertices.erase(id);
  if (colour) highlights.vertices[id] = *colour;
}

}  // namespace graphfit
