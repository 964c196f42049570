#include "import/text/code_pages.h"
#include "model/settings/table.h"
#include "reading.h"

namespace graphfit {
namespace {

using namespace importing;

struct Sample {
  std::string page;
  std::string bytes;
  std::string text;
};

TEST(CodePages, AreDetectedAndStated) {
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
      {"iso-8859-2",
       "Dvo\370\341k R\371\276i\350ka \251imek \310ern\375,Bene\271 K\370\355\276 N\354mec Posp\355\271il",
       "Dvořák Růžička Šimek Černý,Beneš Kříž Němec Pospíšil"},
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

TEST(CodePages, OneEasternNameIsReadRightOrItsPageIsOffered) {
  const std::vector<Sample> samples = {{"windows-1250", "Erd\365s", "Erdős"},
                                       {"windows-1250", "Sz\373cs", "Szűcs"},
                                       {"windows-1250", "Dvo\370\341k", "Dvořák"},
                                       {"windows-1250", "Ji\370\355", "Jiří"},
                                       {"windows-1250", "P\370emysl", "Přemysl"},
                                       {"windows-1250", "B\370etislav", "Břetislav"},
                                       {"windows-1250", "P\370ibyl", "Přibyl"},
                                       {"windows-1250", "Ond\370ej", "Ondřej"},
                                       {"windows-1250", "\330ezanka", "Řezanka"},
                                       {"windows-1250", "\310apek", "Čapek"},
                                       {"windows-1250", "Ku\350era", "Kučera"},
                                       {"windows-1250", "Kova\350", "Kovač"},
                                       {"windows-1250", "N\354mec", "Němec"},
                                       {"windows-1250", "R\371\236i\350ka", "Růžička"},
                                       {"windows-1250", "Petrovi\346", "Petrović"},
                                       {"windows-1250", "Micha\263", "Michał"},
                                       {"windows-1250", "\243ukasz", "Łukasz"},
                                       {"windows-1250", "Kami\361ski", "Kamiński"},
                                       {"windows-1250", "D\352bski", "Dębski"},
                                       {"windows-1250", "D\271browski", "Dąbrowski"},
                                       {"windows-1250", "Wi\234niewski", "Wiśniewski"},
                                       {"windows-1250", "St\343nescu", "Stănescu"},
                                       {"windows-1250", "\252tefan", "Ştefan"},
                                       {"windows-1250", "Va\362kov\341", "Vaňková"},
                                       {"windows-1250", "Jos\351 M\374ller Erd\365s", "José Müller Erdős"},
                                       {"windows-1250", "Mure\272", "Mureş"},
                                       {"windows-1250", "Wo\237niak", "Woźniak"},
                                       {"iso-8859-2", "Bene\271", "Beneš"},
                                       {"iso-8859-2", "Bla\276ek", "Blažek"},
                                       {"iso-8859-2", "Tom\341\271", "Tomáš"},
                                       {"iso-8859-2", "Li\271ka", "Liška"},
                                       {"iso-8859-2", "\256\341k", "Žák"},
                                       {"iso-8859-2", "\251\273astn\375", "Šťastný"},
                                       {"iso-8859-2", "\256i\276ka", "Žižka"},

                                       {"windows-1254", "U\360ur", "Uğur"},
                                       {"windows-1254", "Erdo\360an", "Erdoğan"},
                                       {"windows-1254", "Y\375lmaz", "Yılmaz"},
                                       {"windows-1254", "\336ahin", "Şahin"},
                                       {"windows-1254", "G\374ne\376", "Güneş"},
                                       {"windows-1254", "\335n\366n\374", "İnönü"},
                                       {"windows-1254", "\307a\360lar", "Çağlar"}};
  for (const Sample& sample : samples) {
    const std::string text = "from,to\n" + sample.bytes + ",Smith\n";
    const Imported imported = read_text(text);
    if (imported.graph.vertices.at(0).id == sample.text) continue;
    EXPECT_TRUE(has_part(warnings_of(imported), "encoding=" + sample.page)) << sample.text;
    EXPECT_EQ(read_text(text, {{"encoding", sample.page}}).graph.vertices.at(0).id, sample.text);
  }
}

TEST(CodePages, OneWesternNameGivesNoWarning) {
  const std::vector<Sample> samples = {{"windows-1252", "M\374ller", "Müller"},
                                       {"windows-1252", "Jos\351", "José"},
                                       {"windows-1252", "S\370ren", "Søren"},
                                       {"windows-1252", "Bj\370rn H\370eg", "Bjørn Høeg"},
                                       {"windows-1252", "S\346ther", "Sæther"},
                                       {"windows-1252", "B\370e T\370nnes", "Bøe Tønnes"},
                                       {"windows-1252", "Mu\361oz", "Muñoz"},
                                       {"windows-1252", "Jo\343o Sim\365es", "João Simões"},
                                       {"windows-1252", "H\351l\350ne", "Hélène"},
                                       {"windows-1252", "Lef\350vre", "Lefèvre"},
                                       {"windows-1252", "Niccol\362", "Niccolò"},
                                       {"windows-1252", "Forl\354", "Forlì"},
                                       {"windows-1252", "Cant\371", "Cantù"},
                                       {"windows-1252", "Beno\356t", "Benoît"},
                                       {"windows-1252", "Ao\373t", "Août"},
                                       {"windows-1252", "In\352s", "Inês"},
                                       {"windows-1252", "Lema\356tre", "Lemaître"},
                                       {"windows-1252", "c\234ur", "cœur"},
                                       {"windows-1252", "Gu\360r\372n", "Guðrún"},
                                       {"windows-1252", "Sigur\360sson", "Sigurðsson"},
                                       {"windows-1252", "\336\363r\360ur", "Þórður"},
                                       {"windows-1252", "\305str\366m", "Åström"},
                                       {"windows-1252", "Fran\347ois", "François"},
                                       {"windows-1252", "5 m\263", "5 m³"},
                                       {"windows-1252", "\2435", "£5"},
                                       {"windows-1252", "Irm\343", "Irmã"}};
  for (const Sample& sample : samples) {
    const Imported imported = read_text("from,to\n" + sample.bytes + ",Smith\n");
    EXPECT_EQ(imported.graph.vertices.at(0).id, sample.text);
    EXPECT_EQ(warnings_of(imported), "") << sample.text;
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
