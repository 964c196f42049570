#pragma once

#include <span>
#include <string>

#include "model/graph.h"

namespace graphfit {

/// The vertices' labels for use in a sentence: `"Ada"`, or `"Ada", "Alan", "Grace" and 4 more`.
std::string quoted_labels(const Graph& graph, std::span<const int> vertices);

inline std::string quoted_label(const Graph& graph, int vertex) { return quoted_labels(graph, {&vertex, 1}); }

}  // namespace graphfit
