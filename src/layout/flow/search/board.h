#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "layout/flow/routing/bands.h"
#include "layout/flow/row.h"
#include "layout/flow/search/wiring.h"

namespace graphfit::flow {

/// For each font size by which a box is off its anchor: a light vertex is worth pushing one box by its own height.
inline constexpr double kDriftPrice = 0.2;

/// Where a new slot goes in its layer: before the slot that has this index now.
struct Spot {
  int index = 0;
  double y = 0;
};

/// What a board holds and costs.
struct Account {
  /// The objective's merit with the appraisal's premiums, but for the terms that depend on the edges' paths.
  double merit = 0;
  /// Stands in for those terms: the price of lanes, offsets, crowded ports, narrow channels and drift from anchors.
  double looks = 0;
  int crossings = 0;
  int arcs = 0;
  /// How many ends of shown vertices lack their tie.
  int missing_ties = 0;
  /// How many arcs have been removed so far, alone or with a vertex.
  int removals = 0;
  /// By how much the layers with their tracks, and even without them, are too long; or 0.
  double squeeze = 0;
  double overflow = 0;

  double value() const { return merit - looks; }
};

/// An arrangement with a fixed number of layers, some perhaps empty, that can be changed slot by slot and changed
/// back. It keeps each channel's wiring, so a change costs time only in the layers that it touches. Slots push each
/// other aside, but nothing keeps a layer from overflowing or a vertex from losing its support.
class Board {
 public:
  /// Keeps both references. Takes the slots' y as they are.
  Board(const FlowGraph& graph, const Appraisal& appraisal, Arrangement arrangement, int layer_count);

  const FlowGraph& graph() const { return *graph_; }
  const Appraisal& appraisal() const { return *appraisal_; }
  const Arrangement& arrangement() const { return arrangement_; }
  int layer_count() const { return static_cast<int>(arrangement_.layers.size()); }
  const Layer& layer(int index) const { return arrangement_.layers[index]; }
  int layer_of(int vertex) const { return arrangement_.layer_of[vertex]; }
  bool shows(int vertex) const { return arrangement_.shows(vertex); }
  bool draws(int arc) const { return arrangement_.drawn[arc] != 0; }
  /// How far the boxes are from their anchors, across.
  double total_drift();
  int index_of(int item, int layer) const;
  double y_of(int vertex) const { return layer(layer_of(vertex))[index_of(vertex, layer_of(vertex))].y; }
  /// Whether the arc, whose ends are shown, is or would be a support of its target.
  bool supports(int arc) const;
  /// How many drawn arcs support the vertex.
  int support_count(int vertex) const { return support_counts_[vertex]; }
  /// A hidden arc that this end of a vertex needs as its tie, or kNoArc.
  int missing_tie(int end) const;
  /// What the board would lose in ties without this arc, if both its ends were shown.
  double value_as_tie(int arc) const;
  /// The ends that have lost their tie since the last commit, for the caller to take.
  std::vector<int>& untied_ends() { return untied_ends_; }
  /// With boxes grown for their ports, except beside pins. Negative if the layer overflows.
  double free_room(int layer) const {
    return tallies_[layer].free_room - (band(layer).pinned ? 0 : kRoomUnit * growths_[layer]);
  }
  const Band& band(int layer) const { return tallies_[layer].band; }
  /// Of the channel after the layer, with its swaps up to date.
  const Wiring& wiring(int layer);
  Account account();

  void add_box(int vertex, int layer, Spot spot);
  /// Its arcs must be gone.
  void remove_box(int vertex);
  /// With a spot for each layer between its ends, from left to right.
  void add_arc(int arc, std::span<const Spot> lanes);
  void remove_arc(int arc);
  /// Exchanges a slot with the one below it.
  void swap_slots(int layer, int upper);
  /// Moves the layer's slots towards their neighbours in the next layers, or to their anchors.
  void relax(int layer);

  /// Whether all running totals agree with a fresh count. For assertions.
  bool is_consistent();

  void commit();
  /// Back to the last commit.
  void roll_back();

  /// Counts the slots and links that were looked at: a clock that is the same on every machine.
  int64_t work = 0;

 private:
  /// Room for ports is counted in whole units of this many points, so that adding and removing leaves no residue.
  static constexpr double kRoomUnit = 0.01;

  struct Tally {
    double free_room = 0;
    Band band;
    /// Found when it is asked for.
    std::optional<double> drift{};
  };
  struct Saved {
    Layer layer;
    Tally tally;
    Wiring wiring;
    bool has_layer = false;
    bool has_wiring = false;
  };

  Layer& touch_layer(int layer);
  Wiring& touch_wiring(int layer);
  void set(int& field, int value);
  void set_drawn(int arc, bool is_drawn);
  void count_port(const Arc& arc, int vertex, int sign);
  void review_tie(int end);
  void review_ties_round(int vertex);
  void count(int layer);
  void renumber(int layer, int first, int by);
  void insert_slot(int layer, Slot slot, int index);
  void erase_slot(int layer, int index);
  void push_apart(Layer& slots, int index);
  void settle_layer(int layer);

  const FlowGraph* graph_;
  const Appraisal* appraisal_;
  Arrangement arrangement_;
  std::vector<int> support_counts_;
  /// For each end, 1 if its tie is missing.
  std::vector<int> lacks_tie_;
  std::vector<int> untied_ends_;
  /// What the ports take on the left and the right of each box, and by how much each layer's boxes grow for that.
  std::vector<std::array<int, 2>> port_rooms_;
  std::vector<int> growths_;
  std::vector<Tally> tallies_;
  std::vector<Wiring> wirings_;
  /// Of the vertices and arcs alone.
  Account contents_;
  bool has_anchors_ = false;

  std::vector<Saved> saved_;
  Account saved_contents_;
  std::vector<std::pair<int*, int>> saved_fields_;
  std::vector<int> toggled_arcs_;

  std::vector<Bead> beads_;
  std::vector<Band> bands_;
  std::vector<double> channels_;
};

}  // namespace graphfit::flow
