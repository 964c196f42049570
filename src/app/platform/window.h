#pragma once

#include <string_view>

#include "app/platform/browser.h"

/// The canvas as SDL's window, with Dear ImGui on it.
namespace graphfit::window {

void open();

/// Feeds ImGui the input since the last frame and the canvas's size. ImGui::NewFrame is the caller's.
browser::CanvasSize prepare_frame();

/// Paints what ImGui::Render made.
void paint_interface();

/// A press and release of the key with this DOM name. False if ImGui has no use for it.
bool press_key(std::string_view name, bool shift);

/// ImGui takes queued input one change a frame.
bool has_queued_input();

/// For a lost WebGL context. The next frame makes new ones.
void drop_gl_objects();

}  // namespace graphfit::window
