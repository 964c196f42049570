#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "import/tables/counted_graph.h"
#include "import/tables/similar_names.h"

namespace graphfit::importing {

struct TakenTrace {
  Place place = 0;
  std::vector<int> steps{};
  /// The seconds before each step but the first: NaN where unknown, or empty if all are.
  std::vector<double> waits{};
  /// How many took this very trace.
  double times = 1;
  /// Whether it ends in a right answer.
  std::optional<bool> is_right{};
};

/// The calculation graph of Aulbach, Fink, Schuhmann and Wolff, with what else the traces tell: loops, ends, times and
/// the commonest trace.
class Traces {
 public:
  explicit Traces(const InputSettings& settings)
      : counts_visits_(settings.count == InputSettings::Count::kVisits), spellings_(settings) {}

  int vertex(const Source& source, size_t place, std::string_view name) {
    return graph_.vertex(source, place, spellings_.first_like(name));
  }
  const NamePool& names() const { return graph_.names(); }
  bool is_empty() const { return names().size() == 0; }

  /// What a file's traces are, such as "students". Files that disagree make them "cases".
  void call_them(std::string_view noun);
  void add(const Source& source, TakenTrace trace);
  /// Adds a start vertex if the traces begin differently.
  RawGraph finish(Report& report);

 private:
  struct Counts {
    double beginnings = 0;
    double ends = 0;
    /// Right answers that end here, less the wrong ones.
    std::optional<double> lead_of_right;
  };

  int add_start(Report& report);
  Trace commonest(int start) const;
  void set_seconds(RawGraph& graph);

  bool counts_visits_;
  Spellings spellings_;
  const Source* source_ = nullptr;
  CountedGraph graph_;
  std::vector<Counts> counts_;
  std::map<std::vector<int>, double> variants_;
  /// One for each timed move, with its seconds as the weight.
  std::vector<Edge> waits_;
  std::string noun_;
  double total_ = 0;
  size_t repeats_ = 0;
};

}  // namespace graphfit::importing
