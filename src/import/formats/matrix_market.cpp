// The coordinate form of Matrix Market (Boisvert, Pozo, Remington 1996).

#include "import/formats/formats.h"
#include "import/formats/line_words.h"
#include "import/limits.h"
#include "import/text/words.h"

namespace graphfit::importing {

Content read_matrix_market(Source& source, Report& report) {
  report.add_format("Matrix Market");
  const std::string_view text = trim(source.text());
  const std::string banner = lower_case(text.substr(0, text.find('\n')));
  LineWords lines(source);
  if (!contains(banner, "coordinate") || !lines.next_line() || lines.words().size() != 3) {
    source.fail(lines.place(),
                "only the coordinate form of Matrix Market is read, with its line of three sizes. Save the matrix as "
                "sparse, or as CSV.");
  }
  const size_t sizes_place = lines.place();
  const size_t rows = parse_count(lines.words()[0]).value_or(0);
  const size_t columns = parse_count(lines.words()[1]).value_or(0);
  const size_t entries = parse_count(lines.words()[2]).value_or(0);
  if (std::max(rows, columns) > kMostVertices) source.fail_past_limit(sizes_place, kMostVertices, "vertices");

  // The rows and the columns of a matrix that is not square are different things.
  const std::string row_prefix = rows == columns ? "" : "row ";
  const std::string column_prefix = rows == columns ? "" : "column ";
  RawGraph graph(source, RawGraph::Kind::kListed);
  graph.direction = contains(banner, "general") && rows == columns ? Direction::kDirected : Direction::kUndirected;
  for (size_t row = 1; row <= rows; ++row) graph.add_vertex(row_prefix + std::to_string(row), sizes_place);
  for (size_t column = 1; column <= columns && rows != columns; ++column)
    graph.add_vertex(column_prefix + std::to_string(column), sizes_place);

  while (lines.next_line()) {
    const std::vector<std::string_view>& words = lines.words();
    if (words.size() < 2)
      source.fail(lines.place(), "this entry has no column. If the file was cut short, save it again.");
    const int edge =
        graph.add_edge(row_prefix + std::string(words[0]), column_prefix + std::string(words[1]), lines.place());
    if (words.size() > 2) graph.edge_columns.set("value", edge, words[2], lines.place());
  }
  if (graph.edges.size() < entries) source.fail_cut_short(sizes_place, "the list of " + counted(entries, "value"));
  return graph;
}

}  // namespace graphfit::importing
