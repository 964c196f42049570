#include "export/vertex_csv.h"

#include "base/numbers.h"
#include "base/utf8.h"
#include "model/ranking.h"
#include "text/characters.h"

namespace graphfit {
namespace {

bool ends_cell(char32_t character) {
  return std::u32string_view(U";\t\r\n").find(character) != std::u32string_view::npos;
}

/// Spreadsheets skip blanks before they look for a formula, and East Asian ones take the full-width signs too.
bool could_be_formula(std::string_view text) {
  constexpr std::u32string_view kSigns = U"=+-@\uFF1D\uFF0B\uFF0D\uFF20";
  for (size_t position = 0; position < text.size();) {
    const char32_t character = next_character(text, position);
    if (ends_cell(character)) return false;
    const bool blank = character <= ' ' || character == 0xA0 || character == 0x3000 || is_non_spacing(character);
    if (!blank && character != '"') return kSigns.find(character) != std::u32string_view::npos;
  }
  return false;
}

/// A spreadsheet set to another separator starts a new cell inside our quotes, so each such place is guarded too.
std::string text_cell(std::string_view text) {
  std::string cell = text.starts_with('\t') || text.starts_with('\r') ? "'" : "";
  bool starts_cell = true;
  for (size_t i = 0; i < text.size(); ++i) {
    if (starts_cell && could_be_formula(text.substr(i))) cell += '\'';
    if (text[i] == '"') cell += '"';
    cell += text[i];
    starts_cell = ends_cell(static_cast<unsigned char>(text[i]));
  }
  return text.find_first_of(",;\"\t\r\n") == std::string_view::npos ? cell : '"' + cell + '"';
}

}  // namespace

std::string write_vertex_csv(const Graph& graph, const Drawing& drawing, const Edits& edits) {
  std::vector<bool> shown(graph.vertices.size());
  for (const DrawnVertex& vertex : drawing.vertices) shown[vertex.vertex] = true;
  std::vector<int> degree(graph.vertices.size());
  std::vector<int> drawn_degree(graph.vertices.size());
  for (const Edge& edge : graph.edges) {
    for (const int end : {edge.source, edge.target}) ++degree[end];
  }
  for (const DrawnEdge& edge : drawing.edges) {
    for (const int end : {edge.source, edge.target}) drawn_degree[drawing.vertices[end].vertex] += edge.bypass ? 0 : 1;
  }

  // Without the byte-order mark, Excel reads the file in the machine's own code page.
  std::string csv = "\uFEFFrank,id,label,weight,shown,edges,edges_shown\r\n";
  int rank = 0;
  for (const int index : Ranking(graph).all()) {
    const Vertex& vertex = graph.vertices[index];
    const auto renamed = edits.renamed.find(vertex.id);
    csv += std::to_string(++rank) + "," + text_cell(vertex.id) + "," +
           text_cell(renamed == edits.renamed.end() ? vertex.label : renamed->second) + "," +
           format_exact(vertex.weight) + (shown[index] ? ",yes," : ",no,") + std::to_string(degree[index]) + "," +
           std::to_string(drawn_degree[index]) + "\r\n";
  }
  return csv;
}

}  // namespace graphfit
