#include <gmock/gmock.h>

#include "engine/engine.h"
#include "engine/fit_plan.h"
#include "engine/projects.h"

namespace graphfit {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

/// Two strong pairs and a weak edge between them.
Project dumbbell() { return testing::project_of(testing::numbered_graph(4, {{0, 1, 5}, {2, 3, 5}, {1, 2, 1}})); }

std::vector<std::string> notes_of(const Project& project) { return fit(project).drawing->notes; }

TEST(BrokenPromises, NothingIsSaidWhereTheyHold) { EXPECT_THAT(notes_of(dumbbell()), IsEmpty()); }

TEST(BrokenPromises, ALeastWeightThatCutsOffAPartIsNamed) {
  Project project = dumbbell();
  project.settings.detail.min_edge_weight = 2;
  EXPECT_THAT(notes_of(project), ElementsAre(AllOf(HasSubstr("1 part looks cut off"), HasSubstr("least edge weight"))));
}

TEST(BrokenPromises, TooFewEdgesForTheVerticesAskedForAreNamed) {
  Project project = dumbbell();
  project.settings.detail = {.max_vertices = 4, .max_edges = 1};
  EXPECT_THAT(notes_of(project),
              ElementsAre(AllOf(HasSubstr("2 vertices lack their strongest tie"), HasSubstr("allow more edges"))));
}

TEST(BrokenPromises, PinsThatForceAForbiddenCrossingAreNamed) {
  Project project = testing::project_of(testing::numbered_graph(4, {{0, 1, 1}, {2, 3, 1}}));
  project.settings.layout.max_crossings = 0;
  const Box area = plan_fit(project).problem.area;
  const Size size = plan_fit(project).problem.vertices[0].size;
  const std::vector<Point> corners = {{0, 0}, {1e4, 1e4}, {0, 1e4}, {1e4, 0}};
  for (int vertex = 0; vertex < 4; ++vertex)
    project.edits.pinned[project.graph->vertices[vertex].id] = pushed_into(area, corners[vertex], size);
  EXPECT_THAT(notes_of(project), ElementsAre(AllOf(HasSubstr("release pins"), HasSubstr("allow more crossings"))));
}

TEST(BrokenPromises, AFlowNamesTheWishThatHidesAWayOn) {
  Project project = testing::project_of(testing::numbered_graph(3, {{0, 1, 9}, {0, 2, 8}, {1, 2, 1}}, true));
  EXPECT_THAT(notes_of(project), IsEmpty());
  project.settings.detail.min_edge_weight = 2;
  EXPECT_THAT(notes_of(project), ElementsAre(AllOf(HasSubstr("1 heaviest way"), HasSubstr("least edge weight"))));
}

TEST(BrokenPromises, MoreVerticesThanFitAreOwnedUpTo) {
  Project project = testing::project_of(testing::numbered_graph(2000, {}));
  project.settings.detail.max_vertices = 1500;
  EXPECT_THAT(notes_of(project), ElementsAre(HasSubstr("of the 1,500 vertices that were asked for")));
}

}  // namespace
}  // namespace graphfit
