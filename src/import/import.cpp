#include "import/import.h"

#include <algorithm>
#include <deque>
#include <new>

#include "base/errors.h"
#include "import/formats/formats.h"
#include "import/limits.h"
#include "import/raw/assemble.h"
#include "import/tables/read_tables.h"
#include "import/tables/similar_names.h"
#include "import/text/decode.h"
#include "import/text/words.h"

namespace graphfit {
namespace importing {
namespace {

/// The share of the time that passes before the files are assembled.
constexpr double kReadingShare = 0.9;

double checked_size(const std::vector<InputFile>& files) {
  if (files.empty()) throw InputError("There is no file to read.");
  uint64_t bytes = 0;
  for (const InputFile& file : files) {
    bytes += file.bytes.size();
    if (bytes <= kMostBytes) continue;
    throw InputError(valid_utf8(file.name) + ": the input is past the limit of " + counted(kMostBytes, "byte") +
                     ". Export less, or save it as a CSV edge list, which is smaller.");
  }
  return static_cast<double>(bytes);
}

Imported read_files(std::vector<InputFile> files, const InputSettings& settings,
                    const std::function<void(double)>& on_progress, Direction unstated) {
  const double all_bytes = checked_size(files);
  double done = 0;
  Report report(settings);
  std::deque<Source> sources;
  std::vector<RawGraph> graphs;
  std::vector<Table> tables;
  for (InputFile& file : files) {
    const std::string name = valid_utf8(file.name);
    const double share = kReadingShare * static_cast<double>(file.bytes.size()) / all_bytes;
    const auto advance = [&done, &on_progress, share](double step) {
      if (on_progress) on_progress(done += step * share);
    };
    report.add_file(name);
    Source& source = sources.emplace_back(name, decode(name, std::move(file.bytes), report), advance);
    Content content = detect_format(source)(source, report);
    source.release_text();
    if (auto* graph = std::get_if<RawGraph>(&content)) graphs.emplace_back(std::move(*graph)).has_plain_numbers = true;
    if (auto* table = std::get_if<Table>(&content)) tables.push_back(std::move(*table));
  }
  read_tables(std::move(tables), graphs, report);
  if (on_progress) on_progress(std::max(done, kReadingShare));
  Graph graph = assemble(std::move(graphs), unstated, report);
  warn_of_similar_names(graph, report);
  if (on_progress) on_progress(1);
  return {std::move(graph), report.finish()};
}

}  // namespace
}  // namespace importing

Imported import_graph(std::vector<InputFile> files, const InputSettings& settings,
                      const std::function<void(double)>& on_progress, UnstatedDirection unstated) {
  using importing::Direction;
  const std::string name = files.empty() ? "" : importing::valid_utf8(files.front().name);
  try {
    return importing::read_files(
        std::move(files), settings, on_progress,
        unstated == UnstatedDirection::kDirected ? Direction::kDirected : Direction::kUndirected);
  } catch (const std::bad_alloc&) {
    throw InputError(
        name +
        ": there is not enough memory to read this. Export less, or save it as a CSV edge list, which is smaller.");
  }
}

}  // namespace graphfit
