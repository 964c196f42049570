#pragma once

#include "layout/network/search/boxes.h"
#include "layout/network/search/ink.h"
#include "layout/network/search/route.h"

namespace graphfit::search {

/// Which links are drawn, along which routes, and which of them cross. No drawn link comes near a box that it does
/// not end at, or runs along another. Changes are on trial until commit() or roll_back(); a trial lifts links before
/// it draws any.
class Wires {
 public:
  static constexpr int kBlocked = -1;

  explicit Wires(const Pool& pool);

  bool is_drawn(int link) const { return states_[link].slot != Ink::kNoSlot; }
  /// Of a drawn link, or the last it had.
  const Route& route(int link) const { return states_[link].route; }
  /// As of the last commit.
  const std::vector<int>& crossed_by(int link) const { return crossed_by_[link]; }
  /// How many drawn links end at the member, trial included.
  int degree(int member) const { return degrees_[member]; }
  int crossings() const { return crossings_; }
  int drawn_count() const { return drawn_count_; }
  const Ink& ink() const { return ink_; }

  /// Hides a drawn link, and returns how many crossings go with it.
  int lift(int link);

  /// Draws a hidden link between shown members and returns its crossings; or kBlocked, if the way is not free or
  /// there would be more than `most_crossings`.
  int draw(int link, const Route& route, const Boxes& boxes, int most_crossings);

  void commit();
  void roll_back();

 private:
  struct State {
    Route route;
    int slot = Ink::kNoSlot;
  };
  struct Lifted {
    int link;
    State state;
  };
  struct Drawn {
    int link;
    /// Where its part of `newly_crossed_` ends.
    size_t crossed_end;
  };

  void set_slot(int link, int slot);

  const Pool* pool_;
  Ink ink_;
  std::vector<State> states_;
  std::vector<std::vector<int>> crossed_by_;
  std::vector<int> degrees_;
  int crossings_ = 0;
  int drawn_count_ = 0;
  std::vector<Lifted> lifted_;
  std::vector<Drawn> drawn_;
  std::vector<int> newly_crossed_;
};

}  // namespace graphfit::search
