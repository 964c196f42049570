#include "app/panels/panels.h"

namespace graphfit {
namespace {

using namespace ui;

struct TabWords {
  Tab tab;
  const char* name;
  const char* title;
};

constexpr TabWords kTabs[] = {{Tab::kLayout, "tab=layout", "Layout"},
                              {Tab::kStyle, "tab=style", "Style"},
                              {Tab::kVertices, "tab=vertices", "Vertices"},
                              {Tab::kData, "tab=data", "Data"}};

void draw_tabs(Frame& frame, const ImRect& rect) {
  View& view = frame.view;
  const bool folded = frame.narrow && view.panel_folded;
  fill({rect.Min.x, rect.Max.y - 1, rect.Max.x, rect.Max.y}, theme().border);
  ImRect rest = inset(rect, 6, 0);
  const ImRect fold = frame.narrow ? middle(cut_right(rest, 40), 36) : ImRect();
  for (const TabWords& words : kTabs) {
    const ImRect tab = cut_left(rest, text_width(words.title, medium()) + 20, 4);
    const Press press =
        pressable({.name = words.name, .rect = inset(tab, 0, 5), .text = words.title, .tab_stop = true});
    const bool current = view.tab == words.tab && !folded;
    text(tab, words.title, medium(current || press.hovered ? theme().text : theme().muted), Align::kCentre);
    if (current) fill({tab.Min.x + 10, tab.Max.y - 2, tab.Max.x - 10, tab.Max.y}, theme().accent);
    if (!press.pressed) continue;
    view.tab = words.tab;
    view.panel_folded = false;
  }
  const Button look = {"", folded ? icon::kUp : icon::kDown, Button::Kind::kQuiet,
                       folded ? "Show the panel" : "Hide the panel"};
  if (frame.narrow && button("fold", fold, look)) view.panel_folded = !folded;
}

}  // namespace

void draw_sidebar(Frame& frame, const ImRect& rect) {
  fill({rect.Min, frame.narrow ? rect.GetTR() + ImVec2(0, 1) : rect.GetBL() + ImVec2(1, 0)}, theme().border);
  ImRect body = rect;
  draw_tabs(frame, cut_top(body, kTabBarHeight));
  record("panel", body, "");
  if (body.GetHeight() < 1) return;
  const Tab tab = frame.view.tab;
  if (tab == Tab::kVertices) return draw_vertex_panel(frame, body);
  begin_column(kTabs[static_cast<int>(tab)].title, body);
  (tab == Tab::kLayout ? add_layout_panel : tab == Tab::kStyle ? add_style_panel : add_data_panel)(frame);
  add_space(8);
  end_column();
}

}  // namespace graphfit
