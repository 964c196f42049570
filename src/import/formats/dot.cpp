// The DOT language of Graphviz, by recursive descent.

#include <algorithm>
#include <unordered_map>

#include "import/formats/dot_labels.h"
#include "import/formats/dot_tokens.h"
#include "import/formats/formats.h"
#include "import/limits.h"
#include "import/text/entities.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

/// They say how Graphviz draws, in its own units, and nothing about the data.
constexpr std::string_view kDrawingAttributes =
    "pos width height fontsize fontname fontcolor style margin fixedsize arrowsize arrowhead arrowtail minlen len lp "
    "xlp "
    "rects peripheries labeltooltip id constraint headport tailport _draw_ _ldraw_ _hdraw_";

struct DotAttribute {
  std::string name;
  DotToken value;
};
using DotAttributes = std::vector<DotAttribute>;

/// What a subgraph inherits and may change for itself.
struct Scope {
  DotAttributes node_defaults;
  DotAttributes edge_defaults;
  std::string cluster;
};

class DotReader {
 public:
  explicit DotReader(Source& source) : source_(source), tokens_(source), graph_(source, RawGraph::Kind::kEdges) {}

  RawGraph read(Report& report) {
    is_strict_ = tokens_.next().is_keyword("strict");
    if (is_strict_) tokens_.take();
    if (!tokens_.next().is_keyword("graph digraph")) tokens_.fail("\"graph\" or \"digraph\"");
    graph_.direction = tokens_.take().is_keyword("digraph") ? Direction::kDirected : Direction::kUndirected;
    if (tokens_.next().is_id()) tokens_.take();
    read_body({}, 0);
    tokens_.take_sign(";");
    if (tokens_.next().is_keyword("strict graph digraph")) {
      report.note("Skipped the graphs after the first (" + source_.where(tokens_.next().place) + ").");
    } else if (tokens_.next().kind != DotToken::Kind::kEnd) {
      source_.fail(tokens_.next().place, "there is text after the graph's closing brace. Remove it, or the brace.");
    }
    set_labels();
    return std::move(graph_);
  }

 private:
  /// A label's meaning depends on the shape, which may be set later.
  struct Look {
    int label = -1;
    bool is_html = false;
    bool is_record = false;
  };

  void read_body(Scope scope, size_t depth) {
    if (depth > kMostNesting) source_.fail_past_limit(tokens_.next().place, kMostNesting, "levels of nesting");
    for (const DotAttributes* defaults : {&scope.node_defaults, &scope.edge_defaults}) spend_on(*defaults);
    if (!tokens_.take_sign("{")) tokens_.fail("\"{\"");
    while (!tokens_.take_sign("}")) {
      if (!tokens_.take_sign(";")) read_statement(scope, depth);
      if (depth == 0) mentions_.clear();
    }
  }

  void read_statement(Scope& scope, size_t depth) {
    if (tokens_.next().is_keyword("graph node edge")) {
      const DotToken keyword = tokens_.take();
      DotAttributes ignored;
      read_attributes(keyword.is_keyword("node")   ? scope.node_defaults
                      : keyword.is_keyword("edge") ? scope.edge_defaults
                                                   : ignored);
      return;
    }
    const size_t place = tokens_.next().place;
    const bool is_subgraph = at_subgraph();
    // Each operand is a range of mentions_.
    std::vector<size_t> bounds = {mentions_.size()};
    do {
      read_operand(scope, depth);
      bounds.push_back(mentions_.size());
    } while (tokens_.take_sign("->") || tokens_.take_sign("--"));
    DotAttributes attributes;
    if (bounds.size() > 2) attributes = scope.edge_defaults;
    spend_on(attributes);
    read_attributes(attributes);
    for (size_t end = 2; end < bounds.size(); ++end) {
      const std::vector<int> sources = distinct(bounds[end - 2], bounds[end - 1]);
      add_edges(sources, distinct(bounds[end - 1], bounds[end]), attributes, place);
    }
    if (bounds.size() > 2 || is_subgraph) return;
    for (size_t mention = bounds[0]; mention < bounds[1]; ++mention) set_attributes(mentions_[mention], attributes);
  }

  bool at_subgraph() const { return tokens_.next().is_keyword("subgraph") || tokens_.next().is_sign("{"); }

  void read_operand(const Scope& scope, size_t depth) {
    if (at_subgraph()) {
      Scope inner = scope;
      if (tokens_.next().is_keyword("subgraph")) tokens_.take();
      const std::string name = tokens_.next().is_id() ? tokens_.take().text : "";
      if (name.starts_with("cluster")) inner.cluster = name.substr(0, 200);
      return read_body(std::move(inner), depth + 1);
    }
    do {
      const DotToken name = tokens_.take_id("a vertex's name");
      if (tokens_.take_sign("=")) {  // an attribute of the graph
        tokens_.take_id("a value");
        return;
      }
      while (tokens_.take_sign(":")) tokens_.take_id("a port");
      mention(name, scope);
    } while (tokens_.take_sign(","));
  }

  void mention(const DotToken& name, const Scope& scope) {
    const int vertex = graph_.intern(name.text, name.place);
    mentions_.push_back(vertex);
    if (vertex == std::ssize(graph_.vertices)) {
      graph_.add_vertex(vertex, name.place);
      looks_.emplace_back();
      if (name.kind == DotToken::Kind::kHtml || contains(name.text, "\\")) set_label(vertex, name);
      set_attributes(vertex, scope.node_defaults);
    }
    if (!scope.cluster.empty()) graph_.vertex_columns.set("cluster", vertex, scope.cluster, name.place);
  }

  void read_attributes(DotAttributes& attributes) {
    while (tokens_.take_sign("[")) {
      while (!tokens_.take_sign("]")) {
        const DotToken name = tokens_.take_id("an attribute or \"]\"");
        DotToken value =
            tokens_.take_sign("=") ? tokens_.take_id("a value") : DotToken{DotToken::Kind::kWord, "true", name.place};
        if (!tokens_.take_sign(",")) tokens_.take_sign(";");
        if (is_one_of(name.text, kDrawingAttributes)) continue;
        std::erase_if(attributes, [&](const DotAttribute& earlier) { return earlier.name == name.text; });
        attributes.push_back({name.text, std::move(value)});
        if (attributes.size() > kMostNesting)
          source_.fail_past_limit(name.place, kMostNesting, "attributes in one list");
      }
    }
  }

  /// Defaults are repeated for each vertex, edge and subgraph, so a small file could ask for unbounded work.
  void spend_on(const DotAttributes& attributes) {
    for (const DotAttribute& attribute : attributes) spent_ += attribute.name.size() + attribute.value.text.size() + 4;
    if (spent_ > kMostBytes) source_.fail_past_limit(tokens_.next().place, kMostBytes, "bytes of attribute values");
  }

  void set_label(int vertex, const DotToken& label) {
    looks_[vertex].label = static_cast<int>(labels_.size());
    looks_[vertex].is_html = label.kind == DotToken::Kind::kHtml;
    labels_.add(label.text);
  }

  void set_attributes(int vertex, const DotAttributes& attributes) {
    spend_on(attributes);
    for (const DotAttribute& attribute : attributes) {
      if (attribute.name == "shape") looks_[vertex].is_record = is_one_of(attribute.value.text, "record mrecord");
      if (attribute.name != "label") {
        graph_.vertex_columns.set(attribute.name, vertex, attribute.value.text, attribute.value.place);
      } else if (attribute.value.text != "\\N") {
        set_label(vertex, attribute.value);
      }
    }
  }

  std::vector<int> distinct(size_t first, size_t end) const {
    std::vector<int> vertices(mentions_.begin() + static_cast<ptrdiff_t>(first),
                              mentions_.begin() + static_cast<ptrdiff_t>(end));
    std::sort(vertices.begin(), vertices.end());
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
    return vertices;
  }

  void add_edges(const std::vector<int>& sources, const std::vector<int>& targets, const DotAttributes& attributes,
                 size_t place) {
    written_edges_ += uint64_t{sources.size()} * targets.size();
    if (written_edges_ > kMostEdges) source_.fail_past_limit(place, kMostEdges, "edges");
    for (const int from : sources) {
      for (const int to : targets) {
        const int row = edge_row({from, to, static_cast<Place>(place)});
        spend_on(attributes);
        for (const DotAttribute& attribute : attributes)
          graph_.edge_columns.set(attribute.name, row, attribute.value.text, place);
      }
    }
  }

  /// In a strict graph, naming an edge again names the same edge.
  int edge_row(const RawEdge& edge) {
    if (!is_strict_) return graph_.add_edge(edge);
    const bool swapped = graph_.direction == Direction::kUndirected && edge.source > edge.target;
    const uint64_t key =
        uint64_t{kMostVertices} * (swapped ? edge.target : edge.source) + (swapped ? edge.source : edge.target);
    const auto [entry, is_new] = strict_rows_.try_emplace(key);
    if (is_new) entry->second = graph_.add_edge(edge);
    return entry->second;
  }

  void set_labels() {
    for (int vertex = 0; vertex < std::ssize(looks_); ++vertex) {
      const Look& look = looks_[vertex];
      if (look.label < 0) continue;
      const std::string text = look.is_html ? html_to_text(labels_[look.label])
                                            : dot_label_text(labels_[look.label], graph_.ids()[vertex], look.is_record);
      graph_.vertex_columns.set("label", vertex, text, graph_.vertices[vertex].place);
    }
  }

  Source& source_;
  DotTokens tokens_;
  RawGraph graph_;
  bool is_strict_ = false;
  std::vector<int> mentions_;
  std::vector<Look> looks_;
  TextList labels_;
  std::unordered_map<uint64_t, int> strict_rows_;
  uint64_t written_edges_ = 0;
  uint64_t spent_ = 0;
};

}  // namespace

Content read_dot(Source& source, Report& report) {
  report.add_format("DOT");
  return DotReader(source).read(report);
}

}  // namespace graphfit::importing
