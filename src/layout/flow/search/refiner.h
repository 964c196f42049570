#pragma once

#include <functional>

#include "layout/flow/search/editor.h"

namespace graphfit::flow {

/// Improves a board, on which every vertex has a support, by changes that it keeps or takes back whole. After each of
/// its public functions no layer overflows across.
class Refiner {
 public:
  Refiner(Board board, const Random& random);
  Refiner(const Refiner&) = delete;
  Refiner& operator=(const Refiner&) = delete;

  /// Inserts the hidden must-show vertices, whatever has to give way.
  void insert_wishes();
  /// Inserts the hidden vertices that pay, heaviest first.
  void insert_vertices();
  /// Draws the hidden arcs that pay, heaviest first.
  void draw_arcs();
  /// Hides the minor arcs that have come to cross others, unless they find a free way.
  void clear_clutter();
  /// Anneals for so much work, over this part of the whole schedule from 0 to 1.
  void anneal(int64_t work, double from, double to);
  /// Hides arcs until the crossing limit holds, and then adds the vertices and arcs that have room, even if they do not
  /// quite pay. Where rank counts, once a vertex beyond the expected ones finds no room, no lighter one is added.
  void fill();
  /// Adds vertices by the same rule, if they push no anchored box and have a way within the crossing limit.
  void add_remaining_vertices();

  /// Makes a change and repairs the board. Keeps the result if the board's value falls by no more than `allowance`.
  bool attempt(const std::function<bool()>& change, double allowance);

  Board& board() { return board_; }
  Editor& editor() { return editor_; }
  LayerRange all_layers() const { return {0, board_.layer_count() - 1}; }
  /// Inserts a hidden vertex, after its hidden ancestors if no shown vertex leads to it.
  bool insert_with_ancestors(int vertex, double noise);

 private:
  double value_of(const Account& account) const;
  bool conclude(bool keep, const Account& changed);
  std::optional<Account> repaired(bool has_changed);
  void relax();
  void adapt_crossing_price();
  void hide_arcs_over_limit();
  void offer_hidden_vertices(const std::function<void(int)>& try_to_add);
  bool add_if_it_has_room(const std::function<bool()>& change, bool may_cross);

  int random_shown_vertex();
  bool change_at_random(double noise);
  bool relocate(int vertex, size_t most, double noise);
  bool insert_at_random(double noise);
  bool redraw_at_random();

  Board board_;
  Surcharges surcharges_;
  Random random_;
  Editor editor_;
  Account account_;
};

}  // namespace graphfit::flow
