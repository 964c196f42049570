#pragma once

#include "layout/network/search/board.h"

namespace graphfit::search {

/// A valid drawing that only grows: boxes stay where they are, and links may take any path.
class Sheet {
 public:
  /// Of a board without crowding. Where the problem's earlier paths still fit, they take the place of the board's.
  explicit Sheet(const Board& board);

  const Pool& pool() const { return *pool_; }
  const Boxes& boxes() const { return boxes_; }
  const Ink& ink() const { return ink_; }
  bool is_drawn(int link) const { return !paths_[link].pieces.empty(); }
  /// From the link's a to its b.
  const Path& path(int link) const { return paths_[link]; }
  int drawn_count() const { return drawn_count_; }
  int crossings() const { return crossings_; }

  /// The caller has found room.
  void place(int member, Spot center);

  /// Of one stroke of the link: its crossings, or Wires::kBlocked if it nears another box or runs along a link.
  int crossings_of(int link, const Stroke& stroke, Fans fans) const;

  /// Likewise for a whole path, which must also stay on the page and out of its own boxes.
  int crossings_of(int link, const Path& path) const;

  void draw(int link, const Path& path, int crossings);

 private:
  void keep_earlier_paths();
  bool is_clear(int link, const std::vector<Stroke>& strokes, float margin) const;

  const Pool* pool_;
  Boxes boxes_;
  Ink ink_;
  std::vector<Path> paths_;
  int drawn_count_ = 0;
  int crossings_ = 0;
  mutable std::vector<int> crossed_;
};

}  // namespace graphfit::search
