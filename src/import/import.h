#pragma once

#include <functional>
#include <string>
#include <vector>

#include "model/import_report.h"
#include "model/records.h"
#include "model/settings/counting_settings.h"
#include "model/settings/input_settings.h"

namespace graphfit {

struct InputFile {
  std::string name;
  std::string bytes;
};

struct Imported {
  Graph graph;
  ImportReport report;
  /// What the graph was counted from.
  Records records{};
};

/// How to read edges whose direction neither the files nor the settings state. A flow wants them directed.
enum class UnstatedDirection { kUndirected, kDirected };

/// Reads the files as one graph with at least one vertex, or throws InputError; UsageError if a setting names a column
/// that is not there, or a filter leaves nothing. `on_progress` gets 0 to 1.
Imported import_graph(std::vector<InputFile> files, const InputSettings& settings,
                      const std::function<void(double)>& on_progress = {},
                      UnstatedDirection unstated = UnstatedDirection::kUndirected,
                      const CountingSettings& counting = {});

}  // namespace graphfit
