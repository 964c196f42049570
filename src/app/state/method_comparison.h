#pragma once

#include <array>
#include <optional>
#include <string>

#include "app/state/fitting.h"

namespace graphfit {

/// Fits one project by both methods, in the background.
class MethodComparison {
 public:
  explicit MethodComparison(const Project& project);

  void update();

  /// Whether its results still hold for this project, whichever method the project uses.
  bool is_about(const Project& project) const;
  /// Nothing while that method is still running.
  const std::optional<Summary>& result(Method method) const { return sides_[static_cast<int>(method)].result; }
  const std::optional<std::string>& error() const { return error_; }

 private:
  struct Side {
    std::optional<Fitting> fitting;
    std::optional<Summary> result;
  };

  Project project_;
  std::array<Side, 2> sides_;
  std::optional<std::string> error_;
};

}  // namespace graphfit
