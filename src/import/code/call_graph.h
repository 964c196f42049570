#pragma once

#include <unordered_map>
#include <vector>

#include "import/raw/raw_graph.h"

namespace graphfit::importing {

/// Turns a walk through call stacks into a graph. A function or a call weighs the samples whose stack holds it, each
/// once however deep the recursion.
class CallGraph {
 public:
  explicit CallGraph(const Source& source) : graph_(source, RawGraph::Kind::kWeighed) {}

  /// The label is the id if it is empty.
  void enter(std::string_view id, std::string_view label, size_t place);
  /// Samples in the function that was entered last.
  void spend(double samples);
  void leave();
  size_t depth() const { return stack_.size(); }

  /// Adds a start `all` if the stacks begin differently.
  RawGraph finish();

 private:
  struct Function {
    double total = 0;
    double self = 0;
    double as_root = 0;
    int on_stack = 0;
    bool is_root = false;
  };
  struct Frame {
    int function;
    /// -1 at the root.
    int call;
    double total;
  };

  RawGraph graph_;
  std::vector<Function> functions_;
  std::vector<int> calls_on_stack_;
  std::unordered_map<uint64_t, int> call_of_ends_;
  std::vector<Frame> stack_;
};

inline Nouns function_nouns() { return {"function", "functions", ""}; }

}  // namespace graphfit::importing
