#include "layout/flow/routing/folds.h"

#include <limits>

#include "layout/flow/routing/strokes.h"

namespace graphfit::flow {
namespace {

// In font sizes.
/// Enough to follow one connector among others; more would leave room for fewer. Found by trial.
constexpr double kWhiteBetweenConnectors = 0.2;
/// From a row's boxes to the nearest connector, which is room for an arrowhead and a corner.
constexpr double kClearOfRow = 0.9;
/// Small enough to leave an arrowhead a straight piece within kClearOfRow.
constexpr double kCornerRadius = 0.4;

// A row that is left empty costs 1.
/// Trades evenly filled rows against few connectors. Found by trial.
constexpr double kPriceOfFullFold = 0.5;
/// More than evener rows can gain, so that a refit keeps its layers in their rows.
constexpr double kPriceOfMovedLayer = 10;
/// Connectors that do not fit are the last resort.
constexpr double kPriceOfOverfullFold = 1e4;

/// A connector runs back over half of the page or more, in two pieces. So a straight run counts as part of one only if
/// it is longer than the page divided by this.
constexpr double kPartsOfPage = 6;

double room_of(const FlowGraph& graph, int arc) {
  return graph.arcs[arc].width + kWhiteBetweenConnectors * graph.font_size();
}

double room_of(const FlowGraph& graph, const std::vector<Wire>& wires) {
  double room = 0;
  for (const Wire& wire : wires) room += room_of(graph, wire.arc);
  return room;
}

/// The level at which a path that begins and ends in the flow's direction runs straight back, if it does.
std::optional<double> level_of_return(const Path& path, double least_run) {
  const Point first = path.pieces.front().points[0];
  if (first.y != path.start.y || first.x <= path.start.x) return std::nullopt;
  const std::vector<Point> line = flatten(path, 1);
  if (line.back().x <= line[line.size() - 2].x) return std::nullopt;
  for (size_t i = 1; i < line.size(); ++i) {
    const bool lies_between = line[i].y > path.start.y && line[i].y < path.end().y;
    if (lies_between && line[i].y == line[i - 1].y && line[i].x < line[i - 1].x - least_run) return line[i].y;
  }
  return std::nullopt;
}

}  // namespace

double fold_load(const FlowGraph& graph, const std::vector<Wire>& wires) {
  return room_of(graph, wires) / (graph.spacing.row_margin - kClearOfRow * graph.font_size());
}

std::vector<int> rows_of_layers(const FlowGraph& graph, std::span<const Layer> layers, std::span<const Band> bands,
                                std::span<const double> channels, std::span<const double> loads) {
  constexpr double kNever = std::numeric_limits<double>::infinity();
  const int count = static_cast<int>(layers.size());
  std::vector<std::optional<double>> anchors;
  for (const Layer& layer : layers) anchors.push_back(anchor_of(graph, layer));
  struct Break {
    double price = kNever;
    int first = 0;
  };
  // For each number of rows and of layers in them, the least price and the first layer of the last row.
  std::vector<std::vector<Break>> best(graph.rows + 1, std::vector<Break>(count + 1));
  best[0][0].price = 0;
  for (int row = 0; row < graph.rows; ++row) {
    best[row + 1][count] = {best[row][count].price + 1, count};
    for (int first = 0; first < count; ++first) {
      double price = best[row][first].price;
      double length = 0;
      for (int last = first; last < count && price < kNever; ++last) {
        length += bands[last].length + (last > first ? channels[last - 1] : 0);
        if (length > graph.row_length() + kEpsilon) break;
        if (anchors[last] && static_cast<int>(*anchors[last] / graph.row_length()) != row) price += kPriceOfMovedLayer;
        const double slack = 1 - length / graph.row_length();
        const double load = last + 1 < count ? loads[last] : 0;
        const double total = price + slack * slack + load * (load > 1 ? kPriceOfOverfullFold : kPriceOfFullFold);
        if (total < best[row + 1][last + 1].price) best[row + 1][last + 1] = {total, first};
      }
    }
  }
  std::vector<int> row_of(count, 0);
  if (best[graph.rows][count].price == kNever) return row_of;
  for (int row = graph.rows, end = count; row > 0; end = best[row--][end].first) {
    std::fill(row_of.begin() + best[row][end].first, row_of.begin() + end, row - 1);
  }
  return row_of;
}

Fold::Fold(const FlowGraph& graph, int row, const std::vector<Wire>& wires, double row_end, double next_begin)
    : graph_(graph), row_(row), row_end_(row_end), next_begin_(next_begin), room_(room_of(graph, wires)) {}

Path Fold::next_connector(int arc, Point from, Point to) {
  // The topmost wire turns last, runs lowest in the gutter, and is the first to turn into the next row.
  const double offset = used_ + room_of(graph_, arc) / 2;
  used_ += room_of(graph_, arc);
  const double clear = kClearOfRow * graph_.font_size();
  const Point out = graph_.folded(
      row_, {row_end_ + clear + room_ - offset, graph_.breadth + (graph_.spacing.gutter + room_) / 2 - offset});
  const double in_x = graph_.folded(row_ + 1, {next_begin_ - clear - offset, 0}).x;
  const Point middle{(out.x + in_x) / 2, out.y};
  const double radius = kCornerRadius * graph_.font_size();
  Path path = bracket_stroke(graph_.folded(row_, from), out.x, middle, radius);
  const Path back = bracket_stroke(middle, in_x, graph_.folded(row_ + 1, to), radius);
  path.pieces.insert(path.pieces.end(), back.pieces.begin(), back.pieces.end());
  return path;
}

int rows_of(const Problem& problem, const Layout& layout) {
  const bool is_down = layout.direction == Direction::kDown;
  const auto to_frame = [&](Point p) {
    return is_down ? Point{p.y - problem.area.top, p.x - problem.area.left}
                   : Point{p.x - problem.area.left, p.y - problem.area.top};
  };
  const double least_run = (is_down ? problem.area.height() : problem.area.width()) / kPartsOfPage;
  std::optional<double> topmost;
  for (const RoutedEdge& edge : layout.edges) {
    if (edge.path.pieces.empty()) continue;
    const std::optional<double> level = level_of_return(transformed(edge.path, to_frame), least_run);
    if (level) topmost = std::min(topmost.value_or(*level), *level);
  }
  if (!topmost) return 1;
  const double gutter = FlowGraph(problem, layout.direction, 2).spacing.gutter;
  const double breadth = is_down ? problem.area.width() : problem.area.height();
  const int rows = static_cast<int>(std::round((breadth + gutter) / (std::max(*topmost, 0.0) + gutter / 2)));
  if (rows < 2) return 1;
  // An edge from the maze may have the same shape, but it does not run along a gutter.
  const FlowGraph graph(problem, layout.direction, rows);
  const bool is_in_gutter = *topmost > graph.breadth && *topmost < graph.breadth + gutter;
  return is_in_gutter && graph.length > 0 ? rows : 1;
}

}  // namespace graphfit::flow
