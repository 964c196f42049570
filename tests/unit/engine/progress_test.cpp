#include <gtest/gtest.h>

#include "projects.h"

namespace graphfit::testing {
namespace {

TEST(FitProgress, RisesToTheEndInSmallStepsAndChangesNothing) {
  std::vector<Edge> edges = chain(120);
  for (int i = 4; i < 120; ++i) edges.push_back({i / 3, i, 2});
  for (const bool flow : {false, true}) {
    for (const char* crossings : {"0.5", "any"}) {
      const Project project =
          project_of(numbered_graph(120, edges, flow), {{"page", "column"}, {"max-crossings", crossings}});
      std::vector<double> shares;
      const Project watched =
          fit(project, {.threads = 2, .on_progress = [&](double share) { shares.push_back(share); }});
      EXPECT_EQ(export_as(ExportFormat::kSvg, watched), export_as(ExportFormat::kSvg, fit(project)));
      ASSERT_GT(shares.size(), 20U);
      EXPECT_EQ(shares.front(), 0);
      EXPECT_EQ(shares.back(), 1);
      for (size_t i = 1; i < shares.size(); ++i) {
        EXPECT_GE(shares[i], shares[i - 1]);
        EXPECT_LT(shares[i] - shares[i - 1], 0.4) << flow << crossings;
      }
    }
  }
}

}  // namespace
}  // namespace graphfit::testing
