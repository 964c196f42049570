#pragma once

#include "app/canvas/mesh.h"
#include "app/platform/browser.h"

namespace graphfit {

/// A plain area, in whole device pixels.
struct Ground {
  Box place;
  Colour colour;
};

/// Paints the grounds of the bars and the desk, the white sheet, and a mesh on it with the shaders in shaders/.
class SheetRenderer {
 public:
  /// `sheet` is in whole device pixels.
  void paint(browser::CanvasSize canvas, Colour bars, const Ground& desk, const Box& sheet, const Mesh& mesh,
             unsigned text_texture);

  /// For a lost WebGL context. The next paint makes new ones.
  void drop_gl_objects();

 private:
  void create_gl_objects();

  unsigned program_ = 0;
  unsigned buffer_ = 0;
  unsigned vertex_array_ = 0;
  int canvas_size_uniform_ = 0;
};

}  // namespace graphfit
