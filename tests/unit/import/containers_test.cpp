#include "base/errors.h"
#include "import/containers/workbook.h"
#include "import/text/words.h"
#include "packing.h"
#include "reading.h"

namespace graphfit {
namespace {

using namespace importing;
using namespace std::string_literals;

/// The cells below the header, between bars.
std::string cells_in(const std::string& workbook) {
  InputSettings settings;
  settings.header = InputSettings::Header::kNo;
  Report report(settings);
  UnpackBudget budget(1'000'000);
  std::deque<Source> sources;
  const Table table = read_workbook(Zip("input", workbook, budget), sources, report).at(0);
  std::string cells;
  for (const Table::Row& row : table.rows) {
    for (int column = 0; column < row.width; ++column)
      cells.append(table.cell(row, column)).append(column + 1 < row.width ? "|" : "\n");
  }
  return cells;
}

TEST(Gzip, IsReadWholeOrRefused) {
  const std::string packed = gzipped("a,b,2\n");
  expect_edges(
      {{packed, "a-b:2"}, {packed + gzipped("b,c,3\nc,d,1\n"), "a-b:2 b-c:3 c-d:1"}, {gzipped(packed), "a-b:2"}});
  for (size_t length = 2; length < packed.size(); ++length) expect_errors({{packed.substr(0, length), "cut short"}});
  expect_errors(
      {{replace_all(packed, "a,b", "a,c"), "damaged"}, {gzipped(gzipped(gzipped(packed))), "limit of 3 archives"}});
  EXPECT_EQ(read_files({{"net.sif.gz", gzipped("a x b c\n")}}).report.format, "SIF");
}

TEST(Unpacking, StopsAtTheLimitWhateverTheFileClaims) {
  const std::string text(600, 'a');
  for (const std::string& packed : {gzipped(text), gzipped(text) + gzipped("b")}) {
    UnpackBudget budget(1000);
    EXPECT_EQ(gunzip("input", packed, budget).substr(0, 600), text);
    EXPECT_THROW(gunzip("input", packed, budget), InputError);
  }
  const std::string archive = zipped({{"a.csv", text}});
  const std::string size = "\x58\x02\0\0"s;
  expect_errors({{replace_all(archive, size, "\0\0\0\x7F"s), "past the limit of 500,000,000 bytes"},
                 {replace_all(archive, size, "\x10\0\0\0"s), "damaged"}});
}

TEST(Zip, GivesItsDataFiles) {
  const InputFile edges{"data/my_edges.csv", "source,target\n1,2\n"};
  const InputFile nodes{"data/my_nodes.csv", "id,label\n1,a\n2,b\n"};
  const std::string years = zipped({{"2023.csv", "a,b,1\n"}, {"2024.csv", "a,b,2\nb,c,3\n"}});
  expect_edges({{zipped({{"README.txt", "Read me."}, {"__MACOSX/._x.csv", "x"}, edges}), "1-2:1"},
                {zipped({nodes, edges}), "a-b:1"},
                {zipped({{"club.txt", "About the club, at some length."}, {"club.gv", "graph{a--b}"}}), "a-b:1"},
                {zipped({{"in.xlsx", xlsx({{"One", sheet_data("a,b,2")}})}}), "a-b:2"},
                {years, "a-b:1", {{"sheet", "2023.csv"}}},
                {years, "a-b:3 b-c:3", {{"sheet", "all"}}}});
  expect_warnings({{years, "Read \"2024.csv\""}});
  expect_errors({{zipped({}), "empty"},
                 {zipped({{"a.csv", "source,target,weight\na,b,x"}}), "input/a.csv, line 2"},
                 {zipped({{"word/document.xml", "<a/>"}}), "Word document"},
                 {zipped({{"xl/workbook.bin", "x"}}), ".xlsb"}});
  for (size_t length = 4; length < years.size(); ++length) expect_errors({{years.substr(0, length), "cut short"}});
}

TEST(Workbook, ChoosesASheet) {
  const InputFile about{"About", sheet_data("Collected in spring")};
  const InputFile ties{"Spring", sheet_data("source,target\na,b")};
  const std::string seasons = xlsx({about, ties, {"Autumn", sheet_data("source,target\nc,d")}});
  expect_edges({{xlsx({about, {"Empty", ""}, ties}), "a-b:1"},
                {xlsx({{"Nodes", sheet_data("id,label\na,A\nb,B")}, {"Edges", ties.bytes}}), "A-B:1"},
                {xlsx({{"Edges", sheet_data(",,Visual Properties\nVertex 1,Vertex 2,Color\na,b")},
                       {"Vertices", sheet_data(",Visual Properties\nVertex,Color,Label\na,,A\nb,red")}}),
                 "A-b:1"},
                {seasons, "c-d:1", {{"sheet", "autumn"}}},
                {seasons, "c-d:1", {{"sheet", "3"}}},
                {seasons, "a-b:1 c-d:1", {{"sheet", "Spring + Autumn"}}}});
  EXPECT_EQ(warnings_of(read_text(xlsx({about, ties}))), "");
  const std::string club = xlsx({{"People", sheet_data("id,label\na,A\nb,B")}, ties});
  expect_warnings({{seasons, "Read \"Spring\""}, {club, "sheet=all"}});
  expect_edges({{club, "A-B:1", {{"sheet", "all"}}}});
  EXPECT_THROW(read_text(seasons, {{"sheet", "Winter"}}), UsageError);
  expect_errors({{xlsx({about, {"Ties", sheet_data("source,target,weight\n\na,b,x")}}), "input, sheet \"Ties\", row 3"},
                 {xlsx({{"Empty", ""}}), "the sheet is empty"}});
}

TEST(Excel, CellsAreWhatTheSheetShows) {
  const InputFile strings{
      "xl/s.xml", "<sst><si><r><t>Ada</t></r><r><t> </t></r><r><t>L_x002E_</t></r><rPh><t>x</t></rPh></si></sst>"};
  EXPECT_EQ(cells_in(xlsx(
                {{"One", R"(<sheetData><row r="2"><c r="A2" t="s"><v>0</v></c><c r="C2"><v>1.1000000000000001</v></c>
      <c t="b"><v>1</v></c></row><row r="3"><c r="B3"><f>x</f><v>1.5E+6</v></c><c t="str"><v>007</v></c><c><v>1E-12</v></c></row></sheetData>
      <mergeCells><mergeCell ref="A2:A3"/></mergeCells>)"}},
                {strings})),
            "Ada L.||1.1|TRUE\nAda L.|1500000|007|1e-12\n");
  EXPECT_TRUE(has_part(
      warnings_of(read_text(xlsx({{"One", replace_all(sheet_data("a,b"), "</row>", "<c><f>1</f></c></row>")}}))),
      "1 formula"));
}

TEST(Excel, DatesAreDates) {
  const InputFile styles{"xl/y.xml",
                         R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]dd\.mm\.yyyy\ hh:mm"/>
      <numFmt numFmtId="165" formatCode="0.0 &quot;days&quot;;[Red]0"/><numFmt numFmtId="166" formatCode="[h]:mm"/></numFmts>
      <cellXfs><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/><xf numFmtId="20"/></cellXfs></styleSheet>)"};
  const InputFile sheet{"One", R"(<sheetData><row><c s="0"><v>45351</v></c><c s="1"><v>45351.395833333328</v></c>
      <c s="2"><v>2.5</v></c><c s="3"><v>1.25</v></c><c s="4"><v>0.75</v></c></row></sheetData>)"};
  EXPECT_EQ(cells_in(xlsx({sheet}, {styles})), "2024-02-29|2024-02-29 09:30:00|2.5|30:00:00|18:00:00\n");
  EXPECT_EQ(cells_in(xlsx({sheet}, {styles}, "date1904='1'")),
            "2028-03-01|2028-03-01 09:30:00|2.5|30:00:00|18:00:00\n");
}

TEST(OpenDocument, CellsAreWhatTheSheetShows) {
  const auto ods = [](const std::string& rows) {
    return zipped({{"content.xml", "<o:c><o:body><o:spreadsheet><t:table t:name='One'>" + rows +
                                       "</t:table></o:spreadsheet></o:body></o:c>"}});
  };
  EXPECT_EQ(cells_in(ods(R"(<t:table-header-rows><t:table-row t:number-rows-repeated="2">
      <t:table-cell><o:annotation><x:p>no</x:p></o:annotation><x:p>a<x:s/><x:span>b</x:span></x:p></t:table-cell>
      <t:table-cell t:number-columns-repeated="2" o:value-type="float" o:value="1.5"><x:p>1,50</x:p></t:table-cell>
      <t:table-cell o:value-type="date" o:date-value="2024-02-29T09:30:00"/><t:table-cell o:value-type="time" o:time-value="PT09H05M00S"/>
      <t:table-cell t:number-columns-repeated="16000"/></t:table-row></t:table-header-rows>
      <t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row>)")),
            "a b|1.5|1.5|2024-02-29 09:30:00|09:05:00\na b|1.5|1.5|2024-02-29 09:30:00|09:05:00\n");
  expect_errors(
      {{ods("<t:table-row><t:table-cell t:number-columns-repeated='99999'><p>a</p></t:table-cell></t:table-row>"),
        "limit of 20,000 columns"}});
}

}  // namespace
}  // namespace graphfit
