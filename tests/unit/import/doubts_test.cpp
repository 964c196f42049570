#include "reading.h"

namespace graphfit {
namespace {

/// Ten rows, in which `#` is the row's number and `%` its remainder by 3.
std::string ten_rows(const std::string& header, const std::string& pattern) {
  std::string text = header + "\n";
  for (char row = 0; row < 10; ++row) {
    for (const char c : pattern) text += static_cast<char>(c == '#' ? '0' + row : c == '%' ? '0' + row % 3 : c);
    text += "\n";
  }
  return text;
}

TEST(Warnings, TellOfADoubtfulReadingAndEndWithItsFix) {
  expect_warnings({{"driver,van,town,port\nd1,v1,a,x\nd2,v1,b,x\nd1,v2,b,y\n", "\"driver\" and \"van\" were guessed"},
                   {ten_rows("shop,ware,colour,price,size", "s%,w%,red,#,big"), "were guessed among 5 columns"},
                   {ten_rows("film,rating", "Film #,good%"), "a new vertex for each row"},
                   {ten_rows("id,label", "#,Town #"), "one vertex for each row"},
                   {ten_rows("case,activity", "%,Step #"), "one vertex for each row"},
                   {ten_rows("case,activity", "#,Step %"), "no step follows another"},
                   {ten_rows("case,activity", "anonymous,Step %"), "run together as one trace"},
                   {ten_rows("who,what,where,when", "p%,a%,here,2024-01-1#"), "\"who\" was taken for the case"},
                   {"case,activity\n1,a\n1,\n1,b\nNA,c\n1,a\n", "Left out 2 rows"},
                   {"source,target,weight\na,b,1\n,,2\n", "Left out 1 row"},
                   {"Authors,Title,EID\nEuler L.,x,1\nGauss C.,y,2\nNoether E.,z,3\n", "there are no edges"},
                   {"s1,a,b,c\ns2,a,c\n", "[table=groups]"},
                   {"a;b;1,234", "[decimal-mark=point]"},
                   {"from,to\nＰａｙ,b\npay.,b\n", "[similar-names=merge]"}});
}

TEST(Warnings, StayAwayFromPlainTables) {
  for (const std::string& text :
       {std::string("a,b\nb,c\n"), std::string("a b 3\nb c 2\n"), ten_rows("from,to", "a#,b#"),
        ten_rows("name,manager", "p#,p%"), ten_rows("case,activity,time", "%,a%,9:0#"),
        ten_rows("student,step 1,step 2", "s#,a,b%"), ten_rows("title,authors", "t#,a#; b%")})
    EXPECT_EQ(warnings_of(read_text(text)), "") << text;
}

TEST(SimilarNames, AreMergedBeforeTheyAreCounted) {
  const Flags merge = {{"similar-names", "merge"}};
  EXPECT_EQ(vertices_of(read_text("title,authors\nx,Euler; euler; Gauss\ny,EULER; Gauss\n", merge).graph),
            "Euler:2 Gauss:2");
  const char* log = "case,activity\n1,start\n1,Pay\n2,pay.\n";
  EXPECT_EQ(vertices_of(read_text(log, merge).graph), "(Start):2 Pay:2 start:1");
  EXPECT_TRUE(has_part(warnings_of(read_text(log)), "1 name differs"));
}

TEST(NonTables, AreRefusedByName) {
  expect_errors({
      {"It was late, and the rain had not stopped.\nWe waited by the door, but nobody came.\n", "looks like prose"},
      {"The first part of this note, which nobody reads, is long.\n\nThe second, as you see, is short; it ends here.\n"
       "And then there is a \"third\n",
       "looks like prose"},
      {"今天下雨了，我们没有出门。\n明天天气好，我们去公园。\n", "looks like prose"},
      {"#include <stdio.h>\nint main() {\n  printf(\"%d\", 1);\n  return 0;\n}\n", "looks like source code"},
      {"import os\nimport sys\nx = 1\nprint(x)\n", "looks like source code"},
      {"SELECT a, b\nFROM t\nWHERE a = 1;\n", "looks like source code"},
      {"name: demo\nversion: 2\nsteps:\n  - run: make\n", "looks like a file of settings"},
      {"192.0.2.1 - - [14/Mar/2024:16:30:00 +0100] \"GET / HTTP/1.1\" 200 5\n", "a web server's log"},
      {"2024-03-14 09:00:01 INFO started up\n2024-03-14 09:00:02 ERROR gave up\n", "a program's log"},
  });
}

TEST(NonTables, AreNotTablesOfSentencesOrFormulas) {
  expect_edges({{"I read the task again,I gave up on it.\nI gave up on it.,I went home for the day\n",
                 "I gave up on it.-I read the task again:1 I gave up on it.-I went home for the day:1"},
                {"main(),load()\nload(),parse()\n", "load()-main():1 load()-parse():1"},
                {"s1;xy = 2y;f(x) = 2;\ns2;xy = 2y;x = 2;\n", "xy = 2y>f(x) = 2:1 xy = 2y>x = 2:1"},
                {"| from | to |\n| --- | --- |\n| a | b |\n", "a>b:1"},
                {"import os\nimport sys\n", "import-os:1 import-sys:1", {{"table", "edges"}}}});
}

TEST(Preview, HasTheFirstRowsAndTheRoles) {
  const ImportPreview log = read_text(ten_rows("case,remark,activity,time", "%,x,a%,9:0#")).report.previews.at(0);
  ASSERT_EQ(log.columns.size(), 4U);
  EXPECT_EQ(log.columns[0], (PreviewColumn{"case", "case-column", {"0", "1", "2", "0", "1"}}));
  EXPECT_EQ(log.columns[1].role, "");
  EXPECT_EQ(log.columns[3].role, "order-column");
  const ImportPreview edges = read_text("from,to,km\na,b,3\n", {{"source-column", "to"}}).report.previews.at(0);
  EXPECT_EQ(edges.columns[0].role, "target-column");
  EXPECT_EQ(edges.columns[2].role, "edge-weight");
}

TEST(Matrix, OfCorrelationsHasSizesAndSignsAndNoLoops) {
  for (const char* text :
       {",a b,c,d\na b,1,-0.8,0.3\nc,-0.8,1,0\nd,0.3,0,1\n",
        ",a b,c,d\na b,1,-0.8,0.3\nc,-0.8000000000000002,1,0\nd,0.3,0,1\n",
        "\"\",\"a.b\",\"c\",\"d\"\n\"a b\",1,-0.8,0.3\n\"c\",-0.8,1,NA\n\"d\",0.3,NA,1\n",
        ";a b;c;d\na b;1;;\nc;−0,8**;1;\nd;0,3*;0;1\n", ",a b,c,d,e\na b,1,-0.8,0.3,\nc,-0.8,1,0,\nd,0.3,0,1,\ne,,,,\n",
        "a b,c,d\n1,-.8,.3\n-.8,1,0\n.3,0,1\n"}) {
    const Graph graph = read_text(text).graph;
    EXPECT_EQ(edges_of(graph), "a b-c:0.8 a b-d:0.3") << text;
    EXPECT_EQ(graph.negative, (std::vector<char>{1, 0})) << text;
    EXPECT_TRUE(graph.loops.empty()) << text;
  }
}

TEST(Matrix, WithoutNamesThatIsNotSquareHasTwoKindsOfVertex) {
  expect_edges({{"1 0 0 1\n0 1 0 0\n", "column 1-row 1:1 column 2-row 2:1 column 4-row 1:1"},
                {"0,2,0,0\n3,0,0,0\n0,0,0,5\n", "column 1-row 2:3 column 2-row 1:2 column 4-row 3:5"},
                {"x,y,z\n1,0,0\n1,0,0\n0,1,0\n0,0,1\n", "row 1-x:1 row 2-x:1 row 3-y:1 row 4-z:1"},
                {"0 1 2 5\n0 2 1 6\n1 2 1 7\n", "0-1:2 0-2:1 1-2:1"}});
}

}  // namespace
}  // namespace graphfit
