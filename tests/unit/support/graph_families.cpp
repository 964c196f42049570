#include "support/graph_families.h"

#include <map>
#include <numeric>

#include "base/random.h"
#include "support/random_problem.h"

namespace graphfit::testing {
namespace {

class Generator {
 public:
  Generator(uint64_t seed, int vertices) : random_(seed), weights_(vertices) {}

  /// Each meeting joins a few members of one group, who have a guest from anywhere with the chance `guests`.
  void meet(int meetings, int group_size, int most_at_once, double guests) {
    const int groups = 1 + (size() - 1) / group_size;
    for (int meeting = 0; meeting < meetings; ++meeting) {
      const int group = skewed(groups);
      std::vector<int> present;
      for (int seat = random_.below(most_at_once); seat >= 0; --seat) {
        const int vertex =
            random_.chance(guests) ? skewed(size()) : (group + groups * very_skewed(group_size)) % size();
        if (std::find(present.begin(), present.end(), vertex) != present.end()) continue;
        for (const int other : present) join(vertex, other, 1);
        present.push_back(vertex);
        ++weights_[vertex];
      }
    }
  }

  void add_traffic() {
    std::vector<Point> places(size());
    for (Point& place : places) place.x = random_.unit(), place.y = random_.unit();
    for (int a = 0; a < size(); ++a) {
      for (int b = 0; b < a; ++b) {
        const double expected = 3e4 / ((a + 8.0) * (b + 8.0)) / (0.05 + distance(places[a], places[b]));
        const double weight = std::floor(expected * random_.unit() / (0.2 + distance(places[a], places[b])) / 30);
        if (weight > 0) join(a, b, weight);
        weights_[a] += weight;
        weights_[b] += weight;
      }
    }
  }

  void add_tree() {
    for (int vertex = 0; vertex < size(); ++vertex) {
      weights_[vertex] = std::ceil(500.0 / (vertex + 2));
      if (vertex > 0) join(vertex, skewed(vertex), weights_[vertex]);
      if (vertex > 0 && random_.chance(0.15)) join(vertex, random_.below(vertex), 1);
    }
  }

  /// Like the engine, it ranks vertices of equal weight by their edges.
  void forget_weights() {
    std::fill(weights_.begin(), weights_.end(), 0);
    for (auto& [ends, weight] : edges_) {
      weight = 1;
      ++weights_[ends.first], ++weights_[ends.second];
    }
  }

  Problem problem(Size area, double widest_label) {
    std::vector<int> order(size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [this](int a, int b) { return weights_[a] > weights_[b]; });
    std::vector<int> rank(size());
    Problem problem;
    problem.area = {28, 28, 28 + area.width, 28 + area.height};
    for (const int vertex : order) {
      rank[vertex] = static_cast<int>(problem.vertices.size());
      const double width = std::round(widest_label * random_.between(0.4, 1));
      problem.vertices.push_back({weights_[vertex], {std::min(width, area.width), 14}});
    }
    for (const auto& [ends, weight] : edges_) problem.edges.push_back({rank[ends.first], rank[ends.second], weight});
    std::stable_sort(problem.edges.begin(), problem.edges.end(), [](const Edge& a, const Edge& b) {
      return std::max(a.source, a.target) < std::max(b.source, b.target);
    });
    return completed(std::move(problem));
  }

 private:
  int size() const { return static_cast<int>(weights_.size()); }
  int skewed(int count) { return random_.below(1 + random_.below(count)); }
  int very_skewed(int count) { return skewed(1 + random_.below(count)); }
  void join(int a, int b, double weight) { edges_[std::minmax(a, b)] += weight; }

  Random random_;
  std::vector<double> weights_;
  std::map<std::pair<int, int>, double> edges_;
};

}  // namespace

Problem family_problem(Family family, uint64_t seed, int vertices, Size area) {
  Generator generator(seed, vertices);
  switch (family) {
    case Family::kCoauthors:
    case Family::kUnweighted:
      generator.meet(vertices, 20, 5, 0.12);
      break;
    case Family::kScenes:
      generator.meet(12 * vertices, 50, 3, 0.04);
      break;
    case Family::kDense:
      generator.add_traffic();
      break;
    case Family::kTreeLike:
      generator.add_tree();
      break;
    case Family::kDisconnected:
      generator.meet(vertices / 2, 6, 4, 0.01);
      break;
  }
  if (family == Family::kUnweighted) generator.forget_weights();
  return generator.problem(area, family == Family::kDense ? 130 : 100);
}

}  // namespace graphfit::testing
