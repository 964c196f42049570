#include <cmath>

#include "app/panels/panels.h"
#include "text/measure.h"

namespace graphfit {
namespace {

using namespace ui;

constexpr float kColumnWidth = 2;

void draw_key(ImRect& rest, std::string_view title, ImU32 colour) {
  text(cut_right(rest, text_width(title, small()), 5), title, small());
  fill(centred(cut_right(rest, 8, 10), 8, 8), colour, 2);
}

}  // namespace

void draw_weight_plot(const Figure& figure, const GraphIndex& index, const ImRect& rect) {
  const ImU32 left_out = faded(theme().faint, 0.8F);
  const Font axis_font = {theme().muted, Face::kRegular, 11};
  ImRect plot = rect;
  ImRect heading = cut_top(plot, 20, 8);
  draw_key(heading, "left out", left_out);
  draw_key(heading, "shown", theme().accent);
  text(heading, "Weight by rank", strong());
  const ImRect axis = cut_bottom(plot, 16, 2);
  record("weight-plot", plot, "Weight by rank");

  // Ranks are on a logarithmic scale, or the shown part of a large graph would be a sliver.
  const int count = static_cast<int>(index.by_rank.size());
  const double pixels_per_log = plot.GetWidth() / std::log(count + 1.0);
  const auto rank_at = [&](float x) { return std::min(count - 1, static_cast<int>(std::exp(x / pixels_per_log)) - 1); };
  std::vector<int> shown_ranks;
  for (const DrawnVertex& vertex : figure.drawing().vertices) shown_ranks.push_back(index.rank[vertex.vertex]);
  std::sort(shown_ranks.begin(), shown_ranks.end());
  const auto shown_before = [&](int rank) { return std::lower_bound(shown_ranks.begin(), shown_ranks.end(), rank); };
  const auto weight_at = [&](int rank) { return index.graph->vertices[index.by_rank[rank]].weight; };

  for (ImRect rest = plot; rest.GetWidth() >= kColumnWidth;) {
    ImRect column = cut_left(rest, kColumnWidth);
    const int first = rank_at(column.Min.x - plot.Min.x);
    const int end = std::max(first + 1, rank_at(column.Max.x - plot.Min.x));
    const double share = weight_at(0) > 0 ? weight_at(first) / weight_at(0) : 0;
    ImRect bar = cut_bottom(column, std::max(2.0F, static_cast<float>(share) * plot.GetHeight()));
    const float shown = static_cast<float>(shown_before(end) - shown_before(first)) / static_cast<float>(end - first);
    fill(cut_bottom(bar, bar.GetHeight() * shown), theme().accent);
    fill(bar, left_out);
  }
  for (int64_t rank = 1; rank <= count; rank *= 10) {
    const std::string label = rank < 1000 ? std::to_string(rank) : std::to_string(rank / 1000) + "k";
    const float x = std::min(axis.Min.x + static_cast<float>(std::log(rank) * pixels_per_log),
                             axis.Max.x - text_width(label, axis_font));
    text({x, axis.Min.y, axis.Max.x, axis.Max.y}, label, axis_font);
  }
  constexpr float kLabelWidth = 110;
  if (weight_at(rank_at(plot.GetWidth() - kLabelWidth)) < weight_at(0) * 0.7) {
    text(cut_top(plot, 14), "heaviest " + format_weight(weight_at(0)), axis_font, Align::kRight);
  }
}

}  // namespace graphfit
