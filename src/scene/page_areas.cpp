#include "scene/page_areas.h"

#include "base/errors.h"
#include "scene/caption.h"
#include "scene/legend.h"
#include "text/lines.h"
#include "text/measure.h"
#include "text/shorten.h"
#include "text/wrap.h"

namespace graphfit {
namespace {

// As shares of the font size.
constexpr double kTitleSize = 1.4;
constexpr double kSmallSize = 0.8;
/// Between the drawing and the text above or below it, as a share of that text's size.
constexpr double kGap = 0.55;

constexpr size_t kMostTitleLines = 3;
/// The outermost share of the margin stays free, since printers cannot reach it.
constexpr double kFreeMargin = 1 / 3.0;
/// Of the height within the margins.
constexpr double kLargestCaption = 0.2;

std::vector<std::string> title_lines(const std::string& title, double width, double size) {
  std::vector<std::string> lines;
  for (const std::string& paragraph : split_lines(title)) {
    if (paragraph.empty()) continue;
    for (std::string& line : wrapped(paragraph, width, {.size = size, .bold = true})) lines.push_back(std::move(line));
  }
  if (lines.size() > kMostTitleLines) {
    lines.resize(kMostTitleLines);
    lines.back() = ellipsised(lines.back(), width, size, true);
  }
  return lines;
}

/// Every figure in it is as wide as it can get: all digits are equally wide, and `<0.1%` is the widest share.
Summary longest_summary(const Graph& graph) {
  const int vertices = std::max(2, static_cast<int>(graph.vertices.size()));
  const int edges = graph.edges.empty() ? 0 : std::max(2, static_cast<int>(graph.edges.size()));
  return {{vertices, vertices, 1, 1e6}, {edges, edges, 1, 1e6}, edges};
}

double caption_height(const Graph& graph, const PageAreas& areas) {
  return static_cast<double>(caption_lines(longest_summary(graph), areas).size()) * kLineHeight * areas.small_size;
}

}  // namespace

PageAreas page_areas(const Graph& graph, const Page& page, double font_size, const StyleSettings& style) {
  const Box inner = page.within_margins();
  const auto band = [&](double top, double height) { return Box{inner.left, top, inner.right, top + height}; };
  PageAreas areas{band(inner.top, 0), inner, band(inner.bottom, 0), band(inner.bottom, 0)};
  // Huge labels on a small page need no huge caption.
  areas.small_size = std::min(kSmallSize * font_size, std::max(8.0, std::min(page.width, page.height) / 40));
  areas.title_size = std::min(kTitleSize * font_size, std::max(font_size, 2 * areas.small_size));

  areas.title_lines = title_lines(style.title, inner.width(), areas.title_size);
  areas.title = band(inner.top, static_cast<double>(areas.title_lines.size()) * kLineHeight * areas.title_size);
  if (!areas.title_lines.empty()) areas.drawing.top = areas.title.bottom + kGap * areas.title_size;

  const double gap = kGap * areas.small_size;
  if (style.caption) {
    const double in_margin = page.margin * (1 - kFreeMargin);
    areas.short_caption = caption_height(graph, areas) - in_margin > kLargestCaption * inner.height();
    const double height = caption_height(graph, areas);
    areas.caption = band(inner.bottom + std::min(gap, in_margin - height), height);
    if (in_margin - height < gap) areas.drawing.bottom = areas.caption.top - gap;
  }
  if (style.legend) {
    areas.legend_rows = legend_rows(inner.width(), areas.small_size);
    const double height = areas.legend_rows * kLegendRowHeight * areas.small_size;
    areas.legend = band(areas.drawing.bottom - height, height);
    areas.drawing.bottom = areas.legend.top - gap;
  }
  return areas;
}

std::vector<std::string> caption_lines(const Summary& summary, const PageAreas& areas) {
  const auto lines_of = [&](std::string_view text) {
    return wrapped(text, areas.caption.width(), {.size = areas.small_size, .balanced = false});
  };
  const std::string text = areas.short_caption ? short_caption(summary) : caption(summary);
  std::vector<std::string> lines = lines_of(text);
  // Better to break between the two clauses, if that takes no more lines.
  const size_t semicolon = text.find("; ");
  if (lines.size() == 1 || semicolon == std::string::npos) return lines;
  std::vector<std::string> clauses = lines_of(text.substr(0, semicolon + 1));
  for (std::string& line : lines_of(text.substr(semicolon + 2))) clauses.push_back(std::move(line));
  return clauses.size() <= lines.size() ? clauses : lines;
}

Box drawing_area(const Graph& graph, const Settings& settings) {
  const PageAreas areas = page_areas(graph, page_of(settings.page), settings.labels.font_size, settings.style);
  if (areas.drawing.height() >= 1) return areas.drawing;
  std::string parts;
  if (!areas.title_lines.empty()) parts += ", the title";
  if (settings.style.legend) parts += ", the legend";
  if (settings.style.caption) parts += ", the caption";
  throw UsageError("No room for a drawing is left on the page " + settings.page.size + " by the margins" + parts +
                   ". Choose a larger page or a smaller font, or turn one of these off.");
}

}  // namespace graphfit
