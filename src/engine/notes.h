#pragma once

#include <span>
#include <string>
#include <string_view>

#include "model/graph.h"

namespace graphfit {

/// The vertices' labels for use in a sentence: `"Ada"`, or `"Ada", "Alan", "Grace" and 4 more`.
std::string quoted_labels(const Graph& graph, std::span<const int> vertices);

inline std::string quoted_label(const Graph& graph, int vertex) { return quoted_labels(graph, {&vertex, 1}); }

inline constexpr std::string_view kBareTexNote =
    "Many labels are TeX without dollar signs. Set math to all to typeset them.";
/// Ends the note on shown names that may be one.
inline constexpr std::string_view kMergeAdvice = "Merge them if so.";

/// Whether over a fifth of the first 100 of these vertices have labels in TeX without dollar signs.
bool has_much_bare_tex(const Graph& graph, std::span<const int> vertices);

}  // namespace graphfit
