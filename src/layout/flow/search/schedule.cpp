#include "layout/flow/search/schedule.h"

namespace graphfit::flow {
namespace {

// These reach most of the merit that the search can. `--effort best` takes eight times as much.
constexpr double kPlanStepsPerVertex = 70;
constexpr double kOrderStepsPerVertex = 10;
constexpr double kMostOrderSteps = 1600;
constexpr double kWorkPerVertex = 2500;
/// For each arc beyond a tree. The plan leaves little to mend in a tree, but knows nothing of crossings.
constexpr double kWorkPerFurtherArc = 15000;
/// Small maps are looked at closely, and are still fast with the work of this many further arcs.
constexpr double kWorkOfSmallMap = 150 * kWorkPerFurtherArc;
constexpr double kMostFactorForSmallMap = 4;
constexpr double kTrialShare = 0.07;
/// No more than this can be drawn readably.
constexpr int kMostArcsPerVertex = 3;
constexpr int kRetries = 2;
/// At normal effort. Larger maps gain little from retries or from more work, and take most of the time.
constexpr double kMostVerticesOfSmallMap = 100;
/// With fewer arcs for each vertex, a map is nearly a tree and needs few tracks.
constexpr double kLeastArcsForWiderChannels = 1.5;
/// Beyond so many, each gets less, so that a poster takes seconds.
constexpr int kMostVertices = 1500;

double scale_of(Effort effort) { return effort == Effort::kQuick ? 0.2 : effort == Effort::kBest ? 8 : 1; }

}  // namespace

Schedule schedule_for(const FlowGraph& graph, const Appraisal& appraisal) {
  const double scale = scale_of(graph.settings().layout.effort);
  const int vertices = std::min(appraisal.expected, kMostVertices);
  const int further_arcs = std::clamp(appraisal.expected_arcs - appraisal.expected, 0,
                                      std::min((kMostArcsPerVertex - 1) * vertices, kMostVertices));
  const double plain = kWorkPerVertex * vertices + kWorkPerFurtherArc * further_arcs;
  const bool is_large = appraisal.expected > (scale > 1 ? kMostVertices : kMostVerticesOfSmallMap);
  const double work = scale * (is_large ? plain : std::clamp(kWorkOfSmallMap, plain, kMostFactorForSmallMap * plain));
  const bool is_nearly_tree = appraisal.expected_arcs < kLeastArcsForWiderChannels * appraisal.expected;
  return {.plan_steps = static_cast<int>(scale * kPlanStepsPerVertex * vertices),
          .order_steps = static_cast<int>(scale * std::min(kMostOrderSteps, kOrderStepsPerVertex * vertices)),
          .trial_work = static_cast<int64_t>(kTrialShare * work),
          .final_work = static_cast<int64_t>(work),
          .retries = scale < 1 || is_large ? 0 : kRetries,
          .tries_wider_channels = !is_large || !is_nearly_tree || appraisal.may_fit_whole};
}

int run_count_for(Effort effort) { return effort == Effort::kQuick ? 1 : effort == Effort::kBest ? 4 : 2; }

}  // namespace graphfit::flow
