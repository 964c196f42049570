#include "engine/notes.h"

#include <algorithm>
#include <array>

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

bool is_bare_tex(std::string_view label) {
  constexpr std::array kSigns = {"\\frac{", "\\sqrt{", "\\cdot", "\\left(", "^{"};
  const auto has = [&](std::string_view sign) { return label.find(sign) != std::string_view::npos; };
  return !has("$") && std::any_of(kSigns.begin(), kSigns.end(), has);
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

bool has_much_bare_tex(const Graph& graph, std::span<const int> vertices) {
  const std::span<const int> sample = vertices.first(std::min<size_t>(vertices.size(), 100));
  const auto is_tex = [&](int vertex) { return is_bare_tex(graph.vertices[vertex].label); };
  return 5 * std::count_if(sample.begin(), sample.end(), is_tex) > std::ssize(sample);
}

}  // namespace graphfit
