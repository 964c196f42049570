// usage: bench_recount FILE CONDITION
// Prints as JSON the seconds for the page's two jobs: reading the file, and changing the filter afterwards.
#include "engine/recount.h"

#include <chrono>
#include <iostream>

#include "cli/files.h"
#include "engine/engine.h"
#include "engine/wire.h"

int main(int argc, char** argv) {
  using namespace graphfit;
  using Clock = std::chrono::steady_clock;
  try {
    if (argc != 3) throw std::runtime_error("usage: bench_recount FILE CONDITION");
    const auto with_overview = [](Project project) {
      project.overview = std::make_shared<const Overview>(overview_of(project));
      return project;
    };
    const Clock::time_point began = Clock::now();
    Project project = wire::decode_project(wire::encode(with_overview(load({cli::read_file(argv[1])}))));
    const Clock::time_point read = Clock::now();
    project.settings.counting.where = {argv[2]};
    const std::string request = wire::encode(project);
    const Clock::time_point sent = Clock::now();
    Project answer = with_overview(recount(wire::decode_project(request)));
    answer.records = nullptr;
    const std::string bytes = wire::encode(answer);
    const Clock::time_point answered = Clock::now();
    project = wire::decode_project(bytes);
    const Clock::time_point ended = Clock::now();
    const auto seconds = [](Clock::duration time) { return std::chrono::duration<double>(time).count(); };
    std::cout << R"({"reading": )" << seconds(read - began) << R"(, "filtering": )" << seconds(ended - read)
              << R"(, "onPageThread": )" << seconds(sent - read + (ended - answered)) << "}\n";
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "bench_recount: " << error.what() << '\n';
    return 1;
  }
}
