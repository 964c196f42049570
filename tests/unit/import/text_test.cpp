#include "import/text/code_pages.h"
#include "model/settings/table.h"
#include "reading.h"

namespace graphfit {
namespace {

using namespace importing;

TEST(CodePages, AreDetectedAndStated) {
  struct Sample {
    std::string page;
    std::string bytes;
    std::string text;
  };
  const std::vector<Sample> samples = {
      {"shift-jis", "\223\214\213\236,\221\345\215\343", "東京,大阪"},
      {"shift-jis", "\203\215\203O\203C\203\223,\226\342\221\350\202\360\211\360\202\255", "ログイン,問題を解く"},
      {"euc-jp", "\273\263\305\304\244\265\244\363,\272\264\306\243\244\265\244\363", "山田さん,佐藤さん"},
      {"gbk", "\325\305\316\260,\315\365\267\274", "张伟,王芳"},
      {"gbk", "\314\341\275\273\266\251\265\245,\2254\2625\314\357", "提交订单,𠮷田"},
      {"big5", "\263\257\247\323\251\372,\252L\254\374\254\302", "陳志明,林美玲"},
      {"euc-kr", "\261\350\271\316\301\330,\300\314\274\255\277\254", "김민준,이서연"},
      {"windows-1251", "\314\356\361\352\342\340,\312\340\347\340\355\374", "Москва,Казань"},
      {"windows-1251", "\312\350\277\342,\313\374\342\263\342", "Київ,Львів"},
      {"koi8-r", "\355\317\323\313\327\301,\353\301\332\301\316\330", "Москва,Казань"},
      {"ibm866", "\214\256\341\252\242\240,\212\240\247\240\255\354", "Москва,Казань"},
      {"iso-8859-5", "\274\336\341\332\322\320,\272\320\327\320\335\354", "Москва,Казань"},
      {"windows-1253", "\301\350\336\355\341,\320\334\364\361\341", "Αθήνα,Πάτρα"},
      {"windows-1255", "\351\370\345\371\354\351\355,\347\351\364\344", "ירושלים,חיפה"},
      {"windows-1256", "\307\341\336\307\345\321\311,\310\355\321\346\312", "القاهرة,بيروت"},
      {"windows-874", "\241\303\330\247\340\267\276,\340\252\325\302\247\343\313\301\350", "กรุงเทพ,เชียงใหม่"},
      {"windows-1250", "\243\363d\237,Wroc\263aw", "Łódź,Wrocław"},
      {"iso-8859-2", "Cz\352stochowa \246l\261ska,\246wi\352toch\263owice", "Częstochowa Śląska,Świętochłowice"},
      {"windows-1250", "P\370erov T\370eb\355\350 D\354\350\355n,\310esk\351 Bud\354jovice",
       "Přerov Třebíč Děčín,České Budějovice"},
      {"windows-1254", "Eski\376ehir Mu\360la,Diyarbak\375r", "Eskişehir Muğla,Diyarbakır"},
      {"windows-1252", "S\370ren M\374ller,Jos\351 Mu\361oz", "Søren Müller,José Muñoz"},
      {"windows-1252", "O\222Brien \226 \223x\224,citt\340 5 \200", "O’Brien – “x”,città 5 €"},
      {"macintosh", "Jos\216 M\237ller,Fran\215ois B\216zier", "José Müller,François Bézier"}};
  for (const Sample& sample : samples) {
    const Imported imported = read_text("from,to\n" + sample.bytes + "\n");
    EXPECT_EQ(imported.graph.vertices.at(0).id + "," + imported.graph.vertices.at(1).id, sample.text);
    EXPECT_EQ(chosen(imported, "encoding"), sample.page);
    EXPECT_TRUE(has_part(notes_of(imported) + warnings_of(imported), "taken to be " + sample.page));
  }
}

TEST(CodePages, AllOfTheSettingDecodeAndCanBeDeclared) {
  const std::vector<std::string_view>& names = find_setting("encoding")->choices;
  for (size_t page = 1; page < names.size(); ++page) {
    const std::string name(names[page]);
    const std::string xml = "<?xml version='1.0' encoding='" + name + "'?><graph><node id='\xE0\xE1'/></graph>";
    const Imported imported = read_text(xml);
    EXPECT_EQ(chosen(imported, "encoding"), name);
    EXPECT_EQ(warnings_of(imported), "") << name;
  }
  EXPECT_EQ(declared_code_page("% Encoding: Cp1250\n"), Encoding::kWindows1250);
  EXPECT_EQ(declared_code_page("graph { charset=latin1 }"), Encoding::kWindows1252);
  expect_edges(
      {{"<?xml version='1.0' encoding='ISO-8859-2'?><graph><node id='Erd\xF5s'/><edge source='Erd\xF5s' target='b'/>"
        "<node id='b'/></graph>",
        "Erdős-b:1"}});
}

TEST(CodePages, LostLettersAndMixedFilesAreNotSilent) {
  EXPECT_TRUE(has_part(warnings_of(read_text("a,b\nc,\x93\n", {{"encoding", "shift-jis"}})), "Replaced 1 byte"));
  expect_edges({{"Köln,a\nK\xF6ln,a\n", "Köln-a:2"}});
  expect_warnings({{"from,to\n\xB5\xD8\xC7\xF8,a\n\xB0\xA3,b\n", "may as well be"}});
}

TEST(CopiedText, MayHaveColourCodesAndWebSpaces) {
  expect_edges({{"a\n\x1B[2m└──\x1B[0m \x1B[1;32mb\x1B[m\n", "a>b:1"},
                {"@a{k, author = {A\u00A0and B}}", "A-B:1"},
                {"TY  - JOUR\nAU\u00A0 - A\nAU  – B\nER  -\n", "A-B:1"}});
}

TEST(Names, ThatLookAlikeAreOneVertexInEveryFormat) {
  for (const std::string other :
       {"Caf\u00E9\u00A0fit", "Cafe\u0301 fit", "Ca\u200Bf\u00E9 fit", "Caf\u00E9 \uFB01t", "Ca\u00ADf\u00E9 fit"}) {
    expect_edges({{"from,to\n" + other + ",x\nCafé fit,x\n", "Café fit>x:2"},
                  {"digraph { \"" + other + "\" -> x; \"Café fit\" -> x }", "Café fit>x:2"},
                  {"[[\"" + other + "\", \"x\"], [\"Café fit\", \"x\"]]", "Café fit-x:2"}});
  }
  EXPECT_EQ(read_text("graph { \"\u1112\u1161\u11AB\" -- 한; x² -- x2 }").graph.vertices.size(), 3U);
}

}  // namespace
}  // namespace graphfit
