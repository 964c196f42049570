#pragma once

#include <span>
#include <vector>

#include "model/overview.h"
#include "model/records.h"

namespace graphfit::importing {

/// Pairs among these vertices that are likely one, heaviest first. No vertex is the variant of two. People with
/// different ids are never paired, nor by initials or a short form if they share a paper. Initials that fit several
/// people are paired with none.
std::vector<LikelyVariant> likely_variants(const Graph& graph, std::span<const int> vertices, const Records* records);

}  // namespace graphfit::importing
