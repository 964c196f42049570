#include "app/canvas/sheet_renderer.h"

#include <GLES3/gl3.h>

#include <cstddef>

#include "shaders.h"

namespace graphfit {
namespace {

void attach_shader(GLuint program, GLenum type, const char* source) {
  const GLuint shader = glCreateShader(type);
  glShaderSource(shader, 1, &source, nullptr);
  glCompileShader(shader);
  glAttachShader(program, shader);
  glDeleteShader(shader);
}

void describe_attribute(GLuint location, int count, GLenum type, size_t offset) {
  glEnableVertexAttribArray(location);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes offsets as pointers.
  const auto* pointer = reinterpret_cast<const void*>(offset);
  glVertexAttribPointer(location, count, type, type == GL_UNSIGNED_BYTE, sizeof(MeshVertex), pointer);
}

void clip_to(const Box& box, browser::CanvasSize canvas) {
  glScissor(static_cast<int>(box.left), canvas.height - static_cast<int>(box.bottom),
            std::max(0, static_cast<int>(box.width())), std::max(0, static_cast<int>(box.height())));
}

void clear_to(Colour colour) {
  glClearColor(colour.red / 255.0F, colour.green / 255.0F, colour.blue / 255.0F, 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

}  // namespace

void SheetRenderer::create_gl_objects() {
  program_ = glCreateProgram();
  attach_shader(program_, GL_VERTEX_SHADER, kSheetVertexShader);
  attach_shader(program_, GL_FRAGMENT_SHADER, kSheetFragmentShader);
  glLinkProgram(program_);
  canvas_size_uniform_ = glGetUniformLocation(program_, "u_canvas_size");

  glGenVertexArrays(1, &vertex_array_);
  glBindVertexArray(vertex_array_);
  glGenBuffers(1, &buffer_);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  describe_attribute(0, 2, GL_FLOAT, offsetof(MeshVertex, position));
  describe_attribute(1, 2, GL_FLOAT, offsetof(MeshVertex, local));
  describe_attribute(2, 4, GL_FLOAT, offsetof(MeshVertex, shape));
  describe_attribute(3, 4, GL_UNSIGNED_BYTE, offsetof(MeshVertex, fill));
  describe_attribute(4, 4, GL_UNSIGNED_BYTE, offsetof(MeshVertex, outline));
  describe_attribute(5, 1, GL_FLOAT, offsetof(MeshVertex, kind));
}

void SheetRenderer::drop_gl_objects() {
  glDeleteProgram(program_);
  glDeleteBuffers(1, &buffer_);
  glDeleteVertexArrays(1, &vertex_array_);
  *this = {};
}

void SheetRenderer::paint(browser::CanvasSize canvas, Colour bars, const Ground& desk, const Box& sheet,
                          const Mesh& mesh, unsigned text_texture) {
  if (program_ == 0) create_gl_objects();
  glViewport(0, 0, canvas.width, canvas.height);
  glDisable(GL_SCISSOR_TEST);
  clear_to(bars);
  // Clearing is far cheaper than shading, where WebGL runs in software.
  glEnable(GL_SCISSOR_TEST);
  clip_to(desk.place, canvas);
  clear_to(desk.colour);
  const Box& view = mesh.view();
  clip_to({std::max(sheet.left, view.left), std::max(sheet.top, view.top), std::min(sheet.right, view.right),
           std::min(sheet.bottom, view.bottom)},
          canvas);
  clear_to({255, 255, 255});

  clip_to(view, canvas);
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  glUseProgram(program_);
  glUniform2f(canvas_size_uniform_, static_cast<float>(canvas.width), static_cast<float>(canvas.height));
  glBindTexture(GL_TEXTURE_2D, text_texture);
  glBindVertexArray(vertex_array_);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  const std::vector<MeshVertex>& vertices = mesh.vertices();
  glBufferData(GL_ARRAY_BUFFER, std::ssize(vertices) * sizeof(MeshVertex), vertices.data(), GL_STREAM_DRAW);
  glDrawArrays(GL_TRIANGLES, 0, std::ssize(vertices));
}

}  // namespace graphfit
