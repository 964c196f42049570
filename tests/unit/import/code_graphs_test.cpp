#include "import/text/words.h"
#include "reading.h"

namespace graphfit {
namespace {

TEST(FoldedStacks, CountASampleOnceHoweverDeepTheRecursion) {
  const Graph graph = read_text("main;a;b;a;b 5\nmain;a;a 2\nmain;std::f<int, 2> 1\n").graph;
  EXPECT_EQ(edges_of(graph), "a>b:5 b>a:5 main>a:7 main>std::f<int, 2>:1");
  EXPECT_EQ(vertices_of(graph), "a:7 b:5 main:8 std::f<int, 2>:1");
  EXPECT_EQ(graph.start, 0);
  expect_edges(
      {{"one;a 2\ntwo 3\n", "all>one:2 all>two:3 one>a:2"}, {"m;a;  2\nm;b 1\nm 1\n", "a>(unnamed):2 m>a:2 m>b:1"}});
}

TEST(FoldedStacks, OfTwoCountsTheLaterIsRead) { expect_edges({{"m;a 1 2\nm;a;b 3 4\n", "a>b:4 m>a:6"}}); }

TEST(FoldedStacks, AreNotSeenInTables) {
  for (const char* text : {"Room 1;Room 2\nRoom 2;Room 3\n", "a;b; 3\nb;c; 4\n", "a;Room 1\nb;Room 2\n",
                           "s1;Step 1;Step 2\ns2;Step 1;Step 3;Step 4\n"})
    EXPECT_NE(read_text(text).report.format, "folded stacks") << text;
}

TEST(CpuProfile, JoinsTheCallsOfOneFunction) {
  const auto node = [](int id, const std::string& name, int line, const std::string& rest) {
    return R"({"id": )" + std::to_string(id) + R"(, "callFrame": {"functionName": ")" + name +
           R"(", "url": "x/a.js", "lineNumber": )" + std::to_string(line) + "}, " + rest + "}";
  };
  const std::string nodes = R"({"nodes": [)" + node(1, "top", 0, R"("children": [2, 3])") + "," +
                            node(2, "f", 1, R"("hitCount": 2)") + "," + node(3, "", 4, R"("hitCount": 1)") + "," +
                            node(4, "f", 1, R"("parent": 3, "hitCount": 4)") + "]";
  EXPECT_EQ(vertices_of(read_text(nodes + "}").graph), "(anonymous) a.js:5:5 f:6 top:7");
  EXPECT_EQ(edges_in(nodes + R"(, "samples": [4, 2, 4]})"), "(anonymous) a.js:5>f:2 top>(anonymous) a.js:5:2 top>f:1");
  EXPECT_EQ(edges_in(nodes + R"(, "samples": [4.0, 2.0, 4.0]})"), edges_in(nodes + R"(, "samples": [4, 2, 4]})"));
}

TEST(ProfileDot, HasItsTrueWeights) {
  const Graph shares =
      read_text(R"dot(digraph { 1 [label="main\n100.00%\n(2.50%)\n1×"]; 2 [label="hot\n97.50%\n(97.50%)"];
      1 -> 2 [label="97.50%\n8×", penwidth=4]; 2 -> 1 [label="3×"] })dot")
          .graph;
  EXPECT_EQ(edges_of(shares), "hot>main:0 main>hot:97.5");
  EXPECT_EQ(vertices_of(shares), "hot:97.5 main:100");
  const Graph times = read_text(R"dot(digraph { subgraph cluster_L { "File: app" [label="File: app\lType: cpu\l"] }
      N1 [label="main\nrun\n0 of 1.50s (100%)"] N2 [label="json\nRead\n10ms (1%)\nof 30ms (2%)" tooltip="encoding/json.Read (30ms)"]
      N2_0 [label="16B"] N2 -> N2_0 [label=" 1s" weight=100] N1 -> N2 [label=" 30ms\n (inline)" weight=3] })dot")
                          .graph;
  EXPECT_EQ(edges_of(times), "main.run>json.Read:0.03");
  EXPECT_EQ(vertices_of(times), "json.Read:0.03 main.run:1.5");
  expect_edges({{R"dot(digraph { a [label="Yes\n(40%)"]; a -> b [label="40%"] })dot", "Yes\n(40%)>b:1"}});
}

TEST(IndentedTree, ListsEachDependencyOnce) {
  expect_edges(
      {{"a v1 (/src/a)\n├── b v2 (proc-macro)\n│   └── c v3\n└── c v3 (*)\n[dev-dependencies]\n└── b v2 (proc-macro) "
        "(*)\n",
        "a v1>b v2:1 a v1>c v3:1 b v2>c v3:1"},
       {"a@1 /src/a\n├─┬ @x/b@2\n│ └── c@3 deduped\n└── c@3\n", "@x/b@2>c@3:1 a@1>@x/b@2:1 a@1>c@3:1"},
       {"[INFO] Scanning\n[INFO] g:a:1\n[INFO] +- g:b:2\n[INFO] |  \\- g:c:3\n[INFO] \\- g:d:4\n[INFO] ----\n[INFO] "
        "BUILD SUCCESS\n",
        "g:a:1>g:b:2:1 g:a:1>g:d:4:1 g:b:2>g:c:3:1"},
       {"app\n+--- g:b:2\n|    \\--- g:c:1 -> 3\n\\--- g:c:3 (*)\n", "app>g:b:2:1 app>g:c:3:1 g:b:2>g:c:3:1"},
       {"a==1\n  - b [required: >=1, installed: 2]\nb==2\n  - c [required: Any, installed: 3]\n",
        "a==1>b==2:1 b==2>c==3:1"},
       {"Animals\n  Birds of prey\n    Owls\n  Fish\n", "Animals>Birds of prey:1 Animals>Fish:1 Birds of prey>Owls:1"},
       {"a b\n  b c\n  c d\n", "a-b:1 b-c:1 c-d:1"}});
  EXPECT_EQ(read_text(".\n|-- a\n|   `-- x\n`-- b\n    `-- x\n\n2 directories, 2 files\n").graph.vertices.size(), 5U);
}

TEST(JsonMap, GivesEachKeyItsNeighbours) {
  expect_edges({{R"({"a": ["b", "c"], "b": ["c"], "c": []})", "a>b:1 a>c:1 b>c:1"},
                {R"({"0": [1], "1": [0]})", "0-1:1"},
                {R"({"a": {"b": 2}, "b": {}})", "a>b:2"},
                {R"({"a": {"b": {"weight": 2}}, "b": {"a": {"weight": 2}}})", "a-b:2"},
                {R"({"source": ["a", "b"], "target": ["b", "c"], "weight": [2, 3]})", "a-b:2 b-c:3"}});
  expect_errors({{R"({"name": "app", "files": ["a"]})", "no vertices"}, {R"({"size": {"x": 1}})", "no vertices"}});
}

TEST(JsonMap, MayHaveKeysThatMeanSomethingInOtherJson) {
  for (const std::string key : {"nodes", "Nodes", "vertices", "edges", "links", "arcs", "elements", "children", "graph",
                                "graphs", "data", "options", "adjacency", "connections"}) {
    const auto with_key = [&](std::string_view text) { return importing::replace_all(text, "KEY", key); };
    expect_edges({{with_key(R"({"A": ["KEY"], "KEY": ["z"]})"), with_key("A>KEY:1 KEY>z:1")},
                  {with_key(R"({"KEY": ["z"], "z": []})"), with_key("KEY>z:1")},
                  {with_key(R"({"KEY": {"z": 2}, "z": {}})"), with_key("KEY>z:2")},
                  {with_key(R"({"KEY": {"z": {"weight": 2}}, "z": {}})"), with_key("KEY>z:2")}});
  }
  expect_edges({{R"({"from": ["a", "to"], "to": ["a"], "a": []})", "from>a:1 from>to:1 to>a:1"}});
  EXPECT_TRUE(has_part(warnings_of(read_text(R"({"main": ["a"], "nodes": ["b"]})")), "may be no graph"));
}

TEST(JsonMap, IsNotTakenForNodeLinkJsonWithoutGoodEdges) {
  EXPECT_EQ(read_text(R"({"nodes": ["a", "b"], "edges": []})").graph.vertices.size(), 2U);
  expect_errors({{R"({"nodes": ["a", "b"], "edges": ["a-b"]})", "an edge must be an object"}});
}

TEST(UnreadFormats, AreRefusedByName) {
  expect_errors({{"# callgrind format\nevents: Ir\n", "gprof2dot -f callgrind"},
                 {"version: 1\nevents: Ir\nfn=main\n3 10\n", "callgrind"},
                 {R"({"ocel:global-log": {}, "ocel:events": {}})", "object-centric"},
                 {R"({"objectTypes": [], "events": [{"relationships": []}]})", "object-centric"},
                 {"<log><events/><objects/></log>", "object-centric"},
                 {R"({"traceEvents": []})", "Chrome trace"},
                 {"sequenceDiagram\n  A->>B: Hello\n", "only flowcharts"},
                 {"(tlp \"2.3\"\n", "Tulip"}});
}

}  // namespace
}  // namespace graphfit
