#pragma once

namespace graphfit {

enum class EdgeStyle { kCurved, kOrthogonal, kOrthogonalShared };

/// The alternatives in the phases of the layered algorithm.
struct FlowSettings {
  EdgeStyle edges = EdgeStyle::kCurved;
  bool operator==(const FlowSettings&) const = default;
};

}  // namespace graphfit
