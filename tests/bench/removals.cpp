// usage: bench_removals GRAPH [--SETTING VALUE]...
// Runs the paper's method on a network, and prints as JSON how many vertices and edges it removed for each cause.
#include <iostream>

#include "cli/files.h"
#include "engine/engine.h"
#include "engine/fit_plan.h"
#include "layout/network/paper/paper.h"
#include "model/settings/table.h"

int main(int argc, char** argv) {
  using namespace graphfit;
  try {
    if (argc % 2 != 0) throw std::runtime_error("usage: bench_removals GRAPH [--SETTING VALUE]...");
    Settings settings;
    for (int word = 2; word < argc; word += 2) {
      set_setting(settings, std::string_view(argv[word]).substr(2), argv[word + 1]);
    }
    const FitPlan plan = plan_fit(load({cli::read_file(argv[1])}, settings));
    const paper::Removals removed = paper::count_removals(plan.problem);
    const auto never_candidates = std::ssize(plan.project.graph->vertices) - std::ssize(plan.problem.vertices);
    std::cout << R"({"verticesByPreprocessing": )" << never_candidates + removed.vertices_by_preprocessing
              << R"(, "verticesByStress": )" << removed.vertices_by_stress << R"(, "verticesByWeight": )"
              << removed.vertices_by_weight << R"(, "edgesByStress": )" << removed.edges_by_stress
              << R"(, "edgesInRouting": )" << removed.edges_in_routing << "}\n";
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "bench_removals: " << error.what() << '\n';
    return 1;
  }
}
