#include "app/state/method_comparison.h"

namespace graphfit {

MethodComparison::MethodComparison(const Project& project) : project_(project) {
  try {
    for (const Method method : {Method::kSearch, Method::kPaper}) {
      project_.settings.layout.method = method;
      sides_[static_cast<int>(method)].fitting.emplace(plan_fit(project_));
    }
  } catch (const std::exception& error) {
    error_ = error.what();
  }
}

void MethodComparison::update() {
  for (Side& side : sides_) {
    if (!side.fitting) continue;
    side.fitting->update();
    if (side.fitting->error()) error_ = side.fitting->error();
    if (side.fitting->finished()) side.result = side.fitting->take_better_drawing()->summary;
    if (error_ || side.result) side.fitting.reset();
  }
}

bool MethodComparison::is_about(const Project& project) const {
  Settings settings = project.settings;
  settings.layout.method = project_.settings.layout.method;
  settings.style.colour = project_.settings.style.colour;
  settings.style.palette = project_.settings.style.palette;
  return project.graph == project_.graph && project.edits == project_.edits && settings == project_.settings;
}

}  // namespace graphfit
