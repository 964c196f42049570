// Cytoscape's simple interaction format: a source, a kind of interaction, and any number of targets.

#include "import/formats/formats.h"
#include "import/formats/line_words.h"
#include "import/text/number_column.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

/// A tab anywhere in the file lets names hold spaces.
std::string_view sif_separator(std::string_view text) { return contains(trim(text), "\t") ? "\t" : " "; }

/// Those of Cytoscape's manual and of Pathway Commons.
bool is_known_interaction(std::string_view word) {
  return is_one_of(word, "pp pd pr rc cr gl pm mp interacts-with in-complex-with catalysis-precedes") ||
         word == "interacts with" || word.starts_with("controls-");
}

}  // namespace

bool is_sif(std::string_view text, std::string_view extension) {
  const bool is_named = same_word(extension, "sif");
  text = text.substr(0, text.size() > 20'000 ? text.rfind('\n', 20'000) : kNowhere).substr(0, 20'000);
  const std::string_view separator = sif_separator(text);
  size_t interactions = 0;
  const std::string start = replace_all(text, "\u00A0", " ");
  for (const std::string_view line : split(start, "\n")) {
    const std::vector<std::string_view> words = split(line, separator);
    if (words.size() == 1 || line.starts_with("# ")) continue;
    // With two columns or a header, it is a table.
    if (words.size() == 2 || contains(name_key(words[1]), "interactiontype") || name_key(words[0]) == "source")
      return false;
    const bool ends_in_weight = words.size() > 3 && looks_numeric(words.back()) && !looks_numeric(words[0]);
    if (!is_named && (!is_known_interaction(words[1]) || ends_in_weight)) return false;
    ++interactions;
  }
  return interactions > (is_named ? 0 : 1);
}

Content read_sif(Source& source, Report& report) {
  report.add_format("SIF");
  RawGraph graph(source, RawGraph::Kind::kEdges);
  const std::string_view separator = sif_separator(source.text());
  if (separator == " ") replace_in(source, "\u00A0", " ");
  NamePool seen;
  Tally repeats;
  for (std::string_view rest = source.text(); !rest.empty();) {
    const std::string_view line = take_until(rest, "\n");
    const Place place = source.place_of(line);
    source.reached(place);
    const std::vector<std::string_view> words = split(line, separator);
    if (words.empty() || line.starts_with("# ")) continue;
    if (words.size() == 2)
      source.fail(place, "this interaction has no target. If the file was cut short, save it again.");
    const size_t known = graph.ids().size();
    const int from = graph.intern(words[0], place);
    if (words.size() == 1 && graph.ids().size() > known) graph.add_vertex(from, place);
    if (words.size() > 2) check_label_length(source, place, words[1]);
    const int kind = words.size() > 2 ? seen.intern("\t" + std::string(words[1])) : 0;
    for (size_t target = 2; target < words.size(); ++target) {
      const int to = graph.intern(words[target], place);
      const size_t before = seen.size();
      seen.intern(std::to_string(from) + " " + std::to_string(kind) + " " + std::to_string(to));
      if (seen.size() == before) {
        repeats.add(place);
      } else {
        graph.add_edge({from, to, place});
      }
    }
  }
  report.note(source, repeats, "Skipped", "interaction", "that the file had listed before");
  return graph;
}

}  // namespace graphfit::importing
