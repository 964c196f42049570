#pragma once

#include <string>

#include "app/state/figure.h"

/// Files made from the figure on the sheet, named after the file that it was read from.
namespace graphfit {

struct PixelSize {
  int width = 0;
  int height = 0;
};

PixelSize png_size(const Figure& figure, int dpi);

void download_svg(const Figure& figure);
void download_png(const Figure& figure, int dpi);
void download_drawing_json(const Figure& figure);
void download_vertex_csv(const Figure& figure);
void download_edge_csv(const Figure& figure);
void download_project(const Figure& figure);

}  // namespace graphfit
