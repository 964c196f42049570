// Seeded random graphs, traces and groups are written in each format and must be read back as they were.

#include <array>
#include <functional>
#include <map>
#include <set>

#include "base/numbers.h"
#include "base/random.h"
#include "import/text/words.h"
#include "reading.h"

namespace graphfit {
namespace {

using importing::replace_all;
using Lists = std::vector<std::vector<std::string>>;

constexpr int kSeeds = 25;

std::string random_name(Random& random, int number) {
  constexpr std::array<const char*, 16> kPieces = {"a",  "Z", "é", "東",    "🙂", " ", ",", ";",
                                                   "\"", "'", "<", "&amp;", "\\",   "#", "]", "->"};
  std::string name = "v";
  for (int piece = random.below(5); piece > 0; --piece) name += kPieces[random.below(kPieces.size())];
  return name + std::to_string(number) + "x";
}

Graph random_graph(Random& random) {
  Graph graph;
  graph.directed = random.chance(0.5);
  const int count = 3 + random.below(10);
  for (int vertex = 0; vertex < count; ++vertex) {
    const std::string label = random_name(random, vertex);
    graph.vertices.push_back({std::to_string(vertex + 1), label, 1.0 + random.below(99)});
    for (int other = 0; other < vertex; ++other) {
      if (other == 0 || random.chance(0.3)) graph.edges.push_back({vertex, other, random.between(1e-7, 1e4)});
      if (graph.directed && (vertex == 1 || random.chance(0.2)))
        graph.edges.push_back({other, vertex, 1.0 + random.below(5000)});
    }
  }
  random.shuffle(graph.edges);
  return graph;
}

std::string for_xml(std::string_view text) {
  return replace_all(replace_all(replace_all(text, "&", "&amp;"), "<", "&lt;"), "\"", "&quot;");
}
std::string with_backslashes(std::string_view text) {
  return replace_all(replace_all(text, "\\", "\\\\"), "\"", "\\\"");
}
std::string for_dot(std::string_view text) { return with_backslashes(replace_all(text, "&", "&amp;")); }
std::string for_csv(std::string_view text) { return "\"" + replace_all(text, "\"", "\"\"") + "\""; }

/// In the patterns, `$1` to `$3` are id, label and weight, or source, target and weight.
struct Format {
  std::string directed_head;
  std::string undirected_head;
  std::string vertex;
  std::string middle;
  std::string edge;
  std::string tail;
  std::string (*escape)(std::string_view);
};

std::string filled(const std::string& pattern, const std::string& one, const std::string& two, double weight) {
  return replace_all(replace_all(replace_all(pattern, "$1", one), "$2", two), "$3", format_exact(weight));
}

std::string written(const Graph& graph, const Format& format) {
  std::string text = graph.directed ? format.directed_head : format.undirected_head;
  for (const Vertex& vertex : graph.vertices)
    text += filled(format.vertex, vertex.id, format.escape(vertex.label), vertex.weight);
  text += format.middle;
  for (const Edge& edge : graph.edges)
    text += filled(format.edge, graph.vertices[edge.source].id, graph.vertices[edge.target].id, edge.weight);
  return text + format.tail;
}

void for_random_graphs(const std::function<void(const Graph&, Random&)>& check) {
  for (int seed = 0; seed < kSeeds; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    check(random_graph(random), random);
  }
}

void expect_round_trips(const Format& format) {
  for_random_graphs(
      [&](const Graph& graph, Random& /*random*/) { EXPECT_EQ(read_text(written(graph, format)).graph, graph); });
}

TEST(RoundTrip, Graphml) {
  const std::string head =
      "<graphml><key id='l' for='node' attr.name='label'/><key id='w' attr.name='weight'/><graph edgedefault=";
  expect_round_trips({head + "'directed'>", head + "'undirected'>",
                      "<node id='$1'><data key='l'>$2</data><data key='w'>$3</data></node>\n", "",
                      "<edge source='$1' target='$2'><data key='w'>$3</data></edge>\n", "</graph></graphml>", for_xml});
}

TEST(RoundTrip, Gexf) {
  const std::string keys = "<attributes class='node'><attribute id='0' title='weight'/></attributes><nodes>";
  expect_round_trips({"<gexf><graph defaultedgetype='directed'>" + keys, "<gexf><graph>" + keys,
                      "<node id='$1' label=\"$2\"><attvalues><attvalue for='0' value='$3'/></attvalues></node>",
                      "</nodes><edges>", "<edge source='$1' target='$2' weight='$3'/>", "</edges></graph></gexf>",
                      for_xml});
}

TEST(RoundTrip, Gml) {
  expect_round_trips({"graph [ directed 1\n", "graph [\n", "node [ id $1 label \"$2\" weight $3 ]\n", "",
                      "edge [ source $1 target $2 value $3 ]\n", "]", for_xml});
}

TEST(RoundTrip, Dot) {
  expect_round_trips(
      {"digraph {", "graph {", "$1 [label=\"$2\", weight=$3]\n", "", "$1 -> $2 [weight=$3];", "}", for_dot});
}

TEST(RoundTrip, Json) {
  for_random_graphs([&](const Graph& graph, Random& /*random*/) {
    const std::string text = written(
        graph, {R"({"directed": true, "nodes": [)", R"({"nodes": [)", R"({"id": "$1", "label": "$2", "weight": $3},)",
                R"(], "links": [)", R"({"source": "$1", "target": "$2", "value": $3},)", "]}", with_backslashes});
    EXPECT_EQ(read_text(replace_all(text, "},]", "}]")).graph, graph);
  });
}

TEST(RoundTrip, Pajek) {
  for_random_graphs([](const Graph& graph, Random& /*random*/) {
    const std::string head = "*Vertices " + std::to_string(graph.vertices.size()) + "\n";
    EXPECT_EQ(read_text(written(graph, {head, head, "$1 \"$2\" 0.5 0.5 box weight $3\n",
                                        graph.directed ? "*Arcs\n" : "*Edges\n", "$1 $2 $3\n", "", for_xml}))
                  .graph,
              graph);
  });
}

TEST(RoundTrip, MatrixMarket) {
  for_random_graphs([](const Graph& graph, Random& /*random*/) {
    const std::string head = "%%MatrixMarket matrix coordinate real ";
    const std::string sizes =
        filled("\n$1 $1 $2\n", std::to_string(graph.vertices.size()), std::to_string(graph.edges.size()), 0);
    const Graph read =
        read_text(written(graph, {head + "general", head + "symmetric", "", sizes, "$1 $2 $3\n", "", for_xml})).graph;
    EXPECT_EQ(read.edges, graph.edges);
    EXPECT_EQ(read.directed, graph.directed);
  });
}

/// With a random separator and line end.
std::string as_table(const Lists& rows, Random& random) {
  const char separator = ",;\t|"[random.below(4)];
  const char* line_end = std::array{"\n", "\r\n", "\r"}[random.below(3)];
  std::string text;
  for (const std::vector<std::string>& row : rows) {
    for (const std::string& cell : row)
      text += (&cell == row.data() ? "" : std::string(1, separator)) + (cell.starts_with('v') ? for_csv(cell) : cell);
    text += line_end;
  }
  return text;
}

TEST(RoundTrip, EdgeListWithVertexTable) {
  for_random_graphs([](const Graph& graph, Random& random) {
    Lists vertices = {{"id", "label", "weight"}};
    Lists edges = {{graph.directed ? "from" : "source", graph.directed ? "to" : "target", "weight"}};
    for (const Vertex& vertex : graph.vertices)
      vertices.push_back({vertex.id, vertex.label, format_exact(vertex.weight)});
    for (const Edge& edge : graph.edges)
      edges.push_back({graph.vertices[edge.source].id, graph.vertices[edge.target].id, format_exact(edge.weight)});
    std::vector<InputFile> files = {{"nodes", as_table(vertices, random)}};
    files.push_back({"edges", as_table(edges, random)});
    random.shuffle(files);
    EXPECT_EQ(read_files(files).graph, graph);
  });
}

TEST(RoundTrip, Matrix) {
  for_random_graphs([](const Graph& graph, Random& random) {
    Lists rows(graph.vertices.size() + 1, std::vector<std::string>(graph.vertices.size() + 1, "0"));
    rows[0][0] = "";
    for (size_t vertex = 0; vertex < graph.vertices.size(); ++vertex)
      rows[0][vertex + 1] = rows[vertex + 1][0] = graph.vertices[vertex].label;
    for (const Edge& edge : graph.edges) {
      rows[edge.source + 1][edge.target + 1] = format_exact(edge.weight);
      if (!graph.directed) rows[edge.target + 1][edge.source + 1] = format_exact(edge.weight);
    }
    EXPECT_EQ(edges_in(as_table(rows, random)), edges_of(graph));
  });
}

/// Lists that begin with one name, and the edges that they make as traces or as groups.
void for_random_lists(bool as_traces, const std::function<std::string(const Lists&, Random&)>& write) {
  for_random_graphs([&](Graph graph, Random& random) {
    graph.directed = as_traces;
    for (Vertex& vertex : graph.vertices) vertex.label = as_traces ? vertex.label : "Émile " + vertex.id + "x";
    Lists lists(3 + random.below(8));
    std::map<std::pair<int, int>, int> counts;
    for (std::vector<std::string>& list : lists) {
      std::vector<int> items = {0, 1 + random.below(2)};
      for (int more = random.below(5); more > 0; --more) items.push_back(random.below(graph.vertices.size()));
      std::set<std::pair<int, int>> pairs;
      for (size_t item = 0; item < items.size(); ++item) {
        list.push_back(graph.vertices[items[item]].label);
        if (as_traces && item > 0) pairs.emplace(items[item - 1], items[item]);
        for (size_t other = 0; other < item && !as_traces; ++other)
          pairs.insert(std::minmax(items[item], items[other]));
      }
      for (const std::pair<int, int>& pair : pairs) counts[pair] += 1;
    }
    graph.edges.clear();
    for (const auto& [pair, count] : counts) {
      if (pair.first != pair.second) graph.edges.push_back({pair.first, pair.second, static_cast<double>(count)});
    }
    EXPECT_EQ(edges_in(write(lists, random)), edges_of(graph));
  });
}

/// Each list between `head` and `tail`, with `joint` between its items.
std::string each_joined(const Lists& lists, std::string_view head, std::string_view joint, std::string_view tail) {
  std::string text;
  for (const std::vector<std::string>& list : lists) {
    for (const std::string& item : list) text.append(&item == list.data() ? head : joint).append(for_xml(item));
    text += tail;
  }
  return text;
}

TEST(RoundTrip, EventsInAnyRowOrder) {
  for_random_lists(true, [](const Lists& lists, Random& random) {
    Lists rows;
    for (size_t trace = 0; trace < lists.size(); ++trace) {
      for (size_t step = 0; step < lists[trace].size(); ++step)
        rows.push_back({std::to_string(trace), lists[trace][step], std::to_string(step + 8) + " Jan 2024"});
    }
    random.shuffle(rows);
    rows.insert(rows.begin(), {"Case ID", "Activity", "Timestamp"});
    return as_table(rows, random);
  });
}

TEST(RoundTrip, StepsAcross) {
  for_random_lists(true, [](Lists lists, Random& random) {
    lists.insert(lists.begin(), {"step 1", "step 2"});
    return as_table(lists, random);
  });
}

TEST(RoundTrip, Xes) {
  for_random_lists(true, [](const Lists& lists, Random& /*random*/) {
    const std::string event = "<event><string key='concept:name' value=\"";
    return "<log>" + each_joined(lists, "<trace>" + event, "\"/></event>" + event, "\"/></event></trace>") + "</log>";
  });
}

TEST(RoundTrip, GroupsAndBibliographies) {
  for_random_lists(false, [](const Lists& lists, Random& /*random*/) {
    return "year,authors\n" + each_joined(lists, "1900,", "; ", "\n");
  });
  for_random_lists(false, [](const Lists& lists, Random& /*random*/) {
    return each_joined(lists, "TY  - JOUR\nAU  - ", "\nAU  - ", "\nER  - \n");
  });
  for_random_lists(false, [](const Lists& lists, Random& /*random*/) {
    return replace_all(each_joined(lists, "@book{key, author = {", " and ", "}}\n"), "É", "{\\'E}");
  });
}

}  // namespace
}  // namespace graphfit
