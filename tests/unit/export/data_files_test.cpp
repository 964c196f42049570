#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "export/csv.h"
#include "export/drawing_json.h"
#include "support/sample_project.h"

namespace graphfit {
namespace {

TEST(DrawingJson, HoldsTheDrawingAndItsFigures) {
  Project project = testing::sample_project({"Ada", "\"q\" \\ \x01 é\nb"});
  Drawing drawing = *project.drawing;
  drawing.mode = Mode::kFlow;
  drawing.start = 0;
  drawing.notes = {"A note."};
  project.drawing = std::make_shared<const Drawing>(drawing);
  const auto json = nlohmann::json::parse(write_drawing_json(project));
  const auto at = [&](const char* pointer) { return json.at(nlohmann::json::json_pointer(pointer)).dump(); };
  EXPECT_EQ(at("/format") + at("/version"), R"("graphfit-drawing"1)");
  EXPECT_EQ(at("/page"), R"({"height":595.28,"margin":28.35,"width":841.89})");
  EXPECT_EQ(at("/mode") + at("/direction") + at("/start"), R"("flow""right""v0")");
  EXPECT_EQ(at("/nodes/1/lines"), R"(["\"q\" \\ \u0001 é","b"])");
  EXPECT_EQ(std::stod(at("/nodes/1/x")), drawing.vertices[1].center.x);
  EXPECT_EQ(at("/nodes/1/height") + " " + at("/nodes/1/weight"), "26 500");
  EXPECT_EQ(at("/edges/0/source") + at("/edges/0/target") + at("/edges/0/bypass"), R"("v0""v1"false)");
  EXPECT_EQ(at("/edges/0/path"), '"' + format_path(drawing.edges[0].path) + '"');
  EXPECT_EQ(at("/summary/score") + " " + at("/summary/vertices/total"), "99.97 3");
  EXPECT_TRUE(at("/caption").starts_with("\"Showing 2 of 3 items"));
  EXPECT_EQ(at("/notes"), R"(["A note."])");
}

TEST(VertexCsv, ListsEveryVertexByRank) {
  const Project project = testing::sample_project({"Lovelace, \"Ada\"", "old"});
  EXPECT_EQ(write_vertex_csv(*project.graph, *project.drawing, {.renamed = {{"v1", "new"}}}),
            "\uFEFFrank,id,label,weight,shown,edges,edges_shown\r\n"
            "1,v0,\"Lovelace, \"\"Ada\"\"\",1000,yes,1,1\r\n"
            "2,v1,new,500,yes,1,1\r\n"
            "3,rest,rest,1,no,0,0\r\n");
}

TEST(VertexCsv, NoCellCanBeTakenForAFormula) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"=1+1", "'=1+1"}, {"+1", "'+1"},  {"-1", "'-1"},          {"@SUM(A1)", "'@SUM(A1)"}, {"  =1", "'  =1"},
      {"＝1", "'＝1"},   {"a=b", "a=b"}, {"\t=1", "\"'\t'=1\""}, {"a;=1", "\"a;'=1\""},     {"a\n-1", "\"a\n'-1\""}};
  for (const auto& [text, cell] : cases) {
    const std::string csv = write_vertex_csv({.vertices = {{text, text}}}, {}, {});
    EXPECT_EQ(csv.substr(csv.find('\n') + 1),
              std::string("1,").append(cell).append(",").append(cell).append(",1,no,0,0\r\n"));
  }
}

}  // namespace
}  // namespace graphfit
