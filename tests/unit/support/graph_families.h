#pragma once

#include <array>
#include <cstdint>

#include "layout/problem.h"

namespace graphfit::testing {

/// Simulated networks of the kinds that users bring.
enum class Family {
  /// Teams that write papers together: small cliques within groups, and whole numbers as weights.
  kCoauthors,
  /// Characters who share scenes: dense groups round a few leads, and weights with a long tail.
  kScenes,
  /// Traffic by the sizes of both ends: nearly all pairs of the heavy vertices are joined.
  kDense,
  /// A tree with hubs, and a few further edges.
  kTreeLike,
  /// A sparse graph with all weights equal.
  kUnweighted,
  /// Many separate parts and single vertices.
  kDisconnected,
};

inline constexpr std::array kFamilies = {Family::kCoauthors, Family::kScenes,     Family::kDense,
                                         Family::kTreeLike,  Family::kUnweighted, Family::kDisconnected};

/// With labels of the size of names at 10 pt.
Problem family_problem(Family family, uint64_t seed, int vertices, Size area);

}  // namespace graphfit::testing
