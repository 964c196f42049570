#pragma once

#include <vector>

#include "import/raw/raw_graph.h"
#include "import/tables/people.h"

namespace graphfit::importing {

/// A co-occurrence network: a group counts once for each member and each pair of members. It is counted only when all
/// files are read, as any of them may bring a namesake.
class Groups {
 public:
  /// The number of this very mention.
  int mention(const Source& source, size_t place, Member member);
  const NamePool& names() const { return names_; }
  bool is_empty() const { return mentions_.empty(); }

  /// Files that disagree leave no nouns.
  void call_them(const Nouns& nouns);
  void add(const Source& source, size_t place, std::vector<int> mentions);
  RawGraph finish(Report& report);

 private:
  struct Group {
    const Source* source;
    Place place;
    /// Where its mentions end in `members_`.
    size_t end;
  };

  NamePool names_;
  NamePool keys_;
  std::vector<Member> mentions_;
  std::vector<int> members_;
  std::vector<Group> groups_;
  std::optional<Nouns> nouns_;
  const Source* source_ = nullptr;
};

}  // namespace graphfit::importing
