#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "app/platform/job.h"
#include "engine/fit_plan.h"

namespace graphfit {

/// One fit, with its runs spread over Workers. It ends with the drawing that fit() gives, however many there are.
class Fitting {
 public:
  /// A sketch ends with the first valid layout instead.
  explicit Fitting(FitPlan plan, bool sketch = false);

  /// Takes in what the Workers have reported.
  void update();

  bool finished() const { return unfinished_ == 0; }
  const std::optional<std::string>& error() const { return error_; }
  /// From 0 to 1.
  double progress() const;
  double seconds_running() const { return browser::now() - started_; }

  /// The best so far, if it has changed since the last call; else null.
  std::shared_ptr<const Drawing> take_better_drawing();

 private:
  struct Run {
    std::unique_ptr<Job> job;
    std::optional<Layout> result{};
  };

  void consider(Layout layout);

  FitPlan plan_;
  std::vector<Run> runs_;
  int unfinished_ = 0;
  std::optional<Layout> best_;
  bool best_is_new_ = false;
  std::optional<std::string> error_;
  double started_ = browser::now();
};

}  // namespace graphfit
