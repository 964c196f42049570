#pragma once

#include <string>
#include <vector>

#include "model/overview.h"
#include "model/project.h"

namespace graphfit {

/// The Merge panel's lists. They can be long, so each is computed again only when what it depends on changes.
class MergeLists {
 public:
  /// The suggestions that the user has neither accepted nor refused, heaviest first. `merges` may be ahead of the
  /// project's.
  const std::vector<LikelyVariant>& suggestions(const Project& project, const std::vector<std::string>& merges);
  /// For each line of `merges`: "L. Euler → Leonhard Euler", with labels in place of ids.
  const std::vector<std::string>& in_words(const Project& project, const std::vector<std::string>& merges);

 private:
  void update(const Project& project, const std::vector<std::string>& merges);

  Project project_;
  std::vector<std::string> merges_;
  std::vector<LikelyVariant> suggestions_;
  std::vector<std::string> words_;
};

}  // namespace graphfit
