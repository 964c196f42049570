#pragma once

#include <string>
#include <vector>

#include "app/screen.h"

namespace graphfit {

/// Turns the browser's events into actions and frames.
class App {
 public:
  App();

  /// Whether another frame is wanted.
  bool frame();
  /// Takes in the Workers' reports and updates the browser. If `urgent`, it also asks for a frame at once.
  void after_event(bool urgent);

  /// False for a key that the browser should have.
  bool key(const std::string& name, bool shift);
  void command(const std::string& name);
  void gesture(Point at, Point pan, double zoom, bool pinch);
  /// `notched` for a mouse's wheel, as against a trackpad.
  void wheel(Point at, Point pixels, bool notched);
  void set_autosave_state(const std::string& state);
  void set_context_lost(bool lost);

  Session& session() { return session_; }
  std::vector<ui::Control> controls();

 private:
  bool sheet_key(const std::string& name);
  bool escape();
  void update_status_and_title();

  Session session_;
  View view_;
  Screen screen_;
  bool context_lost_ = false;
  /// How many more frames to draw: ImGui needs a few to finish reacting to an event.
  int frames_due_ = 0;
  bool was_busy_ = false;
  bool painted_fit_ = false;
  const Figure* last_figure_ = nullptr;
  /// The graph that the selections index.
  const Graph* last_graph_ = nullptr;
  int last_reading_number_ = 0;
  std::string announced_;
};

}  // namespace graphfit
