#include "app/state/downloads.h"

#include "app/platform/browser.h"
#include "engine/wire.h"
#include "export/svg.h"

namespace graphfit {
namespace {

/// Along the longer side: a little more than a 4K screen has.
constexpr double kMostCopiedPixels = 4000;

std::string base_name(const Figure& figure) {
  const std::vector<std::string>& files = figure.project.report.files;
  const std::string file = files.empty() ? "" : files.front().substr(files.front().find_last_of("/\\") + 1);
  const std::string stem = file.substr(0, file.rfind('.'));
  return stem.empty() ? "graph" : stem;
}

}  // namespace

void download(const Figure& figure, const Export& format) {
  const std::string name = base_name(figure) + std::string(format.suffix);
  const std::string extension(format.extension);
  const std::string type(format.media_type);
  // The scene is at hand, and printing needs this writer here anyway.
  if (format.name == "svg") {
    const bool transparent = figure.project.settings.style.background == StyleSettings::Background::kNone;
    return browser::download_text(write_svg(figure.scene, transparent), name, extension, type);
  }
  Project project = figure.project;
  if (format.kind == Export::Kind::kPicture) project.records = nullptr;
  browser::download_export(wire::encode(project), std::string(format.name), name + "." + extension, type);
}

void copy_image(const Figure& figure) {
  Project project = figure.project;
  project.records = nullptr;
  const double inches = std::max(figure.scene.size.width, figure.scene.size.height) / 72;
  int& dpi = project.settings.style.dpi;
  dpi = std::min(dpi, static_cast<int>(kMostCopiedPixels / inches));
  browser::copy_image(wire::encode(project));
}

}  // namespace graphfit
