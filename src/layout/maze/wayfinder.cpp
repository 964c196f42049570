#include "layout/maze/wayfinder.h"

#include <queue>
#include <set>
#include <utility>

namespace graphfit::maze {
namespace {

constexpr int kStepPrice = 2;
constexpr int kBendPrice = 50;
constexpr int kPriceOnInk = 6;
/// The estimate for each step to go is more than a step costs. That may miss the best way, but searches far less.
constexpr int kFirstEstimate = 3;
constexpr size_t kFirstBudget = 8000;

int state_of(int cell, Axis axis) { return 2 * cell + axis; }
int state_of(const Port& port) { return state_of(port.cell, port.axis); }
int cell_of(int state) { return state / 2; }
Axis axis_of(int state) { return static_cast<Axis>(state % 2); }

const Port* port_with(int state, std::span<const Port> ports) {
  const auto found =
      std::find_if(ports.begin(), ports.end(), [&](const Port& port) { return state_of(port) == state; });
  return found == ports.end() ? nullptr : &*found;
}

}  // namespace

Wayfinder::Wayfinder(const Clearances& grid)
    : grid_(&grid), origins_(2 * static_cast<size_t>(grid.size())), regions_(origins_.size()) {}

bool Wayfinder::share_a_region(std::span<const Port> from, std::span<const Port> to) const {
  std::set<int> regions;
  for (const Port& port : from) regions.insert(regions_[state_of(port)]);
  return std::any_of(to.begin(), to.end(),
                     [&](const Port& port) { return regions.contains(regions_[state_of(port)]); });
}

/// Searches from each end in turn: one from an enclosed end fails at once, while one towards it covers the whole page.
std::vector<Point> Wayfinder::find(std::span<const Port> from, std::span<const Port> to, StrokeMargins margins) {
  if (std::exchange(margins_, margins) != margins && std::exchange(region_count_, 0) > 0)
    regions_.assign(regions_.size(), 0);
  if (!share_a_region(from, to)) return {};
  for (SearchBudget budget{kFirstBudget, kFirstEstimate};; budget = {4 * budget.states, 2 * budget.estimate}) {
    if (std::optional<std::vector<Point>> way = search(from, to, margins, budget)) return *way;
    if (std::optional<std::vector<Point>> way = search(to, from, margins, budget)) return {way->rbegin(), way->rend()};
  }
}

std::optional<std::vector<Point>> Wayfinder::search(std::span<const Port> from, std::span<const Port> to,
                                                    StrokeMargins margins, SearchBudget budget) {
  for (const int state : reached_) origins_[state] = kUnreached;
  reached_.clear();
  const Clearances& grid = *grid_;
  Box target = Box::around(grid.steps_of(to.front().cell), {});
  for (const Port& port : to) target = united(target, Box::around(grid.steps_of(port.cell), {}));

  struct Entry {
    int estimate;
    int price;
    int state;
    Origin origin;
    auto operator<=>(const Entry&) const = default;
  };
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  const auto offer = [&](int cell, Axis axis, int price, Origin origin) {
    if (origins_[state_of(cell, axis)] != kUnreached) return;
    const double to_ink = margins.may_cross ? grid.to_ink_along(cell, axis) : grid.to_ink(cell);
    if (grid.to_boxes(cell) < margins.from_boxes || to_ink < margins.from_ink) return;
    const Point left = closest_point(target, grid.steps_of(cell)) - grid.steps_of(cell);
    const auto steps_left = static_cast<int>(std::abs(left.x) + std::abs(left.y));
    queue.push({price + budget.estimate * steps_left, price, state_of(cell, axis), origin});
  };
  for (const Port& port : from) offer(port.cell, port.axis, 0, kPort);
  while (!queue.empty()) {
    if (reached_.size() >= budget.states) return std::nullopt;
    const Entry entry = queue.top();
    queue.pop();
    if (origins_[entry.state] != kUnreached) continue;
    origins_[entry.state] = entry.origin;
    reached_.push_back(entry.state);
    // Only a state that has no way left to go can be a goal.
    if (const Port* goal = entry.estimate == entry.price ? port_with(entry.state, to) : nullptr)
      return way_to(*goal, from);
    const int cell = cell_of(entry.state);
    const Axis axis = axis_of(entry.state);
    const bool is_on_ink = grid.to_ink(cell) < margins.from_ink;
    const int price = entry.price + kStepPrice + (is_on_ink ? kPriceOnInk : 0);
    offer(cell + grid.stride(axis), axis, price, kBefore);
    offer(cell - grid.stride(axis), axis, price, kAfter);
    if (!is_on_ink) offer(cell, axis_of(entry.state + 1), entry.price + kBendPrice, kBend);
  }
  ++region_count_;
  for (const int state : reached_) regions_[state] = region_count_;
  return std::vector<Point>{};
}

std::vector<Point> Wayfinder::way_to(const Port& goal, std::span<const Port> from) const {
  std::vector<Point> points = {goal.on_border};
  int state = state_of(goal);
  while (origins_[state] != kPort) {
    if (origins_[state] == kBend) {
      points.push_back(grid_->point_of(cell_of(state)));
      state ^= 1;
    } else {
      state += (origins_[state] == kBefore ? -2 : 2) * grid_->stride(axis_of(state));
    }
  }
  points.push_back(port_with(state, from)->on_border);
  return {points.rbegin(), points.rend()};
}

}  // namespace graphfit::maze
