#include "engine/engine.h"

#include <atomic>
#include <future>
#include <thread>

#include "base/errors.h"
#include "engine/fit_plan.h"
#include "engine/recount.h"
#include "export/csv.h"
#include "export/drawing_json.h"
#include "export/svg.h"
#include "import/counting/thesaurus.h"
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

/// Returns their merges.
std::vector<std::string> take_thesauri(std::vector<InputFile>& files) {
  const auto first = std::stable_partition(files.begin(), files.end(),
                                           [](const InputFile& file) { return !is_thesaurus(file.bytes); });
  if (first == files.begin() && !files.empty())
    throw InputError(first->name + " is a thesaurus. Open it together with the data whose names it merges.");
  std::vector<std::string> merges;
  for (auto file = first; file != files.end(); ++file)
    merges = merges_in_turn(merges, read_thesaurus(file->name, std::move(file->bytes)));
  files.erase(first, files.end());
  return merges;
}

}  // namespace

std::string_view version() { return GRAPHFIT_VERSION; }

Project load(std::vector<InputFile> files, const Settings& settings, const std::function<void(double)>& on_progress) {
  const std::vector<std::string> merges = take_thesauri(files);
  for (const InputFile& file : files) {
    if (!is_project_file(file.bytes)) continue;
    if (files.size() > 1) throw InputError(file.name + ": a project file holds its own graph. Open it alone.");
    Project project = read_project(file.name, file.bytes);
    if (merges.empty()) return project;
    project.settings.counting.merge = merges_in_turn(project.settings.counting.merge, merges);
    return recount(std::move(project));
  }
  Project project{nullptr, {}, settings, {}, nullptr};
  project.settings.counting.merge = merges_in_turn(merges, settings.counting.merge);
  const Mode mode = settings.layout.mode;
  const bool flow_wanted = mode == Mode::kFlow || (mode == Mode::kAuto && !settings.layout.start.empty());
  Imported imported = import_graph(std::move(files), settings.input, on_progress,
                                   flow_wanted ? UnstatedDirection::kDirected : UnstatedDirection::kUndirected,
                                   project.settings.counting);
  project.graph = std::make_shared<const Graph>(std::move(imported.graph));
  project.report = std::move(imported.report);
  project.records = std::make_shared<const Records>(std::move(imported.records));
  return project;
}

Project fit(Project project, const FitOptions& options) {
  const FitPlan plan = plan_fit(project, options.resume);
  project.drawing = std::make_shared<const Drawing>(drawing_of(plan, best_of_all_runs(plan.problem, options.threads)));
  return project;
}

std::string export_as(ExportFormat format, const Project& project) {
  if (format == ExportFormat::kProject) return write_project(part_to_save(project));
  if (!project.drawing) throw UsageError("There is no drawing to export: fit the graph first.");
  if (format == ExportFormat::kDrawingJson) return write_drawing_json(project);
  if (format == ExportFormat::kEdgeCsv) return write_edge_csv(project);
  if (format == ExportFormat::kVertexCsv) return write_vertex_csv(*project.graph, *project.drawing, project.edits);
  return write_svg(build_scene(project));
}

}  // namespace graphfit
