#include "app/state/downloads.h"

#include <cmath>

#include "app/platform/browser.h"
#include "engine/wire.h"
#include "export/svg.h"

namespace graphfit {
namespace {

std::string base_name(const Figure& figure) {
  const std::vector<std::string>& files = figure.project.report.files;
  const std::string file = files.empty() ? "" : files.front().substr(files.front().find_last_of("/\\") + 1);
  const std::string stem = file.substr(0, file.rfind('.'));
  return stem.empty() ? "graph" : stem;
}

/// The suffix keeps a download from taking the name of the input.
void download_written(const Figure& figure, const std::string& suffix, const std::string& extension) {
  browser::download_written(wire::encode(figure.project), base_name(figure) + suffix, extension);
}

}  // namespace

PixelSize png_size(const Figure& figure, int dpi) {
  const auto pixels = [dpi](double points) { return static_cast<int>(std::lround(points / 72 * dpi)); };
  return {pixels(figure.scene.size.width), pixels(figure.scene.size.height)};
}

void download_svg(const Figure& figure) { browser::download_svg(write_svg(figure.scene), base_name(figure)); }

void download_png(const Figure& figure, int dpi) {
  const PixelSize size = png_size(figure, dpi);
  browser::download_png(write_svg(figure.scene), base_name(figure), size.width, size.height, dpi);
}

void download_drawing_json(const Figure& figure) { download_written(figure, "-drawing", "json"); }
void download_vertex_csv(const Figure& figure) { download_written(figure, "-vertices", "csv"); }
void download_edge_csv(const Figure& figure) { download_written(figure, "-edges", "edge-csv"); }
void download_project(const Figure& figure) { download_written(figure, "", "graphfit"); }

}  // namespace graphfit
