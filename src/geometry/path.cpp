#include "geometry/path.h"

#include "base/numbers.h"

namespace graphfit {
namespace {

constexpr std::string_view kCommands = "MLQC";  // indexed by degree

std::string_view take_word(std::string_view& text) {
  const std::string_view word = text.substr(0, text.find(' '));
  text.remove_prefix(std::min(text.size(), word.size() + 1));
  return word;
}

std::optional<Point> take_point(std::string_view& text) {
  const std::optional<double> x = parse_number(take_word(text));
  const std::optional<double> y = parse_number(take_word(text));
  if (!x || !y || !std::isfinite(*x) || !std::isfinite(*y)) return std::nullopt;
  return Point{*x, *y};
}

std::string format_point(Point p) { return " " + format_number(p.x) + " " + format_number(p.y); }

}  // namespace

Point point_at(Point from, const PathPiece& piece, double t) {
  std::array<Point, 4> row = {from, piece.points[0], piece.points[1], piece.points[2]};
  for (int count = piece.degree; count > 0; --count) {
    for (int i = 0; i < count; ++i) row[i] = lerp(row[i], row[i + 1], t);
  }
  return row[0];
}

std::vector<Point> flatten(const Path& path, int steps) {
  std::vector<Point> points = {path.start};
  for (const PathPiece& piece : path.pieces) {
    const Point from = points.back();
    for (int step = 1; piece.degree > 1 && step < steps; ++step) {
      points.push_back(point_at(from, piece, static_cast<double>(step) / steps));
    }
    points.push_back(piece.end());
  }
  return points;
}

Path reversed(const Path& path) {
  Path back{path.end(), {}};
  for (size_t i = path.pieces.size(); i-- > 0;) {
    PathPiece piece = path.pieces[i];
    std::reverse(piece.points.begin(), piece.points.begin() + piece.degree - 1);
    piece.points[piece.degree - 1] = i > 0 ? path.pieces[i - 1].end() : path.start;
    back.pieces.push_back(piece);
  }
  return back;
}

double length(std::span<const Point> polyline) {
  double sum = 0;
  for (size_t i = 1; i < polyline.size(); ++i) sum += distance(polyline[i - 1], polyline[i]);
  return sum;
}

Box bounds(std::span<const Point> points) {
  Box box = Box::around(points.front(), {});
  for (const Point p : points) box = united(box, Box::around(p, {}));
  return box;
}

std::string format_path(const Path& path) {
  std::string text = "M" + format_point(path.start);
  for (const PathPiece& piece : path.pieces) {
    text += ' ';
    text += kCommands[piece.degree];
    for (int i = 0; i < piece.degree; ++i) text += format_point(piece.points[i]);
  }
  return text;
}

std::optional<Path> parse_path(std::string_view text) {
  if (take_word(text) != "M") return std::nullopt;
  const std::optional<Point> start = take_point(text);
  if (!start) return std::nullopt;
  Path path{*start, {}};
  while (!text.empty()) {
    const std::string_view command = take_word(text);
    const size_t degree = kCommands.find(command);
    if (command.size() != 1 || degree == 0 || degree == std::string_view::npos) return std::nullopt;
    PathPiece& piece = path.pieces.emplace_back(PathPiece{static_cast<int>(degree), {}});
    for (size_t i = 0; i < degree; ++i) {
      const std::optional<Point> point = take_point(text);
      if (!point) return std::nullopt;
      piece.points[i] = *point;
    }
  }
  return path;
}

}  // namespace graphfit
