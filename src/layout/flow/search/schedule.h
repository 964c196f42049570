#pragma once

#include <cstdint>

#include "layout/flow/search/appraisal.h"

namespace graphfit::flow {

/// How long one run spends on each stage. It follows the effort and what the page can hold, not the input.
struct Schedule {
  int plan_steps = 0;
  int order_steps = 0;
  /// In the units of Board::work: for each trial, and for the winner.
  int64_t trial_work = 0;
  int64_t final_work = 0;
  /// Further trials of the direction and channel that did best.
  int retries = 0;
  /// False where they would only leave room for fewer layers.
  bool tries_wider_channels = true;
};

Schedule schedule_for(const FlowGraph& graph, const Appraisal& appraisal);

int run_count_for(Effort effort);

}  // namespace graphfit::flow
