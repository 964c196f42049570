#pragma once

#include <cstddef>

/// Input past these is refused, which bounds time and memory. docs/input-formats.md states them.
namespace graphfit::importing {

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
inline constexpr size_t kMillion = 2'000;  // so that small inputs reach the limits
#else
inline constexpr size_t kMillion = 1'000'000;
#endif

/// Of all files together, and again of all that is unpacked. It lets 32 bits hold any offset.
inline constexpr size_t kMostBytes = 500 * kMillion;
inline constexpr size_t kMostVertices = 5 * kMillion;
/// Before parallel edges are summed.
inline constexpr size_t kMostEdges = 10 * kMillion;
inline constexpr size_t kMostRows = 10 * kMillion;
/// Cells of a table, or attribute values of a graph file.
inline constexpr size_t kMostValues = 100 * kMillion;
/// Tags and attributes of an XML file, which is held as a tree.
inline constexpr size_t kMostMarkup = 30 * kMillion;
inline constexpr size_t kMostColumns = 20'000;
inline constexpr size_t kMostNesting = 100;
/// Archives one inside another; a workbook is one.
inline constexpr size_t kMostWrappings = 3;
/// Of an id or a label, in bytes.
inline constexpr size_t kLongestLabel = 10'000;
/// In bytes.
inline constexpr size_t kLongestCell = 8 * kMillion;
inline constexpr size_t kLargestGroup = 2'000;
/// Leaves room to sum and square weights.
inline constexpr double kHeaviestWeight = 1e100;

}  // namespace graphfit::importing
