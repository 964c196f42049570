#include "app/platform/window.h"

#include <SDL.h>
#include <imgui.h>
#include <imgui_impl_opengl3.h>
#include <imgui_impl_sdl2.h>
#include <imgui_internal.h>

#include <stdexcept>
#include <utility>

namespace graphfit::window {
namespace {

constexpr std::pair<std::string_view, ImGuiKey> kNavigationKeys[] = {
    {"Tab", ImGuiKey_Tab},           {"Enter", ImGuiKey_Enter},         {" ", ImGuiKey_Space},
    {"Escape", ImGuiKey_Escape},     {"ArrowLeft", ImGuiKey_LeftArrow}, {"ArrowRight", ImGuiKey_RightArrow},
    {"ArrowUp", ImGuiKey_UpArrow},   {"ArrowDown", ImGuiKey_DownArrow}, {"PageUp", ImGuiKey_PageUp},
    {"PageDown", ImGuiKey_PageDown}, {"Home", ImGuiKey_Home},           {"End", ImGuiKey_End}};

}  // namespace

void open() {
  SDL_SetHint(SDL_HINT_EMSCRIPTEN_KEYBOARD_ELEMENT, "#canvas");
  if (SDL_Init(SDL_INIT_VIDEO) != 0) throw std::runtime_error(SDL_GetError());
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_ES);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 0);
  // The style sheet sets the size.
  SDL_Window* window =
      SDL_CreateWindow("graphfit", 0, 0, 1, 1, SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
  SDL_GLContext context = window != nullptr ? SDL_GL_CreateContext(window) : nullptr;
  if (context == nullptr) throw std::runtime_error(SDL_GetError());

  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  // The browser paints all text. ImGui still needs a font, and each of its glyphs would delay the start.
  static constexpr ImWchar kOnlySpace[] = {' ', ' ', 0};
  ImFontConfig font;
  font.GlyphRanges = kOnlySpace;
  io.Fonts->AddFontDefault(&font);
  io.ConfigFlags |= ImGuiConfigFlags_NavEnableKeyboard;
  ImGui_ImplSDL2_InitForOpenGL(window, context);
  ImGui_ImplOpenGL3_Init("#version 300 es");
}

browser::CanvasSize prepare_frame() {
  for (SDL_Event event; SDL_PollEvent(&event) != 0;) ImGui_ImplSDL2_ProcessEvent(&event);
  ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplSDL2_NewFrame();
  // SDL rounds the size to whole CSS pixels, which blurs everything at a fractional zoom.
  const browser::CanvasSize size = browser::fit_canvas();
  ImGuiIO& io = ImGui::GetIO();
  // The excess keeps the backend, which truncates size times ratio, from losing a pixel.
  io.DisplaySize = ImVec2(size.width + 0.01F, size.height + 0.01F) / size.ratio;
  io.DisplayFramebufferScale = {size.ratio, size.ratio};
  return size;
}

void paint_interface() { ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData()); }

bool press_key(std::string_view name, bool shift) {
  ImGuiIO& io = ImGui::GetIO();
  for (const auto& [known, key] : kNavigationKeys) {
    if (known != name) continue;
    io.AddKeyEvent(ImGuiMod_Shift, shift);
    io.AddKeyEvent(key, true);
    io.AddKeyEvent(key, false);
    io.AddKeyEvent(ImGuiMod_Shift, false);
    return true;
  }
  return false;
}

bool has_queued_input() { return !ImGui::GetCurrentContext()->InputEventsQueue.empty(); }

void drop_gl_objects() { ImGui_ImplOpenGL3_DestroyDeviceObjects(); }

}  // namespace graphfit::window
