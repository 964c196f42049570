#pragma once

#include "layout/flow/routing/folds.h"
#include "layout/flow/routing/strokes.h"

namespace graphfit::flow {

/// Phase 11, for an arrangement with coordinates. Edges run only through channels, through their own lanes and beside
/// their own boxes, so none meets another box. They end straight for the length of their arrowheads. Where the
/// graph has several rows, the channel at the end of a row is a fold, and connectors take its edges to the next.
class Routing {
 public:
  /// Keeps both references.
  Routing(const FlowGraph& graph, const Arrangement& arrangement);

  /// By how much the layers and the tracks between them are too long for the area, if positive.
  double overflow() const;
  /// The arcs of the fullest bundle in each of the fullest channels, the fullest first; none if no tracks take room.
  std::vector<std::vector<int>> crowded_arcs() const;

  /// On the page, in multiples of 0.01 pt, with the edges in the order of their arcs. Needs no overflow.
  Layout layout();

 private:
  struct Passage {
    std::vector<Wire> wires;
    std::vector<Bundle> bundles;
    double room = 0;
    double steepest = 0;
    /// Beyond what its tracks were expected to take.
    double widening = 0;
  };
  /// An arc within one row, from left to right.
  struct Course {
    int row = 0;
    Point start;
    std::vector<Turn> turns{};
    double end_x = 0;
    /// By which it came from the row before.
    std::optional<Path> connector{};
  };
  /// For each arc, a course in each row that it passes.
  using Courses = std::vector<std::vector<Course>>;

  std::vector<double> least_channels() const;
  std::vector<double> wished_channels() const;
  double centre_x(int layer, Slot slot) const;
  /// Where the side of a box is, or the middle of a lane.
  double side_x(int layer, Slot slot, int side) const;
  double free_end(int layer, int side, const Passage& passage, const Bundle& bundle) const;
  /// Extends the courses through the channel after the layer. False if curves touch there.
  bool run_through(int layer, Courses& courses) const;
  void run_round_fold(int layer, Courses& courses) const;
  /// Narrows the range in which a bundle bends, so that its edges have a level stretch for their labels.
  void leave_label_strip(const Passage& passage, const Bundle& bundle, double& left, double& right) const;
  void break_into_rows();
  bool is_fold(int layer) const { return row_of_[layer] != row_of_[layer + 1]; }
  /// The first fold with more edges than its connectors have room for.
  std::optional<int> overfull_fold() const;
  void place_layers();
  Courses find_courses();
  Path path_of(const std::vector<Course>& courses) const;

  const FlowGraph& graph_;
  const Arrangement& arrangement_;
  std::vector<Band> bands_;
  std::vector<Passage> passages_;
  std::vector<int> row_of_;
  std::vector<double> centres_;
};

}  // namespace graphfit::flow
