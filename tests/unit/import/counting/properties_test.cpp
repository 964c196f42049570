// Filtering and merging the records must give what editing the file would.

#include <functional>

#include "base/random.h"
#include "counting.h"
#include "import/counting/matching.h"
#include "import/counting/selection.h"
#include "import/counting/summaries.h"

namespace graphfit {
namespace {

struct SimulatedRecord {
  std::vector<int> names;
  int year = 0;
};

std::vector<SimulatedRecord> simulated_records(Random& random) {
  std::vector<SimulatedRecord> records(4 + random.below(10));
  for (size_t index = 0; index < records.size(); ++index) {
    for (int count = 2 + random.below(4); count > 0; --count) records[index].names.push_back(random.below(7));
    records[index].year = index < 2 ? 1998 + 3 * static_cast<int>(index) : 1998 + random.below(4);
  }
  return records;
}

std::string as_table(const std::vector<SimulatedRecord>& records, const std::string& kind) {
  std::string text = kind == "events"   ? "case,activity,time,year\n"
                     : kind == "edges"  ? "source,target,year\n"
                     : kind == "groups" ? "authors,year\n"
                                        : "path,year\n";
  for (size_t index = 0; index < records.size(); ++index) {
    const auto& [names, year] = records[index];
    const auto name = [&names = names](size_t at) { return "n" + std::to_string(names[at]); };
    const std::string end = "," + std::to_string(year) + "\n";
    if (kind == "edges") text.append(name(0)).append(",").append(name(1)).append(end);
    for (size_t at = 0; at < names.size() && kind != "edges"; ++at) {
      if (kind == "events") {
        text.append(std::to_string(index))
            .append(",")
            .append(name(at))
            .append(",2024-01-01 10:")
            .append(std::to_string(10 + at * at))
            .append(end);
      } else {
        text.append(name(at)).append(at + 1 == names.size() ? end : kind == "groups" ? ";" : " > ");
      }
    }
  }
  return text;
}

/// All that does not depend on the order of the vertices.
std::string counts_of(const Graph& graph) {
  std::vector<std::string> facts;
  for (size_t index = 0; index < graph.vertices.size(); ++index) {
    for (const std::vector<double>* values : {&graph.loops, &graph.ends}) {
      if (!values->empty())
        facts.push_back(graph.vertices[index].id + (values == &graph.loops ? " loop " : " end ") +
                        format_exact((*values)[index]));
    }
  }
  for (size_t index = 0; index < graph.seconds.size(); ++index)
    facts.push_back(graph.vertices[graph.edges[index].source].id + graph.vertices[graph.edges[index].target].id +
                    format_exact(graph.seconds[index]));
  std::sort(facts.begin(), facts.end());
  return vertices_of(graph) + edges_of(graph) + testing::PrintToString(facts);
}

void for_each_simulation(const std::function<void(std::vector<SimulatedRecord>, const std::string&)>& check) {
  for (int seed = 0; seed < 12; ++seed) {
    for (const std::string kind : {"groups", "events", "traces", "edges"}) {
      Random random(seed);
      SCOPED_TRACE(kind + " " + std::to_string(seed));
      check(simulated_records(random), kind);
    }
  }
}

Graph graph_of_records(const std::vector<SimulatedRecord>& records, const std::string& kind, Flags flags = {}) {
  flags.emplace_back("table", kind);
  flags.emplace_back("separator", "comma");
  return read_text(as_table(records, kind), flags).graph;
}

TEST(CountingProperties, AFilterIsLikeDeletingRows) {
  for_each_simulation([](std::vector<SimulatedRecord> records, const std::string& kind) {
    const Graph filtered = graph_of_records(records, kind, {{"where", "year>=2000"}});
    std::erase_if(records, [](const SimulatedRecord& record) { return record.year < 2000; });
    EXPECT_EQ(counts_of(filtered), counts_of(graph_of_records(records, kind)));
  });
}

TEST(CountingProperties, AMergeIsLikeReplacingNames) {
  for_each_simulation([](std::vector<SimulatedRecord> records, const std::string& kind) {
    const Graph merged = graph_of_records(records, kind, {{"merge", "n1=n2\nn2=n3\nn4=n9"}, {"fractional", "on"}});
    for (SimulatedRecord& record : records) {
      for (int& name : record.names) name = name == 1 || name == 2 ? 3 : name == 4 ? 9 : name;
    }
    EXPECT_EQ(counts_of(merged), counts_of(graph_of_records(records, kind, {{"fractional", "on"}})));
  });
}

TEST(CountingProperties, GroupsThatPartTheRecordsAddUpToTheWhole) {
  for_each_simulation([](const std::vector<SimulatedRecord>& records, const std::string& kind) {
    const Graph graph = graph_of_records(records, kind, {{"compare", "year<2000\nyear>=2000"}});
    EXPECT_EQ(counts_of(graph), counts_of(graph_of_records(records, kind)));
    EXPECT_EQ(graph.groups.at(0).size + graph.groups.at(1).size, records.size());
    for (size_t edge = 0; edge < graph.edges.size(); ++edge)
      EXPECT_EQ(graph.groups[0].edge_weights.at(edge) + graph.groups[1].edge_weights.at(edge),
                graph.edges[edge].weight);
  });
}

TEST(CountingProperties, EachBarAndEachValueKeepsWhatItCounts) {
  using namespace importing;
  Random random(3);
  std::string text = "case,activity,whole,real,tiny,day,hour,year,tags\n";
  const auto two_digits = [&](int below) { return std::to_string(101 + random.below(below)).substr(1); };
  for (int row = 0; row < 60; ++row) {
    const std::vector<std::string> cells = {std::to_string(row / 3),
                                            "s" + std::to_string(random.below(4)),
                                            std::to_string(random.below(900) - 300),
                                            format_number(random.between(-3, 7), 2),
                                            row % 7 == 0 ? "NA" : format_exact(random.below(50) * 1e-5),
                                            "2023-" + two_digits(4) + "-15",
                                            "2023-05-01 " + two_digits(22) + ":59:59",
                                            "15.03.19" + two_digits(98),
                                            row % 2 == 0 ? "x; Y" : "y"};
    for (const std::string& cell : cells) text.append(cell).append(&cell == &cells.back() ? "\n" : ",");
  }
  const Records records =
      read_text(text, {{"table", "events"}, {"order-column", "none"}, {"date-column", "none"}}).records;
  const Naming naming(records, {});
  size_t columns_with_bars = 0;
  for (const RecordColumn& column : records.columns) {
    if (!can_be_asked(column) || column.of == RecordColumn::Of::kVertices) continue;
    const ColumnSummary summary = summary_of(records, naming, column);
    const auto kept_by = [&](const Condition& condition) {
      return size_of(selected_by(condition, records, naming, CountingSettings::WhereKeeps::kCases), records, naming);
    };
    EXPECT_LE(std::ssize(summary.bins), ColumnSummary::kMostBins);
    columns_with_bars += summary.bins.size() > 5 ? 1 : 0;
    for (const ValueBin& bin : summary.bins)
      EXPECT_EQ(kept_by({column.name, Condition::Test::kBetween, {bin.from, bin.to}}), bin.count)
          << column.name << " " << bin.from;
    for (const ValueCount& value : summary.values)
      EXPECT_EQ(kept_by({column.name, Condition::Test::kIs, {value.value}}), value.count)
          << column.name << " " << value.value;
    EXPECT_EQ(kept_by({column.name, Condition::Test::kIs, {""}}), summary.empty) << column.name;
  }
  EXPECT_EQ(columns_with_bars, 7U);
}

}  // namespace
}  // namespace graphfit
