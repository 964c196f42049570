#include "layout/objective.h"

#include "layout/crossings.h"

namespace graphfit {
namespace {

/// Even what weighs nothing is shown if it costs nothing, and an edge is worth a short line.
constexpr double kLeastVertexWorth = 0.02;
constexpr double kLeastEdgeWorth = 0.1;
/// How much of the edges' worth goes by their weight beside others at their ends, as in the disparity filter (Serrano,
/// Boguñá, Vespignani 2009). It keeps light parts of a graph from going bare, and lets no light edge beat a heavy one.
constexpr double kLocalShare = 0.2;
/// A page holds about this many edges for each vertex.
constexpr int kEdgesPerVertex = 2;
/// Boxes of unequal sizes cannot be packed more tightly than this.
constexpr double kEvenCover = 0.8;
/// In desired edge lengths. Beyond it, a handful of vertices would flee into the corners.
constexpr double kWidestComfortableGap = 2;
constexpr double kPinTolerance = 0.5;

double apparent_distance(const Box& a, const Box& b) {
  const auto along = [](double between_centers, double sides) {
    return std::max(std::abs(between_centers) - sides / 2, kCenterShare * std::abs(between_centers));
  };
  const Point apart = a.center() - b.center();
  return length({along(apart.x, a.width() + b.width()), along(apart.y, a.height() + b.height())});
}

int count_unmet_wishes(const Problem& problem, const Layout& layout) {
  int unmet = 0;
  for (const Candidate& vertex : problem.vertices) unmet += (vertex.must_show ? 1 : 0) + (vertex.pin ? 1 : 0);
  for (const PlacedVertex& placed : layout.vertices) {
    const Candidate& vertex = problem.vertices[placed.vertex];
    unmet -= (vertex.must_show ? 1 : 0) + (vertex.pin && distance(*vertex.pin, placed.center) < kPinTolerance ? 1 : 0);
  }
  return unmet;
}

/// How many more vertices are out of rank than the connectors and the wishes explain.
int count_intruders(const Problem& problem, const Layout& layout, const Truth& truth) {
  if (!problem.settings.layout.heaviest_first) return 0;
  const int shown = static_cast<int>(layout.vertices.size());
  const auto is_wished = [&](const PlacedVertex& placed) { return problem.vertices[placed.vertex].must_show; };
  const auto wished = static_cast<int>(std::count_if(layout.vertices.begin(), layout.vertices.end(), is_wished));
  return std::max(0, shown - truth.in_rank - wished - most_connectors(shown));
}

bool runs_backwards(const Path& path, Direction direction) {
  const Point heading = path.end() - path.start;
  return (direction == Direction::kDown ? heading.y : heading.x) < 0;
}

int count_curves(const Path& path) {
  const auto is_curve = [](const PathPiece& piece) { return piece.degree > 1; };
  return static_cast<int>(std::count_if(path.pieces.begin(), path.pieces.end(), is_curve));
}

}  // namespace

Prices prices_for(const LayoutSettings& settings) {
  Prices prices;
  prices.crossing *=
      static_cast<float>(std::clamp(LayoutSettings{}.max_crossings / (settings.max_crossings + 1e-9), 0.1, 1.0));
  return prices;
}

double cover_of(const Problem& problem, Size size, double gap) {
  const double outside = problem.settings.layout.least_other_gap();
  return (size.width + gap) * (size.height + gap) /
         ((problem.area.width() + outside) * (problem.area.height() + outside));
}

double score_of(const Problem& problem, const Layout& layout) {
  double vertex_weight = 0;
  double edge_weight = 0;
  for (const PlacedVertex& placed : layout.vertices) vertex_weight += problem.vertices[placed.vertex].weight;
  for (const RoutedEdge& edge : layout.edges) edge_weight += edge.bypass ? 0 : edge.weight;
  const double edge_share = problem.edges.empty() ? 1 : edge_weight / problem.total_edge_weight;
  return 100 * std::sqrt(vertex_weight / problem.total_vertex_weight * edge_share);
}

Objective::Objective(const Problem& problem)
    : problem_(&problem), prices_(prices_for(problem.settings.layout)), heaviest_edge_at_(problem.vertices.size()) {
  if (problem.start) prices_.crossing *= prices_.crossing_factor_in_flow;
  if (problem.vertices.empty()) return;
  choose_scale();
  weigh_edges();
}

void Objective::choose_scale() {
  const Problem& problem = *problem_;
  const LayoutSettings& settings = problem.settings.layout;
  const int most = std::min(static_cast<int>(problem.vertices.size()), problem.settings.detail.max_vertices);
  double cover = 0;
  double weight = 0;
  Size sides;
  for (; expected_count_ < most; ++expected_count_) {
    const Candidate& vertex = problem.vertices[expected_count_];
    const double own_cover = cover_of(problem, vertex.size, settings.least_other_gap());
    if (expected_count_ > 0 && cover + own_cover > kReadableCover) break;
    cover += own_cover;
    weight += vertex.weight;
    sides = {sides.width + vertex.size.width, sides.height + vertex.size.height};
  }
  per_vertex_weight_ = weight > 0 ? expected_count_ / weight : 0;

  // Solves (width + gap) * (height + gap) = room for a box of the mean size.
  const Size mean{sides.width / expected_count_, sides.height / expected_count_};
  const double room = kEvenCover * problem.area.width() * problem.area.height() / expected_count_;
  const double half_difference = (mean.width - mean.height) / 2;
  const double even_gap = std::sqrt(half_difference * half_difference + room) - (mean.width + mean.height) / 2;
  comfortable_gap_ =
      std::max(settings.least_other_gap(), std::min(even_gap, kWidestComfortableGap * settings.edge_length));
  pitch_ = std::sqrt((mean.width + comfortable_gap_) * (mean.height + comfortable_gap_));
}

void Objective::weigh_edges() {
  const std::vector<Edge>& edges = problem_->edges;
  for (const Edge& edge : edges) {
    for (const int end : {edge.source, edge.target})
      heaviest_edge_at_[end] = std::max(heaviest_edge_at_[end], edge.weight);
  }
  int count = 0;
  double weight = 0;
  double shares = 0;
  for (const Edge& edge : edges) {
    if (std::max(edge.source, edge.target) >= expected_count_) continue;
    weight += edge.weight;
    shares += share_at_ends(edge.source, edge.target, edge.weight);
    if (++count == kEdgesPerVertex * expected_count_) break;
  }
  if (count == 0 && !edges.empty()) weight = edges.front().weight;
  // A handful of edges must not outweigh all the vertices.
  const double total = std::clamp(count, 1, expected_count_);
  per_edge_weight_ = weight > 0 ? (1 - kLocalShare) * total / weight : 0;
  if (problem_->start) per_edge_weight_ += prices_.all_traffic / problem_->total_edge_weight;
  per_share_at_ends_ = shares > 0 ? kLocalShare * total / shares : 0;
}

double Objective::share_at_ends(int source, int target, double weight) const {
  const auto share_at = [&](int end) { return weight < heaviest_edge_at_[end] ? weight / heaviest_edge_at_[end] : 1; };
  return (share_at(source) + share_at(target)) / 2;
}

double Objective::vertex_worth(int vertex) const {
  return kLeastVertexWorth + problem_->vertices[vertex].weight * per_vertex_weight_;
}

double Objective::edge_worth(int source, int target, double weight) const {
  return kLeastEdgeWorth + weight * per_edge_weight_ + share_at_ends(source, target, weight) * per_share_at_ends_;
}

double Objective::network_costs(const Layout& layout) const {
  std::vector<std::optional<Box>> boxes(problem_->vertices.size());
  double cost = 0;
  for (const PlacedVertex& placed : layout.vertices) {
    const Box box = problem_->box_of(placed);
    for (const PlacedVertex& other : std::span(layout.vertices.data(), &placed)) {
      const double closeness = std::max(0.0, 1 - distance(box, problem_->box_of(other)) / comfortable_gap_);
      cost += prices_.closeness * closeness * closeness;
    }
    boxes[placed.vertex] = box;
  }
  for (const Edge& edge : problem_->edges) {
    const std::optional<Box>& source = boxes[edge.source];
    const std::optional<Box>& target = boxes[edge.target];
    if (!source || !target) continue;
    const double apart = apparent_distance(*source, *target);
    cost += prices_.remoteness * edge_worth(edge.source, edge.target, edge.weight) * apart / (apart + pitch_);
  }
  for (const RoutedEdge& edge : layout.edges) cost += prices_.bend * count_curves(edge.path);
  return cost;
}

double Objective::flow_costs(const Layout& layout, const Truth& truth) const {
  const Problem& problem = *problem_;
  const int shown = static_cast<int>(layout.vertices.size());
  double cost = prices_.missing_way * truth.missing_ties + prices_.hidden_heavy_edge * truth.hidden_heavy_edges;
  if (problem.settings.layout.heaviest_first) cost += prices_.out_of_rank * (shown - truth.in_rank);
  const int asked_for = problem.settings.detail.max_vertices;
  if (shown < std::min<int>(asked_for, std::ssize(problem.vertices)))
    cost += asked_for <= std::ssize(problem.vertices) ? prices_.broken_promise : prices_.incomplete;
  const bool is_down = layout.direction == Direction::kDown;
  for (const PlacedVertex& placed : layout.vertices) {
    const Size size = problem.vertices[placed.vertex].size;
    cost += prices_.growth * (is_down ? placed.growth.width / size.width : placed.growth.height / size.height);
  }
  for (const RoutedEdge& edge : layout.edges)
    cost += prices_.excess * (length(flatten(edge.path)) - distance(edge.path.start, edge.path.end())) / pitch_;
  return cost;
}

Evaluation Objective::evaluate(const Layout& layout) const {
  const Problem& problem = *problem_;
  const bool is_flow = problem.start.has_value();
  const Tangles tangles = tangles_of(problem, layout);
  Evaluation result;
  result.score = score_of(problem, layout);
  result.truth = truth_of(problem, layout);
  result.unmet_wishes = count_unmet_wishes(problem, layout);
  result.crossings = static_cast<int>(tangles.crossings.size());
  std::vector<bool> is_crossed(layout.edges.size());
  for (const auto& [first, second] : tangles.crossings) is_crossed[first] = is_crossed[second] = true;

  double merit = 0;
  for (const PlacedVertex& placed : layout.vertices) merit += vertex_worth(placed.vertex);
  for (size_t index = 0; index < layout.edges.size(); ++index) {
    const RoutedEdge& edge = layout.edges[index];
    const double span = length(flatten(edge.path));
    merit -= prices_.length * span / pitch_;
    result.through_labels += tangles.through_label[index] ? 1 : 0;
    if (edge.bypass || tangles.through_label[index]) continue;
    const double lost = is_flow && runs_backwards(edge.path, layout.direction) ? prices_.backward : 0;
    merit += (1 - lost) * edge_worth(edge.source, edge.target, edge.weight);
    const bool is_slight = edge.weight < kSlightShare * problem.edges.front().weight && !result.truth.is_tie[index];
    result.clutter += is_slight && (is_crossed[index] || span > kLongEdge) ? 1 : 0;
  }
  const auto charge = [&merit](double price, int count) { merit -= price * count; };
  charge(prices_.unmet_wish, result.unmet_wishes);
  charge(prices_.through_label, result.through_labels);
  charge(prices_.crossing, result.crossings);
  if (is_flow) {
    charge(prices_.clutter, result.clutter);
    merit -= flow_costs(layout, result.truth);
  } else {
    charge(prices_.broken_promise, result.truth.missing_backbone + count_intruders(problem, layout, result.truth));
    merit -= network_costs(layout);
  }
  result.merit = merit;
  return result;
}

}  // namespace graphfit
