#include <algorithm>

#include "reading.h"

namespace graphfit {
namespace {

using namespace std::string_literals;

std::string repeated(std::string_view piece, int count) {
  std::string text;
  for (int done = 0; done < count; ++done) text += piece;
  return text;
}

std::string numbered(std::string_view prefix, int count, std::string_view suffix) {
  std::string text;
  for (int number = 0; number < count; ++number) text.append(prefix).append(std::to_string(number)).append(suffix);
  return text;
}

TEST(BadInput, ThatIsNoGraphGetsARemedy) {
  expect_errors({{"", "empty"},
                 {"\uFEFF \r\n", "empty"},
                 {"# only this\n", "no rows"},
                 {"source,target\n", "no rows"},
                 {"\xD0\xCF\x11\xE0", "Save the sheet as .xlsx"},
                 {"BZh91AY", "Unpack"},
                 {"%PDF-1.4", "picture or a document"},
                 {"a,b\nc,d,\0 and more text"s, "line 2: this is binary"},
                 {"<html><body/></html>", "not GraphML"},
                 {"{}", "no vertices"},
                 {"digraph {}", "no vertices"},
                 {"just\nsome\nwords\n", "neither a graph file nor a table"},
                 {"These are just some words\nthat were dropped here by mistake\n", "neither a graph file"},
                 {"source,weight\na,3\n", "holds weights"}});
}

TEST(BadInput, WeightsAreRefusedInEveryFormat) {
  for (const std::string weight : {"NaN", "inf", "-Infinity", "1e999", "heavy"}) {
    const std::string message = "line 2: the weight \"" + weight + "\"";
    expect_errors({{"source,target,weight\na,b," + weight, message},
                   {",a,b\na,0," + weight + "\nb,1,0\n", message},
                   {"{\"edges\": [\n{\"source\": 1, \"target\": 2, \"weight\": \"" + weight + "\"}]}", message},
                   {"{\"nodes\": [\n{\"id\": 1, \"weight\": \"" + weight + "\"}]}", message},
                   {"graph {\na -- b [weight=\"" + weight + "\"] }", message},
                   {"graph [ node [ id 1 ]\nedge [ source 1 target 1 weight " + weight + " ] ]", message},
                   {"*Vertices 2\n*Edges\n1 2 " + weight, "line 3: the weight"},
                   {"<gexf><graph><nodes><node id='a'/></nodes><edges>\n<edge source='a' target='a' weight='" + weight +
                        "'/></edges></graph></gexf>",
                    message}});
  }
  expect_errors({{R"({"edges": [{"source": 1, "target": 2, "weight": NaN}]})", "not a finite number"},
                 {R"({"edges": [{"source": 1, "target": 2, "weight": 1e999}]})", "not a finite number"},
                 {R"({"nodes": [{"id": 1, "width": -3}]})", "width"}});
}

TEST(BadInput, UnknownEndsAreRefusedInEveryFormat) {
  const std::string message = "line 3: an edge ends at \"9\"";
  expect_errors({{"{\"nodes\": [{\"id\": 1}],\n\"edges\": [\n{\"source\": 1, \"target\": 9}]}", message},
                 {"{\"nodes\": [{\"name\": \"a\"}],\n\"edges\": [\n{\"source\": 0, \"target\": 9}]}", message},
                 {"<graphml\r\n><graph><node id='1'/>\r\n<edge source='1' target='9'/></graph></graphml>", message},
                 {"graph [\nnode [ id 1 ]\nedge [ source 1 target 9 ] ]", message},
                 {"*Vertices 2\n*Edges\n1 9\n", message},
                 {R"({"nodes": [{"id": 1}, {"id": 2}], "edges": [{"source": 0, "target": 1}]})", "ends at \"0\""},
                 {R"({"start": "z", "nodes": [{"id": "a"}]})", "the start \"z\""}});
}

TEST(BadInput, FilesWithAnEndAreRefusedWhereverTheyAreCut) {
  for (const std::string text :
       {R"({"nodes": [{"id": "a"}], "edges": [{"source": "a", "target": "a", "weight": 1.5}]})",
        R"(<graphml><graph><node id="a"/><edge source="a" target="a"></edge></graph></graphml>)",
        R"(graph [ node [ id 1 label "a" ] edge [ source 1 target 1 ] ])",
        R"(digraph { a [label=<b>]; /* c */ a -> "b" [weight=2] })",
        R"(@article{a, author = {Euler and Gauss}, year = "1800"})"}) {
    for (size_t length = 9; length < text.size(); ++length) expect_errors({{text.substr(0, length), "line 1"}});
  }
  expect_errors({{"a,b\nc,\"d\ne,f\n", "line 2: this quotation mark is never closed"},
                 {"source,target\na,b\nc", "cut short"},
                 {",a,b,c\na,0,1,0\nb,1,0", "cut short"},
                 {"*Vertices 3\n1 \"a\"\n", "cut short"},
                 {"*Vertices 2\n*Matrix\n0 1\n1", "cut short"},
                 {"\xFF\xFE"
                  "a\0,\0b"s,
                  "cut short"},
                 {"TY  - JOUR\nAU  - Euler\n", "cut short"}});
}

TEST(BadInput, SlippedCellsAreRefused) {
  expect_errors({{"source,target,weight\na,b,1,5\n", "line 2: this row has 4 cells"},
                 {"a b 3\nb c 2\nNew York c 1\n", "line 3"},
                 {"case,activity\n1,a\n1,Pay, then ship\n", "line 3"},
                 {"a,b,x\nb,c,3\nc,d,2\n", "line 1: the weight \"x\""}});
}

TEST(BadInput, PastALimitIsRefused) {
  const std::string nesting = "limit of 100 levels";
  expect_errors(
      {{repeated("[", 100'000), nesting},
       {"graph [ " + repeated("a [ ", 100'000), nesting},
       {"graph " + repeated("{", 100'000), nesting},
       {"<graphml>" + repeated("<graph><node id='a'>", 10'000) + repeated("</node></graph>", 10'000) + "</graphml>",
        nesting},
       {"<gexf><graph>" + repeated("<nodes><node id='a'>", 10'000) + repeated("</node></nodes>", 10'000) +
            "</graph></gexf>",
        nesting},
       {"a," + repeated("b", 10'001), "limit of 10,000 bytes"},
       {R"({"nodes": [{"id": 1, "label": ")" + repeated("b", 10'001) + "\"}]}", "limit of 10,000 bytes"},
       {"title,authors\nOne," + std::string(8'000'001, 'a'), "bytes in a cell", {{"separator", "comma"}}},
       {repeated("a,", 30'000), "limit of 20,000 columns"},
       {"*Vertices 999999999\n", "limit of 5,000,000 vertices"},
       {"graph { {" + numbered("a", 4000, " ") + "} -- {" + numbered("b", 4000, " ") + "} }",
        "limit of 10,000,000 edges"},
       {"title,authors\nOne," + numbered("a", 2001, ";"), "Set largest-group"}});
}

TEST(Progress, RisesToOne) {
  std::vector<double> shares;
  import_graph({{"one", numbered("a,", 30'000, "\n")}, {"two", "graph {" + numbered("b--", 30'000, "\n") + "}"}}, {},
               [&](double share) { shares.push_back(share); });
  ASSERT_GT(shares.size(), 8U);
  EXPECT_TRUE(std::is_sorted(shares.begin(), shares.end()));
  EXPECT_EQ(shares.front(), 0);
  EXPECT_EQ(shares.back(), 1);
}

}  // namespace
}  // namespace graphfit
