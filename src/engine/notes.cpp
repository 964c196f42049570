#include "engine/notes.h"

#include "base/numbers.h"
#include "base/utf8.h"

namespace graphfit {
namespace {

constexpr size_t kMostNamed = 3;
constexpr int kMostCharacters = 40;

std::string in_quotes(const Vertex& vertex) {
  const std::string& name = vertex.label.empty() ? vertex.id : vertex.label;
  std::string text = "\"";
  size_t position = 0;
  for (int count = 0; count < kMostCharacters && position < name.size(); ++count) {
    append_character(text, std::max(next_character(name, position), U' '));
  }
  return text + (position < name.size() ? "…\"" : "\"");
}

}  // namespace

std::string quoted_labels(const Graph& graph, std::span<const int> vertices) {
  std::string text;
  for (size_t i = 0; i < std::min(vertices.size(), kMostNamed); ++i) {
    if (i > 0) text += i + 1 == vertices.size() ? " and " : ", ";
    text += in_quotes(graph.vertices[vertices[i]]);
  }
  if (vertices.size() > kMostNamed)
    text += " and " + format_grouped(static_cast<double>(vertices.size() - kMostNamed)) + " more";
  return text;
}

}  // namespace graphfit
