#include "app/state/sample_figure.h"

#include "engine/fit_plan.h"
#include "engine/wire.h"

namespace graphfit {

std::shared_ptr<const Figure> sample_figure() {
  Graph graph{true,
              0,
              {{"a", "The quick brown fox", 3}, {"b", "jumps over the lazy dog, 0123456789 times", 1}},
              {{0, 1, 1}},
              {}};
  Project project;
  project.graph = std::make_shared<const Graph>(std::move(graph));
  project = wire::decode_project(wire::encode(project));
  const FitPlan plan = plan_fit(project);
  wire::encode(plan.problem);

  Path path{{200, 107}, {}};
  path.cubic_to({200, 150}, {300, 150}, {300, 187});
  const Layout layout{{{0, {200, 100}}, {1, {300, 200}}}, {{0, 1, 1, path}}};
  project.drawing = std::make_shared<const Drawing>(drawing_of(plan, wire::decode_layout(wire::encode(layout))));
  return std::make_shared<const Figure>(std::move(project));
}

}  // namespace graphfit
