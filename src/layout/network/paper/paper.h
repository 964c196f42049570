#pragma once

#include "layout/problem.h"

namespace graphfit::paper {

/// The paper's algorithm for general graphs (its section 2 and Algorithm 1).
Layout lay_out_network(const Problem& problem, const RunWatcher& watcher);

}  // namespace graphfit::paper
