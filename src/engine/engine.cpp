#include "engine/engine.h"

#include <atomic>
#include <future>
#include <thread>

#include "base/errors.h"
#include "engine/fit_plan.h"
#include "export/csv.h"
#include "export/drawing_json.h"
#include "export/svg.h"
#include "layout/layout.h"
#include "project/project_file.h"
#include "scene/build_scene.h"

namespace graphfit {
namespace {

Layout best_of_all_runs(const Problem& problem, int threads) {
  std::vector<Layout> layouts(run_count(problem));
  std::atomic<int> next_run = 0;
  const auto work = [&] {
    for (int run = next_run++; run < std::ssize(layouts); run = next_run++) layouts[run] = run_layout(problem, run);
  };
  if (threads == 0) threads = static_cast<int>(std::thread::hardware_concurrency());
  std::vector<std::future<void>> others;
  while (std::ssize(others) + 1 < std::min<std::ptrdiff_t>(threads, std::ssize(layouts))) {
    others.push_back(std::async(std::launch::async, work));
  }
  work();
  for (std::future<void>& other : others) other.get();
  return *std::max_element(layouts.begin(), layouts.end(),
                           [](const Layout& a, const Layout& b) { return a.merit < b.merit; });
}

}  // namespace

std::string_view version() { return GRAPHFIT_VERSION; }

Project load(std::vector<InputFile> files, const Settings& settings, const std::function<void(double)>& on_progress) {
  for (const InputFile& file : files) {
    if (!is_project_file(file.bytes)) continue;
    if (files.size() > 1) throw InputError(file.name + ": a project file holds its own graph. Open it alone.");
    return read_project(file.name, file.bytes);
  }
  const Mode mode = settings.layout.mode;
  const bool flow_wanted = mode == Mode::kFlow || (mode == Mode::kAuto && !settings.layout.start.empty());
  Imported imported = import_graph(std::move(files), settings.input, on_progress,
                                   flow_wanted ? UnstatedDirection::kDirected : UnstatedDirection::kUndirected);
  return {std::make_shared<const Graph>(std::move(imported.graph)), std::move(imported.report), settings, {}, nullptr};
}

Project fit(Project project, const FitOptions& options) {
  const FitPlan plan = plan_fit(project, options.resume);
  project.drawing = std::make_shared<const Drawing>(drawing_of(plan, best_of_all_runs(plan.problem, options.threads)));
  return project;
}

std::string export_as(ExportFormat format, const Project& project) {
  if (format == ExportFormat::kProject) return write_project(project);
  if (!project.drawing) throw UsageError("There is no drawing to export: fit the graph first.");
  if (format == ExportFormat::kDrawingJson) return write_drawing_json(project);
  if (format == ExportFormat::kEdgeCsv) return write_edge_csv(project);
  if (format == ExportFormat::kVertexCsv) return write_vertex_csv(*project.graph, *project.drawing, project.edits);
  return write_svg(build_scene(project));
}

}  // namespace graphfit
