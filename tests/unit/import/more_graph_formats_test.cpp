#include "reading.h"

namespace graphfit {
namespace {

TEST(Sif, HasAnyNumberOfTargets) {
  const Graph graph = read_files({{"a.sif", "1 X:9 2\u00A03\n1 X:9 2\n1 X:8 3\n4\n"}}).graph;
  EXPECT_EQ(edges_of(graph), "1-2:1 1-3:2");
  EXPECT_EQ(graph.vertices.size(), 4U);
  expect_edges({{"gene a\tpp\tgene b\tc\nc\tpd\td\n", "c-d:1 c-gene a:1 gene a-gene b:1"}});
}

TEST(Gdf, ReadsQuotesDefaultsAndDirections) {
  expect_edges({{"nodedef> name VARCHAR, label VARCHAR(32), width DOUBLE\na,'O'Neil, Pat',9\nb,\"say \"\"b\"\"\"\n"
                 "edgedef>node1,node2,directed BOOLEAN,weight DOUBLE default 4\na,b,true\nb,a,true,1.500\n",
                 "O'Neil, Pat>say \"b\":4 say \"b\">O'Neil, Pat:1.5"},
                {"nodedef>name\nedgedef>node1,node2\n'a',b\n", "a-b:1"}});
  expect_errors({{"nodedef>name,label\na,One, two\n", "line 2: this row has more"}});
}

TEST(Tgf, HasLabelsWithSpaces) {
  expect_edges({{"1 New York\n2\n#\n1 2 2.5\n2 1 3\n", "2>New York:3 New York>2:2.5"},
                {"1 a\n2 b\n#\n1 2 is part of\n", "a>b:1"},
                {"a b\n#\nc d\n", "a-b:1 c-d:1"}});
  EXPECT_EQ(vertices_of(read_files({{"a.tgf", "1 a\n2 b\n"}}).graph), "a:1 b:1");
}

TEST(Ucinet, ReadsEveryLayout) {
  for (const char* rest :
       {"labels:\na,b\nc\ndata:\n0 2 0\n2 0 1\n0 1 0", "diagonal=absent labels: a b c data: 2 0 2 1 0 1",
        "format = lowerhalf diagonal absent\nlabels:\n\"a\" b c\ndata:\n2\n0 1",
        "format=upperhalf row labels: a b c column labels: a b c data:\n0 2 0\n0 1\n0",
        "labels embedded\ndata:\na b c\na 0 2 0\nc 0 1 0\nb 2 0 1",
        "format=edgelist1\nlabels embedded:\ndata:\na b 2\nb a 2\nb c\nc b"}) {
    EXPECT_EQ(edges_in("DL n=3 " + std::string(rest)), "a-b:2 b-c:1") << rest;
  }
  const std::string two = "dl n=2, nm=2\nmatrix labels:\nlikes,helps\ndata:\n0 1\n0 0\n0 0\n5 0\n";
  expect_edges({{"dl n 3 format nodelist1 data:\n1 2 3\n3 1\n", "1>2:1 1>3:1 3>1:1"},
                {"dl n=3 format=nodelist1b data:\n1 2\n0\n1 1\n", "1>2:1 3>1:1"},
                {"dl nr=1 nc=2 row labels: x col labels: a b data: 1 2", "a-x:1 b-x:2"},
                {"dl nr=2 nc=2 format=edgelist2 data:\n1 1 3\n", "column 1-row 1:3"},
                {"dl n=2 nm=2 format=edgelist1 data:\n1 2\n!\n2 1 4\n", "2>1:4", {{"sheet", "2"}}},
                {two, "2>1:5", {{"sheet", "helps"}}}});
  expect_warnings({{two, "Read \"likes\""}});
  expect_errors({{"dl n=2 data: 0 1 1", "cut short"},
                 {"dl n=1 data: 0 1", "more values"},
                 {"dl n=2 format=blockmatrix data:", "\"blockmatrix\" is not read"}});
}

TEST(Xgmml, ReadsAttributesAndGroups) {
  const Graph graph =
      read_text(
          R"(<graph directed="0"><node id="1" label="a"><att name="tags" type="list"><att value="x"/><att value="y"/></att>
      <graphics w="90"/><att><graph><node id="2" label="b"/><node xlink:href="#1"/></graph></att></node>
      <edge source="1" target="2" cy:directed="1"><att name="weight" value="2.5"/></edge></graph>)")
          .graph;
  EXPECT_EQ(edges_of(graph), "a>b:2.5");
  EXPECT_EQ(graph.attributes, std::vector<Attribute>({{"tags", {"x; y", ""}}}));
}

TEST(Mermaid, ReadsEveryShapeAndLink) {
  for (const char* shape :
       {"[x y]", "(x y)", "([x y])", "[[x y]]", "[(x y)]", "((x y))", "(((x y)))", ">x y]", "{x y}", "{{x y}}",
        "[/x y\\]", "[\"`**x** y`\"]", "@{ shape: rect, label: \"x y\" }", "[fa:fa-car x#32;y]:::big"}) {
    EXPECT_EQ(edges_in("flowchart LR\na" + std::string(shape) + "-->b"), "x y>b:1") << shape;
  }
  for (const char* link : {"-->", " ----> ", "-.->", "==>", " --o ", "--x", "-->|a; b|", "-- x-ray -->", "--ok-->",
                           "-. t .->", " == t ==> ", " e1@--> "})
    EXPECT_EQ(edges_in("graph TD;a-1" + std::string(link) + "b;"), "a-1>b:1") << link;
  expect_edges({{"---\ntitle: T\n---\n%%{init: {}}%%\nflowchart\n  a & b --> c --> d\n  %% x --> y\n  style a "
                 "fill:#f9f\n  a ~~~ d",
                 "a>c:1 b>c:1 c>d:1"},
                {"graph TD; style a fill:#f9f; a-->b", "a>b:1"},
                {"```mermaid\ngraph LR\na --- b\n```", "a-b:1"},
                {"graph LR\na <--> b --> c[\"1 < 2 [x]<br>#quot;\"]", "a>b:1 b>1 < 2 [x]\n\":1 b>a:1"},
                {"flowchart TB\nsubgraph s [Shop]\ndirection LR\na-->b\nend\nc-->s", "a>b:1 c>Shop:1"}});
  expect_errors({{"graph TD\na[x --> b", "line 2: this label is never closed"},
                 {"graph TD\na b", "line 2: Mermaid needs a link"}});
}

TEST(Dot, MeansWhatGraphvizDraws) {
  expect_edges(
      {{"digraph { edge [dir=back]; a -> b; b -> c [dir=forward]; c -> d [dir=both] }", "b>a:1 b>c:1 c>d:1 d>c:1"},
       {"digraph { edge [dir=none]; a -> b }", "a-b:1"},
       {"digraph { a -> b; a -> c [style=\"bold,invis\" weight=9]; s [style=invis]; s -> a }", "a>b:1"},
       {"digraph { j [style=invis]; a -> j -> b }", "a>j:1 j>b:1"},
       {R"(digraph G { node [label=x]; a [label="\G.\N &Omega;&rarr;"]; b [label="\N"]; a -> b })", "G.a Ω→>b:1"},
       {"digraph { subgraph s { edge [weight=3] a } x -> subgraph s { b -> c } }", "b>c:3 x>a:1 x>b:1 x>c:1"},
       {"strict digraph { edge [weight=1]; a -> b [weight=5]; a -> b }", "a>b:5"}});
  const Graph graph = read_text("graph { h [style=invis color=red]; a [color=blue] }").graph;
  EXPECT_EQ(graph.attributes, std::vector<Attribute>({{"color", {"blue"}}}));
}

TEST(Gexf, ReadsMutualEdgesAndWeightsOverTime) {
  const auto gexf = [](const std::string& edges) {
    return "<gexf><graph defaultedgetype='directed'><attributes class='edge'><attribute id='0' "
           "title='Weight'/></attributes>"
           "<nodes><node id='a'/><node id='b'/><node id='c'/></nodes><edges>" +
           edges + "</edges></graph></gexf>";
  };
  const std::string mutual = "<edge source='a' target='b' type='mutual'/>";
  expect_edges({{gexf(mutual), "a-b:1"},
                {gexf(mutual + "<edge source='b' target='c'/>"), "a>b:1 b>a:1 b>c:1"},
                {gexf("<edge source='a' target='b'><attvalues><attvalue for='0' value='2'/><attvalue for='0' "
                      "value='3'/></attvalues></edge>"),
                 "a>b:5"}});
}

TEST(Gml, ValuesThatNumberKindsAreNoWeights) {
  const auto with_values = [](const std::string& a, const std::string& b) {
    return vertices_of(read_text("graph [ node [ id 1 value " + a + " ] node [ id 2 value " + b +
                                 " ] node [ id 3 value " + b + " ] edge [ source 1 target 2 value 7 ] ]")
                           .graph);
  };
  EXPECT_EQ(with_values("0", "1"), "1:7 2:7 3:1");
  EXPECT_EQ(with_values("1", "2"), "1:1 2:2 3:2");
}

TEST(Pajek, ReadsProjectsAndRelations) {
  const std::string relations = "*Vertices 2\n*Arcs :1 \"likes\"\n1 2 3\n*Arcs :2 \"helps\"\n2 1\n1: 1 2 1\n";
  const std::string project =
      "*Partition side\n*Vertices 2\n7\n8\n*Network one\n*Vertices 2\n*Arcs\n1 2\n*Network two\n*Vertices 3\n*Edges\n2 "
      "3\n";
  expect_edges({{relations, "1>2:4 2>1:1"},
                {relations, "1>2:4", {{"sheet", "likes"}}},
                {project, "1>2:1"},
                {project, "2-3:1", {{"sheet", "two"}}}});
  expect_warnings({{relations, "more than one relation"}, {project, "more than one network"}});
  EXPECT_EQ(read_text(project).graph.attributes, std::vector<Attribute>({{"side", {"7", "8"}}}));
}

TEST(MatrixMarket, ReadsEveryVariant) {
  const std::string banner = "%%MatrixMarket matrix ";
  expect_edges({{"%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n", "1-2:1"},
                {banner + "coordinate real general\n2 2 1\n1 2 1.5D+01\n", "1>2:15"},
                {banner + "coordinate complex hermitian\n2 2 1\n2 1 3 -4\n", "1-2:5"},
                {banner + "coordinate integer skew-symmetric\n2 2 1\n2 1 -3\n", "1>2:3"},
                {banner + "array real general\n2 2\n0\n2\n3\n0\n", "1>2:3 2>1:2"},
                {banner + "array real general\n2 2\n0\n2\n2\n0\n", "1-2:2"},
                {banner + "array real symmetric\n3 3\n0\n1\n0\n0\n2\n0\n", "1-2:1 2-3:2"}});
}

TEST(Json, ReadsKumuAndNeo4j) {
  expect_edges(
      {{R"({"elements": [{"label": "a"}], "connections": [{"from": "a", "to": "b", "direction": "directed"}]})",
        "a>b:1"},
       {R"({"elements": [{"_id": "1", "attributes": {"label": "a"}}, {"_id": "2", "attributes": {"label": "b"}}],
                     "connections": [{"from": "1", "to": "2", "direction": "mutual"}]})",
        "a-b:1"},
       {R"({"type": "node", "id": "0", "labels": ["Person"], "properties": {"name": "a", "id": 9}}
                    {"type": "NODE", "id": "1", "labels": ["Film"], "properties": {"title": "b"}}
                    {"id": "0", "type": "relationship", "start": {"id": "0"}, "end": {"id": "1"}, "properties": {"weight": 2}})",
        "a>b:2"}});
}

TEST(GraphFiles, KeepSignsAndLoopsApart) {
  for (const char* text : {"graph { a -- b [weight=-2.5]; b -- c; a -- a [weight=3] }",
                           R"({"edges": [["a", "b", -2.5], ["b", "c", 1], ["a", "a", 3]]})",
                           "*Vertices 3\n1 a\n2 b\n3 c\n*Edges\n1 2 -2.5\n2 3\n1 1 3\n"}) {
    const Graph graph = read_text(text).graph;
    EXPECT_EQ(graph.edges, std::vector<Edge>({{0, 1, 2.5}, {1, 2, 1}})) << text;
    EXPECT_EQ(graph.negative, std::vector<char>({1, 0}));
    EXPECT_EQ(graph.loops, std::vector<double>({3, 0, 0}));
  }
  expect_errors({{R"({"nodes": [{"id": 1, "weight": -1}]})", "the weight \"-1\""}});
}

}  // namespace
}  // namespace graphfit
