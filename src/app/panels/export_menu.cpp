#include "app/panels/panels.h"
#include "app/state/downloads.h"
#include "base/numbers.h"

namespace graphfit {
namespace {

using namespace ui;

void add_png(const Figure& figure, int& dpi) {
  const PixelSize size = png_size(figure, dpi);
  const std::string pixels = format_grouped(size.width) + " × " + format_grouped(size.height) + " pixels";
  if (menu_item("export=png", {"PNG", icon::kPicture, pixels})) download_png(figure, dpi);
  ImRect row = next_row(target_size(28), 6);
  cut_left(row, 26);
  const std::vector<Option> options = {{"96", "96"}, {"150", "150"}, {"300", "300"}, {"600", "600"}, {"1200", "1200"}};
  text(cut_right(row, 20, 6), "dpi", small());
  if (const auto chosen = segmented("dpi", row, options, std::to_string(dpi))) dpi = std::stoi(*chosen);
}

}  // namespace

void add_export_rows(Frame& frame) {
  const Figure& figure = *frame.figure;
  if (menu_item("export=svg", {"SVG", icon::kDownload, "For Inkscape, Word and PowerPoint"})) download_svg(figure);
  if (menu_item("export=pdf", {"PDF", icon::kPrinter, "Choose Save as PDF in the print dialog"})) browser::print();
  add_png(figure, frame.view.png_dpi);
  menu_rule();
  if (menu_item("export=csv",
                {frame.in_nouns("Vertices as CSV"), icon::kTable, "What is shown and what is left out"})) {
    download_vertex_csv(figure);
  }
  if (menu_item("export=edge-csv",
                {frame.in_nouns("Edges as CSV"), icon::kTable, "With their weights, shares and times"})) {
    download_edge_csv(figure);
  }
  if (menu_item("export=json", {"Drawing as JSON", icon::kNetwork, "Positions and paths, for programs"})) {
    download_drawing_json(figure);
  }
  menu_rule();
  if (menu_item("export=project", {"Project file", icon::kFile, "Graph, settings and edits, to go on later"})) {
    download_project(figure);
  }
}

void draw_export_menu(Frame& frame, const std::string& name, const ImRect& anchor) {
  if (!frame.figure || !begin_menu(name, anchor, 304, Align::kRight)) return;
  add_export_rows(frame);
  end_menu();
}

}  // namespace graphfit
