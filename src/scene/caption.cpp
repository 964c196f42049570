#include "scene/caption.h"

#include "base/numbers.h"

namespace graphfit {
namespace {

std::string counted(int count, std::string_view one, std::string_view many) {
  return format_grouped(count) + " " + std::string(count == 1 ? one : many);
}

std::string part(const Share& share, std::string_view one, std::string_view many) {
  return format_grouped(share.shown) + " of " + counted(share.total, one, many);
}

}  // namespace

std::string format_percent(const Share& share) {
  const double value = 100 * share.of_weight();
  if (value > 0 && value < 0.05) return "<0.1%";
  if (value >= 99.5 && share.shown < share.total && share.shown_weight < share.total_weight) return ">99%";
  return format_number(value, value < 1 ? 1 : 0) + "%";
}

std::string caption(const Summary& summary) {
  const Share& edges = summary.edges;
  std::string text = "Showing " + part(summary.vertices, "vertex", "vertices") + " (" +
                     format_percent(summary.vertices) + " of weight) and " + part(edges, "edge", "edges");
  if (edges.total > 0) text += " (" + format_percent(edges) + ")";
  if (summary.hidden_edges > 0) {
    text += "; " + counted(summary.hidden_edges, "edge between shown vertices is", "edges between shown vertices are") +
            " hidden";
  }
  return text + ".";
}

std::string short_caption(const Summary& summary) {
  return part(summary.vertices, "vertex", "vertices") + ", " + part(summary.edges, "edge", "edges") + ".";
}

}  // namespace graphfit
