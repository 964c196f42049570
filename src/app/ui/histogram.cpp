#include "app/ui/histogram.h"

#include <algorithm>

namespace graphfit::ui {

std::optional<BarRange> histogram(const std::string& name, const ImRect& rect, const std::vector<Bar>& bars) {
  const Press press = pressable({.name = name, .rect = rect, .text = std::to_string(bars.size()) + " bars"});
  const float width = rect.GetWidth() / static_cast<float>(bars.size());
  const auto bar_at = [&](float x) {
    return static_cast<size_t>(ImClamp((x - rect.Min.x) / width, 0.0F, static_cast<float>(bars.size() - 1)));
  };
  // It lasts from the press to the release, which may come outside the rectangle.
  static BarRange dragged;
  const ImGuiIO& io = ImGui::GetIO();
  if (press.held && ImGui::IsMousePosValid()) {
    const size_t from = bar_at(io.MouseClickedPos[0].x);
    const size_t to = bar_at(io.MousePos.x);
    dragged = {std::min(from, to), std::max(from, to)};
  }
  const bool released = ImGui::IsItemDeactivated() && ImGui::IsMouseReleased(0);

  double highest = 1;
  for (const Bar& bar : bars) highest = std::max(highest, bar.count);
  ImRect rest = rect;
  for (size_t i = 0; i < bars.size(); ++i) {
    ImRect column = cut_left(rest, width);
    const bool selected = press.held || released ? i >= dragged.first && i <= dragged.last : bars[i].selected;
    if (selected) fill(column, theme().accent_wash);
    if (press.hovered && i == bar_at(io.MousePos.x)) {
      fill(column, theme().hover);
      tooltip(column, bars[i].words);
    }
    const float height = (rect.GetHeight() - 4) * static_cast<float>(bars[i].count / highest);
    const ImRect bar = inset(cut_bottom(column, std::max(height, 2.0F)), width > 5 ? 1 : 0, 0);
    if (bars[i].count > 0) fill(bar, selected ? theme().primary : theme().faint);
  }
  fill({rect.GetBL(), rect.Max + ImVec2(0, 1)}, theme().border);
  return released ? std::optional(dragged) : std::nullopt;
}

}  // namespace graphfit::ui
