#pragma once

#include <string>
#include <vector>

namespace graphfit {

/// What was read for one input setting, and what else the files offer for it.
struct ImportChoice {
  /// The setting's name, such as `edge-weight`.
  std::string setting;
  std::string chosen;
  std::vector<std::string> options;
  bool operator==(const ImportChoice&) const = default;
};

/// What the readers understood, for the user to check.
struct ImportReport {
  std::vector<std::string> files;
  /// Such as "GraphML" or "CSV edge list".
  std::string format;
  std::vector<ImportChoice> choices;
  /// Whole sentences: what was merged, dropped, derived or guessed.
  std::vector<std::string> notes;
  bool operator==(const ImportReport&) const = default;
};

}  // namespace graphfit
