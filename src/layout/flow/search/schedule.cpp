#include "layout/flow/search/schedule.h"

namespace graphfit::flow {
namespace {

constexpr double kPlanStepsPerVertex = 110;
constexpr double kOrderSteps = 1500;
/// For each vertex and arc that is expected on the page.
constexpr double kWorkPerElement = 14000;
constexpr double kTrialShare = 0.07;
/// No more than this can be drawn readably.
constexpr int kMostArcsPerVertex = 5;
constexpr int kRematches = 2;
/// Beyond so many, each gets less, so that a poster takes seconds.
constexpr double kMostVertices = 1500;
constexpr double kMostElements = 4000;

double scale_of(Effort effort) { return effort == Effort::kQuick ? 0.2 : effort == Effort::kBest ? 8 : 1; }

}  // namespace

Schedule schedule_for(const FlowGraph& graph, const Appraisal& appraisal) {
  const double scale = scale_of(graph.settings().layout.effort);
  const double vertices = std::min<double>(appraisal.expected, kMostVertices);
  const int arcs = std::min(appraisal.expected_arcs, kMostArcsPerVertex * appraisal.expected);
  const double elements = std::min<double>(appraisal.expected + arcs, kMostElements);
  // Steps are cheaper on a small board, so it needs less work for each element.
  const double work = scale * kWorkPerElement * elements * std::min(1.0, 0.3 + elements / 100);
  return {static_cast<int>(scale * kPlanStepsPerVertex * vertices),
          static_cast<int>(scale * std::min<double>(kOrderSteps, 10 * vertices)),
          static_cast<int64_t>(kTrialShare * work), static_cast<int64_t>(work),
          scale < 1 || appraisal.expected > kMostVertices ? 0 : kRematches};
}

int run_count_for(Effort effort) { return effort == Effort::kQuick ? 1 : effort == Effort::kBest ? 4 : 2; }

}  // namespace graphfit::flow
