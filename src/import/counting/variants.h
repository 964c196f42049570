#pragma once

#include <span>
#include <vector>

#include "model/overview.h"
#include "model/records.h"

namespace graphfit::importing {

/// Pairs among these vertices that are likely one, heaviest first. No vertex is the variant of two. People who share a
/// paper, or whom the records give different ids, are two; and initials that fit several people fit none.
std::vector<LikelyVariant> likely_variants(const Graph& graph, std::span<const int> vertices, const Records* records);

}  // namespace graphfit::importing
