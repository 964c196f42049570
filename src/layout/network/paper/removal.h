#pragma once

#include "layout/network/paper/equilibrium.h"

namespace graphfit::paper {

/// The mean gap between the ends of a link; zero without links.
double average_edge_length(const Sketch& sketch);

/// The body of Algorithm 1's inner loop, for up to `count` removals: the edges of highest stress if edges are on
/// average longer than c_len l_unit and cross too often, and else the vertices of highest stress. Must-show vertices
/// stay. Returns whether anything was removed.
bool remove_most_stressed(Sketch& sketch, const ForceField& field, const Box& frame, const LayoutSettings& settings,
                          int count);

/// Algorithm 1's inner loop, with a short relaxation after each removal. Pairs that are still crowded after `rounds`
/// of that are nudged apart, and where that fails the lighter vertex goes.
void remove_until_spacious(Sketch& sketch, const ForceField& field, const Box& frame, const LayoutSettings& settings,
                           int rounds);

}  // namespace graphfit::paper
