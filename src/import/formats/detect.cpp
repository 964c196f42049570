#include <algorithm>

#include "import/formats/formats.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

/// Past white space and the comments of any format.
std::string_view skip_comments(std::string_view text) {
  while (true) {
    while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
    if (text.starts_with("/*")) {
      take_until(text, "*/");
    } else if (text.starts_with('#') || text.starts_with('%') || text.starts_with("//")) {
      take_until(text, "\n");
    } else {
      return text;
    }
  }
}

/// A word, a quoted string or one other character.
std::string_view take_token(std::string_view& text) {
  text = skip_comments(text);
  const auto is_word_part = [](char c) { return is_letter(c) || is_digit(c) || c == '_' || c == '.' || !is_ascii(c); };
  size_t length = std::find_if_not(text.begin(), text.end(), is_word_part) - text.begin();
  if (text.starts_with('"')) {
    for (length = 1; length < text.size() && text[length] != '"';) length += text[length] == '\\' ? 2 : 1;
    ++length;
  }
  const std::string_view token = text.substr(0, std::max<size_t>(length, 1));
  text.remove_prefix(token.size());
  return token;
}

bool is_dot(std::string_view text) {
  std::string_view token = take_token(text);
  if (same_word(token, "strict")) token = take_token(text);
  if (!is_one_of(token, "graph digraph")) return false;
  const std::string_view name = take_token(text);
  return name == "{" || take_token(text) == "{" ||
         (same_word(token, "digraph") && name != "," && contains(text.substr(0, 200), "{"));
}

/// Pairs such as `Creator "yFiles"` may stand before `graph [`.
bool is_gml(std::string_view text) {
  for (int pair = 0; pair < 20; ++pair) {
    const std::string_view key = take_token(text);
    const std::string_view value = take_token(text);
    if (same_word(key, "graph") && value == "[") return true;
    if (key.empty() || !is_letter(key.front())) return false;
  }
  return false;
}

bool is_json(std::string_view text) {
  const std::string_view first = take_token(text);
  const std::string_view second = take_token(text);
  if (first == "[") return second.empty() || second == "{" || second == "[" || second == "]";
  return first == "{" &&
         (second.empty() || second == "}" || second.starts_with('"') || second == "'" || take_token(text) == ":");
}

bool is_xml(std::string_view text) {
  if (!text.starts_with('<')) return false;
  const std::string_view name = text.substr(1, text.find_first_of(" \t\n>/") - 1);
  return name.starts_with('?') || name.starts_with('!') ||
         is_one_of(name.substr(name.find(':') + 1), "graphml gexf log graph html svg table");
}

bool is_bibtex(std::string_view text) {
  // Some exports put a line or two about themselves first.
  for (int line = 0; line < 5; ++line) {
    std::string_view rest = text = skip_comments(text);
    if (take_token(rest) == "@" && !take_token(rest).empty() && take_token(rest) == "{") return true;
    take_until(text, "\n");
  }
  return false;
}

bool is_tagged_references(std::string_view text) {
  return text.starts_with("TY  - ") || contains(text.substr(0, 400), "\nTY  - ") || text.starts_with("PMID- ") ||
         (text.starts_with("FN ") && contains(text.substr(0, 400), "\nVR "));
}

void refuse_unread_format(const Source& source, std::string_view text) {
  const std::string_view line = trim(text.substr(0, text.find('\n')));
  std::string format;
  if (starts_with_word(line, "nodedef>")) format = "GDF";
  if (same_word(line, "dl") || (starts_with_word(line, "dl n") && contains(line, "="))) format = "UCINET DL";
  if (line.starts_with("(tlp ")) format = "Tulip";
  if (starts_with_word(line, "*node data") || starts_with_word(line, "*tie data")) format = "VNA";
  if (line.starts_with("@startuml")) format = "PlantUML";
  if (line.starts_with("LEDA.GRAPH")) format = "LEDA";
  if ((line.starts_with("flowchart ") || line.starts_with("graph ")) &&
      is_one_of(line.substr(line.find(' ') + 1, 2), "td tb lr rl bt") && contains(text, "--"))
    format = "Mermaid";
  if (same_word(std::string_view(source.name()).substr(source.name().rfind('.') + 1), "tgf") && contains(text, "\n#\n"))
    format = "TGF";
  if (!format.empty())
    source.fail("this is " + format +
                ", which graphfit does not read. Export the graph as GraphML, GEXF or a CSV edge list.");
}

/// So that a file that is damaged at its start gets its own format's message.
Reader by_extension(std::string_view name, std::string_view text) {
  const std::string_view extension = name.substr(name.rfind('.') + 1);
  if (text.starts_with('<') && (is_one_of(extension, "xml graphml gexf xes") || contains(text.substr(0, 2000), "</")))
    return read_xml;
  if (is_one_of(extension, "json") && (text.starts_with('{') || text.starts_with('['))) return read_json;
  if (is_one_of(extension, "gml") &&
      (contains(text, "[") || starts_with_word(text, "graph") || starts_with_word(text, "creator")))
    return read_gml;
  if (is_one_of(extension, "dot gv") && (contains(text, "{") || contains(text.substr(0, 20), "graph"))) return read_dot;
  return read_delimited;
}

}  // namespace

Reader detect_format(const Source& source) {
  if (starts_with_word(trim(source.text()), "%%MatrixMarket")) return read_matrix_market;
  const std::string_view text = skip_comments(source.text());
  if (is_xml(text)) return read_xml;
  if (is_json(text)) return read_json;
  if (is_dot(text)) return read_dot;
  if (is_gml(text)) return read_gml;
  if (starts_with_word(text, "*vertices") || starts_with_word(text, "*network")) return read_pajek;
  if (is_tagged_references(text)) return read_tagged_references;
  if (is_bibtex(text)) return read_bibtex;
  refuse_unread_format(source, text);
  return by_extension(source.name(), text);
}

}  // namespace graphfit::importing
