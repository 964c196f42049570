#include <array>

#include "import/text/dates.h"
#include "reading.h"

namespace graphfit {
namespace {

constexpr const char* kInOrder = "a>b:1 b>c:1";

/// The steps a, b and c with these cells, in a shuffled order.
std::string log_with(const std::string& header, const std::array<std::string, 3>& cells) {
  return "case\tactivity\t" + header + "\n1\tb\t" + cells[1] + "\n1\tc\t" + cells[2] + "\n1\ta\t" + cells[0] + "\n";
}

void expect_in_order(const std::string& header, const std::vector<std::array<std::string, 3>>& spellings) {
  for (const auto& cells : spellings) EXPECT_EQ(edges_in(log_with(header, cells)), kInOrder) << header << cells[0];
}

std::optional<double> seconds_of(const char* text,
                                 InputSettings::DateOrder order = InputSettings::DateOrder::kDayFirst) {
  const std::optional<importing::Timestamp> stamp = importing::parse_timestamp(text);
  return stamp ? importing::to_seconds(*stamp, order) : std::nullopt;
}

TEST(Dates, HaveTheUsualSpellings) {
  for (const char* text : {"2024-03-14T15:30:00Z",
                           "2024-03-14 15:30",
                           "2024/03/14 15:30:00.000",
                           "2024-03-14T21:00:00+05:30",
                           "2024-03-14 10:30:00-0500",
                           "2024-03-14 16:30:00+01",
                           "14.3.24 15:30",
                           "14.03.2024, 15.30",
                           "14-Mar-2024 3:30 pm",
                           "March 14th, 2024 at 3:30 PM",
                           "14. März 2024 15:30 Uhr",
                           "Thu, 14 Mar 2024 15:30:00 GMT",
                           "Thu Mar 14 16:30:00 CET 2024",
                           "14/Mar/2024:16:30:00 +0100",
                           "20240314T153000Z",
                           "2024年3月14日 15:30",
                           "Thu Mar 14 10:30:00 -0500 2024",
                           "2024-03-14 16:30:00 +0100 CET",
                           "2024-03-15 00:30 JST",
                           "2024-03-15 02:30 AEDT",
                           "2024-03-14 17:30 GMT+2",
                           "2024/3/14 下午3:30:00",
                           "2024年3月14日 星期四 下午3点30分",
                           "2024年3月14日(木) 午後3時30分",
                           "2024. 3. 14. 오후 3:30:00",
                           "14/3/2024 3:30:00 p.\u00A0m.",
                           "14 Mar 2024, 3:30\u202FPM",
                           "jeudi 14 mars 2024, 15h30",
                           "Donnerstag, 14. März 2024, 15:30",
                           "2024-03-14_15-30-00",
                           "14 марта 2024 г., 15:30"}) {
    EXPECT_EQ(seconds_of(text), 1710430200.0) << text;
  }
  for (const char* text : {"2024-03-14 3 PM", "2024-03-14T15", "14.03.2024 15 Uhr", "14 Mar 2024 3pm"})
    EXPECT_EQ(seconds_of(text), 1710428400.0) << text;
  EXPECT_EQ(seconds_of("3/14/2024 12:30 AM", InputSettings::DateOrder::kMonthFirst), 1710376200.0);
  EXPECT_EQ(seconds_of("2024/3/14 上午12:30"), 1710376200.0);
  for (const char* text : {"2023-02-29", "2024-13-01", "soon", "1-2", "2024-03-14 15:61", "10.1.1.5", "1-2-3-4-5"})
    EXPECT_EQ(seconds_of(text), std::nullopt) << text;
}

TEST(Durations, HaveTheUsualSpellings) {
  for (const char* text : {"25:01:30", "1.01:01:30", "1 day, 1:01:30", "1 days 01:01:30", "P1DT1H1M30S", "25h 1.5min",
                           "1501:30", "90090 s"})
    EXPECT_EQ(importing::parse_duration(text), 90090.0) << text;
  for (const char* text : {"", "5", "P1M", "3 apples", "1:75"})
    EXPECT_EQ(importing::parse_duration(text), std::nullopt) << text;
}

TEST(Dates, ThatAreAmbiguousAreSettledOrWarnedOf) {
  const std::string log = "case,activity,date\n1,a,01/02/2024\n1,b,02/01/2024\n";
  expect_edges({{log + "1,c,13/02/2024\n", "a>c:1 b>a:1"},
                {log + "1,c,02/13/2024\n", kInOrder},
                {log, "b>a:1", {{"date-order", "day-first"}}}});
  expect_warnings({{log, "[date-order=day-first]"}});
  EXPECT_EQ(warnings_of(read_text(log + "1,c,13/02/2024\n")), "");
  expect_errors({{log + "1,c,soon\n", "line 4: \"soon\""}, {log + "1,c,13/02/2024\n1,d,02/14/2024\n", "line 5"}});
}

TEST(Dates, WithShortYearsGetNoWarningForAnAbsurdReading) {
  const Imported imported = read_text("case,activity,date\n1,a,30/01/23\n1,b,31/01/23\n1,c,01/02/23\n");
  EXPECT_EQ(edges_of(imported.graph), kInOrder);
  EXPECT_EQ(warnings_of(imported), "");
}

TEST(EventOrder, FollowsOneColumnInAnySpelling) {
  expect_in_order("date", {{"14032024", "02042024", "01052024"},
                           {"14032024", "2042024", "1052024"},
                           {"12312023", "01152024", "02012024"},
                           {"311223", "150124", "010224"},
                           {"20231231.0", "20240115.0", "20240201.0"},
                           {"310320241500", "010420240900", "010420241000"},
                           {"45364", "45365.25", "45365.5"}});
  expect_in_order("time", {{"59:30", "1:00:20", "1:10:00"},
                           {"5:30", "12:10", "1:00:20"},
                           {"09:30", "09:30:15", "10:00"},
                           {"99:00:00", "100:00:00", "101:00:00"},
                           {"45s", "2 min", "1h"},
                           {"9 AM", "11 AM", "1 PM"},
                           {"2024-03-14 10:00 JST", "2024-03-14 02:00 UTC", "2024-03-14 14:00 AEDT"},
                           {"2024/3/14 上午9:05:00", "2024/3/14 上午11:00:00", "2024/3/14 下午1:30:00"}});
  for (const char* header : {"timecreated", "logged_at", "epoch", "event_ts", "t"})
    expect_in_order(header, {{"1572000607", "1572001207", "1572001807"}, {"1.572e12", "1.573e12", "1.574e12"}});
}

TEST(EventOrder, JoinsTheDateWhereverItStandsAndHoweverItIsSpelt) {
  const std::vector<std::array<std::string, 3>> dates = {
      {"2024-03-13", "2024-03-14", "2024-03-14"},
      {"2024-03-31 00:00:00", "2024-04-01 00:00:00", "2024-04-01 00:00:00"},
      {"20240313", "20240314", "20240314"},
      {"31032024", "01042024", "01042024"},
      {"45364", "45365", "45365"},
      {"31 Mar 2024", "1 Apr 2024", "1 Apr 2024"}};
  const std::vector<std::array<std::string, 3>> times = {{"15:00", "9:00", "10:00"},
                                                         {"3 PM", "9 AM", "10 AM"},
                                                         {"150000", "90000", "100000"},
                                                         {"1500", "900", "1000"},
                                                         {"0.625", "0.375", "0.417"},
                                                         {"15.00", "9.00", "10.00"},
                                                         {"1899-12-30 15:00", "1899-12-30 09:00", "1899-12-30 10:00"}};
  for (const auto& date : dates) {
    for (const auto& time : times) {
      const auto cells = [&](const auto& first, const std::string& between, const auto& second) {
        return std::array{first[0] + between + second[0], first[1] + between + second[1],
                          first[2] + between + second[2]};
      };
      expect_in_order("date\ttime", {cells(date, "\t", time)});
      expect_in_order("Event_Time\troom\tEvent_Date", {cells(time, "\tx\t", date)});
    }
  }
  expect_in_order("date\thour", {{"2024-03-13\t15", "2024-03-14\t9", "2024-03-14\t10"}});
  expect_in_order("day\ttime", {{"9\t15:00", "10\t9:00", "10\t10:00"}});
  expect_in_order("日期\t备注\t时间", {{"20240313\tx\t15:00", "20240314\tx\t9:00", "20240314\tx\t10:00"}});
  expect_in_order("year\tmonth\tday\thour\tminute", {{"2023\t12\t31\t15\t0", "2024\t1\t1\t9\t5", "2024\t1\t1\t9\t30"}});
  expect_in_order(
      "born\ttime\troom\tlogged on",
      {{"2010-05-01\t15:00\tx\t2024-03-13", "2010-05-01\t9:00\tx\t2024-03-14", "2010-05-01\t10:00\tx\t2024-03-14"}});
  expect_edges({{"case,activity,date,time\n1,a,2024-03-13,15:00\n1,b,2024-03-14,9:00\n1,c,,10:00\n", kInOrder}});
}

TEST(EventOrder, JoinsTheOtherPartsOfATime) {
  expect_in_order("date\ttime", {{"2024-03-13\t15", "2024-03-14\t9", "2024-03-14\t10"},
                                 {"2024-03-13\t15h30", "2024-03-14\t9h05", "2024-03-14\t10h"}});
  expect_in_order("date\ttime\thalf", {{"2024-03-14\t9:00\tAM", "2024-03-14\t11:00\tAM", "2024-03-14\t1:00\tPM"}});
  expect_in_order("time\ttime zone", {{"2024-03-14 10:00\tJST", "2024-03-14 02:00\tUTC", "2024-03-14 05:00\t+02:00"}});
}

TEST(EventOrder, TakesNoDurationForAMoment) {
  const std::string seconds = "case,activity,date,time\n1,a,20240313,35\n1,b,20240313,8\n1,c,20240314,12\n";
  expect_edges({{"case,activity,duration\n1,a,0:59\n1,b,0:10\n1,c,0:30\n", kInOrder},
                {"case,activity,order,time\n1,b,2,12.5\n1,a,1,30\n1,c,3,3\n", kInOrder},
                {seconds, kInOrder},
                {seconds, "a>c:1 b>a:1", {{"order-column", "time"}}}});
  expect_warnings({{seconds, "does not look like a time of day"},
                   {log_with("date", {"14.03", "02.04", "01.05"}), "as plain numbers"},
                   {"x,y,z\n1,a,2024-03-14\n1,b,2024-03-15\n", "[table=events]"}});
}

TEST(EventOrder, IsNotMisledByOtherTimes) {
  expect_in_order("birthday\tlogged",
                  {{"2010-05-01\t2024-03-13 15:00", "2010-05-01\t2024-03-14 09:00", "2010-05-01\t2024-03-14 10:00"}});
  expect_edges(
      {{"case,activity,date,time\n1,a,2024-03-13,35\n1,b,2024-03-13,8\n1,c,2024-03-13,12\n", kInOrder},
       {"case,activity,date,time spent\n1,a,2024-03-13,0:35\n1,b,2024-03-13,0:08\n1,c,2024-03-14,0:12\n", kInOrder}});
}

TEST(EventOrder, ReadsANewestFirstLogFromTheBottom) {
  const std::string log = "case,activity,time\n1,c,2024-03-14 9:01\n1,b,2024-03-14 9:00\n1,a,2024-03-14 9:00\n";
  const std::string each_in_a_minute =
      "case,activity,time\n2,b,14.3.24 9:01\n2,a,14.3.24 9:01\n1,b,14.3.24 9:00\n1,a,14.3.24 9:00\n";
  expect_edges({{log, kInOrder},
                {log, "a>c:1 b>a:1", {{"row-order", "oldest-first"}}},
                {each_in_a_minute, "a>b:2"},
                {"case,activity,date\n2,a,14.3.24\n2,b,14.3.24\n1,a,13.3.24\n1,b,13.3.24\n", "a>b:2"},
                {"case,activity\n1,b\n1,a\n", "a>b:1", {{"row-order", "newest-first"}}}});
  expect_warnings({{log, "[row-order=oldest-first]"}, {each_in_a_minute, "newest rows"}});
}

TEST(EventOrder, NeverPassesOverATimeInSilence) {
  expect_errors({{log_with("date", {"Jan 30", "Feb 2", "Mar 1"}), "is not a date"},
                 {log_with("time", {"morning", "noon", "night"}), "is not a date"},
                 {log_with("time", {"2024-03-14 9:00", "2024-03-14 10:00", "11:00"}), "line 3: \"11:00\""},
                 {log_with("step", {"A1", "B1", "B2"}) + "1\td\tB3\n", "is not a step number"}});
  expect_warnings(
      {{log_with("logged at (time)", {"morning", "noon", "night"}), "is ignored"},
       {log_with("date\ttime", {"Mon\t15:00", "Tue\t9:00", "Tue\t10:00"}), "\"date\" holds no dates"},
       {"case,activity,time\n1,a,23:50\n1,b,23:55\n1,c,0:10\n", "past midnight"},
       {log_with("time", {"2024-03-14 9:00 IST", "2024-03-14 9:00 UTC", "2024-03-14 10:00 UTC"}), "several zones"},
       {log_with("step\tdate", {"2\t2024-03-13", "1\t2024-03-14", "3\t2024-03-15"}), "[order-column=date]"},
       {log_with("due date\ttime\tsent date",
                 {"2024-04-02\t15:00\t2024-03-13", "2024-04-01\t9:00\t2024-03-14", "2024-04-01\t10:00\t2024-03-14"}),
        "[date-column=sent date]"}});
}

TEST(Lifecycle, RowsAddNoFalseEdgeWhateverTheirWords) {
  for (const std::string column : {"lifecycle:transition", "status", "Phase"}) {
    for (const auto& [opens, closes] : std::vector<std::pair<std::string, std::string>>{
             {"start", "complete"}, {"START", "END"}, {"begin", "finish"}, {"alku", "loppu"}, {"S", "E"}}) {
      std::string log = "case,activity," + column + "\n";
      for (const char* row : {"a+", "b+", "a-", "b-", "c+", "c-"})
        log += std::string("1,") + row[0] + "," + (row[1] == '+' ? opens : closes) + "\n";
      const Graph graph = read_text(log).graph;
      EXPECT_EQ(edges_of(graph), kInOrder) << log;
      EXPECT_TRUE(graph.loops.empty()) << log;
    }
  }
  expect_edges(
      {{"case,task,event type\n1,a,start\n1,b,start\n1,a,end\n1,b,end\n1,c,end\n", kInOrder},
       {"case,activity,lifecycle\n1,a,complete\n1,b,schedule\n1,b,start\n1,c,complete\n", kInOrder},
       {"case,activity,lifecycle\n1,a,go\n1,b,go\n1,a,won\n1,b,lost\n1,c,go\n1,c,won\n", kInOrder},
       {"case,activity,status\n1,a,started\n1,b,completed\n2,b,started\n2,c,completed\n",
        "Start>a:1 Start>b:1 a>b:1 b>c:1"},
       {"case,activity,lifecycle\n1,a,start\n1,b,start\n1,a,end\n", "a>b:1 b>a:1", {{"lifecycle-column", "none"}}}});
}

TEST(Events, KnowACaseCalledNaFromAMissingOne) {
  expect_edges(
      {{"case,activity\nMZ,a\nMZ,b\nNA,a\nNA,b\n", "a>b:2"}, {"case,activity\n1,a\n1,b\nNA,a\nNA,b\n", "a>b:1"}});
}

TEST(Events, NeedAColumnOfSteps) {
  expect_errors({{"case,date,time\n1,2024-03-13,9:00\n1,2024-03-14,9:00\n", "no column suits activity-column"}});
}

TEST(Events, TakeACaseOrAStepFromSeveralColumns) {
  const char* log = "student,task,action\ns1,t1,a\ns1,t1,b\ns1,t2,a\ns1,t2,c\n";
  expect_edges({{log, "a>b:1 a>c:1", {{"case-column", "student + task"}}},
                {log, "t1: a>t1: b:1 t1: b>t2: a:1 t2: a>t2: c:1", {{"activity-column", "task+action"}}}});
}

std::string xes_event(const std::string& name, const std::string& more = "") {
  return "<event><string key='concept:name' value='" + name + "'/>" + more + "</event>";
}

TEST(Xes, IsReadByItsSpecification) {
  for (const std::string key : {"CaseID", "case:concept:name", "step", "activity", "time", "lifecycle"}) {
    const auto with = [&](const char* value) { return "<string key='" + key + "' value='" + value + "'/>"; };
    EXPECT_EQ(edges_in("<log><trace>" + xes_event("a", with("9")) + xes_event("b", with("3")) +
                       xes_event("c", with("5")) + "</trace></log>"),
              kInOrder)
        << key;
  }
  expect_edges(
      {{"<log><classifier name='x' keys=\"'what now'\"/><trace><event><string key='who' value='x'/>"
        "<string key='what now' value='a'/></event><event><string key='what now' value='b'/></event></trace></log>",
        "a>b:1"}});
  expect_errors({{"<log><events/><objects/></log>", "object-centric"}});
}

TEST(Xes, WithManyKeysKeepsEachValueInItsPlace) {
  std::string log = "<log><trace>";
  for (int event = 0; event < 15'000; ++event) {
    const std::string key = std::to_string(event);
    log += xes_event(event % 2 == 0 ? "a" : "b", ("<int key='k" + key).append("' value='").append(key).append("'/>"));
  }
  log += "</trace></log>";
  // As a full grid these would be past the limit of cells.
  EXPECT_EQ(edges_in(log), "a>b:1 b>a:1");
  EXPECT_EQ(edges_in(log, {{"activity-column", "k7 + k12000"}}), "7>12000:1");
}

}  // namespace
}  // namespace graphfit
