// The files in tests/first-release were written by release 1 of graphfit, from made-up data. They never change.
#include <gtest/gtest.h>

#include <fstream>
#include <nlohmann/json.hpp>
#include <sstream>

#include "engine/engine.h"
#include "engine/fit_plan.h"
#include "model/settings/table.h"

namespace graphfit {
namespace {

std::string fixture(const std::string& name) {
  std::ostringstream bytes;
  bytes << std::ifstream("tests/first-release/projects/" + name).rdbuf();
  return bytes.str();
}

Project opened(const std::string& bytes) { return load({{"old.graphfit", bytes}}); }

class FirstRelease : public ::testing::TestWithParam<std::string> {};

TEST_P(FirstRelease, OpensWithItsFigureAndItsSettingsAlsoAfterSaving) {
  const std::string bytes = fixture(GetParam() + ".graphfit");
  const Project project = opened(bytes);
  EXPECT_EQ(export_as(ExportFormat::kSvg, project), fixture(GetParam() + ".svg"));
  EXPECT_EQ(export_as(ExportFormat::kSvg, opened(export_as(ExportFormat::kProject, project))),
            fixture(GetParam() + ".svg"));
  const nlohmann::json settings = nlohmann::json::parse(bytes).at("settings");
  for (auto stored = settings.begin(); stored != settings.end(); ++stored) {
    EXPECT_EQ(find_setting(stored.key())->get(project.settings), stored->get<std::string>()) << stored.key();
  }
  EXPECT_FALSE(project.settings.style.continues_marks);
}

TEST_P(FirstRelease, KeepsItsDrawingForAMarkOnWhatIsShown) {
  const Project project = opened(fixture(GetParam() + ".graphfit"));
  Edits edits = project.edits;
  edits.highlights.vertices[project.drawing->vertices.front().id] = MarkColour::kRed;
  EXPECT_FALSE(edits_need_new_layout(project, edits));
}

INSTANTIATE_TEST_SUITE_P(Projects, FirstRelease,
                         ::testing::Values("network", "network-labelled", "network-short-caption", "flow",
                                           "flow-labelled", "tea"));

}  // namespace
}  // namespace graphfit
