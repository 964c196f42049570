#version 300 es
// Anti-aliases by the signed distance, in pixels, to a mark's border. Colours are premultiplied.
precision highp float;

// As in MeshVertex, src/app/canvas/mesh.h.
const int kBox = 0;
const int kEllipse = 1;
const int kPolygon = 2;
const int kText = 3;
const int kShadow = 4;

uniform sampler2D u_text;

// The offset from the mark's centre. For text, the place in u_text; for a polygon, x is the distance itself.
in vec2 v_local;
// Half the width, half the height, the corner radius (for a shadow, its reach), the outline's width.
flat in vec4 v_shape;
flat in vec4 v_fill;
flat in vec4 v_outline;
flat in int v_kind;

out vec4 colour;

float box_distance(vec2 p, vec2 half_size, float radius) {
  vec2 beyond = abs(p) - half_size + radius;
  return length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - radius;
}

// To first order: the implicit function over its gradient.
float ellipse_distance(vec2 p, vec2 half_size) {
  float level = length(p / half_size);
  return level < 0.01 ? -min(half_size.x, half_size.y) : level * (level - 1.0) / length(p / (half_size * half_size));
}

float coverage(float signed_distance) { return clamp(0.5 - signed_distance, 0.0, 1.0); }

void main() {
  if (v_kind == kText) {
    colour = textureLod(u_text, v_local, 0.0) * v_fill.a;
    return;
  }
  float away = v_local.x;
  if (v_kind == kEllipse) {
    away = ellipse_distance(v_local, v_shape.xy);
  } else if (v_kind != kPolygon) {
    away = box_distance(v_local, v_shape.xy, v_shape.z);
  }
  if (v_kind == kShadow) {
    colour = v_fill * (1.0 - smoothstep(-v_shape.z, v_shape.z, away));
    return;
  }
  float inside = coverage(away + v_shape.w / 2.0);
  colour = v_fill * inside + v_outline * (coverage(away - v_shape.w / 2.0) - inside);
}
