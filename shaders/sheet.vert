#version 300 es
// Everything on the sheet is triangles in device pixels; sheet.frag cuts the true outline from them.

uniform vec2 u_canvas_size;

layout(location = 0) in vec2 a_position;
layout(location = 1) in vec2 a_local;
layout(location = 2) in vec4 a_shape;
layout(location = 3) in vec4 a_fill;
layout(location = 4) in vec4 a_outline;
layout(location = 5) in float a_kind;

out vec2 v_local;
flat out vec4 v_shape;
flat out vec4 v_fill;
flat out vec4 v_outline;
flat out int v_kind;

void main() {
  v_local = a_local;
  v_shape = a_shape;
  v_fill = vec4(a_fill.rgb, 1.0) * a_fill.a;
  v_outline = vec4(a_outline.rgb, 1.0) * a_outline.a;
  v_kind = int(a_kind);
  gl_Position = vec4((a_position / u_canvas_size * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
