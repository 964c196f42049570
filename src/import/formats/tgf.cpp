// The Trivial Graph Format: lines of an id and a label, a line `#`, then lines of two ids and a label.

#include <algorithm>

#include "import/formats/formats.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

/// `line` keeps the rest, trimmed.
std::string_view take_first_word(std::string_view& line) {
  const std::string_view word = line.substr(0, line.find_first_of(" \t"));
  line = trim(line.substr(word.size()));
  return word;
}

}  // namespace

bool is_tgf(std::string_view text, std::string_view extension) {
  // Give up early: most files are not TGF, and need not be searched to their end.
  const size_t mark = text.substr(0, same_word(extension, "tgf") ? kNowhere : 1'000'000).find("\n#");
  if (mark == kNowhere) return same_word(extension, "tgf") && contains(text.substr(0, text.find('\n')), " ");
  if (text.starts_with('#')) return false;
  std::string_view edges = text.substr(mark + 2);
  if (!trim(take_until(edges, "\n")).empty()) return false;
  if (same_word(extension, "tgf")) return true;
  // An edge list may have an empty comment too, but it repeats its first words, or lacks some of the later ones.
  NamePool ids;
  for (std::string_view line : split(text.substr(0, mark), "\n")) {
    const size_t before = ids.size();
    ids.intern(take_first_word(line));
    if (ids.size() == before) return false;
  }
  const std::vector<std::string_view> lines = split(edges, "\n");
  return !lines.empty() && std::all_of(lines.begin(), lines.end(), [&](std::string_view line) {
    return ids.find(take_first_word(line)) && ids.find(take_first_word(line));
  });
}

Content read_tgf(Source& source, Report& report) {
  report.add_format("TGF");
  RawGraph graph(source, RawGraph::Kind::kListed);
  graph.direction = EdgeDirection::kDirected;
  graph.likely_edge_weight = "label";
  bool is_past_vertices = false;
  for (std::string_view rest = source.text(); !rest.empty();) {
    std::string_view line = trim(take_until(rest, "\n"));
    const Place place = source.place_of(line);
    source.reached(place);
    is_past_vertices |= line == "#";
    if (line.empty() || line == "#") continue;
    const std::string_view id = take_first_word(line);
    if (!is_past_vertices) {
      graph.vertex_columns.set("label", graph.add_vertex(id, place), line, place);
      continue;
    }
    if (line.empty()) source.fail(place, "this edge has only one end. If the file was cut short, save it again.");
    const int edge = graph.add_edge(id, take_first_word(line), place);
    graph.edge_columns.set("label", edge, line, place);
  }
  return graph;
}

}  // namespace graphfit::importing
