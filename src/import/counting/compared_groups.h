#pragma once

#include "import/counting/count_graph.h"

namespace graphfit::importing {

/// Adds the graph of one group to the groups of `whole`, which has all its vertices. Where single steps were chosen, a
/// group can have an edge that the whole lacks. That is added, and weighs the most that any group gives it.
ComparedGroup& add_compared_group(CountedGraph& whole, const CountedGraph& part);

}  // namespace graphfit::importing
