#pragma once

#include <optional>
#include <vector>

#include "import/raw/raw_graph.h"
#include "import/raw/record_columns.h"
#include "import/tables/people.h"

namespace graphfit::importing {

/// Gathers the groups of all files. Members get their names only when all are read, as any file may bring a namesake.
class Groups {
 public:
  /// The number of this very mention.
  int mention(const Source& source, size_t place, Member member);
  const NamePool& names() const { return names_; }
  bool is_empty() const { return mentions_.empty(); }

  void begin_file();
  /// Whether an earlier file has given this DOI, which may be spelt as a link. False for a cell that holds none.
  bool came_in_earlier_file(std::string_view doi) const;
  void remember_doi(std::string_view doi) { dois_of_file_.add(doi); }

  /// Files that disagree leave no nouns.
  void call_them(const Nouns& nouns);
  /// `mentions` is not empty.
  void add(const Source& source, size_t place, const std::vector<int>& mentions);
  /// Once a file, after its groups. They have a cell for each of its groups, and for each of its members.
  void add_columns(std::vector<RecordColumn> of_groups, std::vector<RecordColumn> of_members);
  RawGraph finish(Report& report);

 private:
  NamePool names_;
  NamePool keys_;
  std::vector<Member> mentions_;
  NameLists groups_;
  size_t pairs_ = 0;
  NamePool earlier_dois_;
  /// They are pooled only if another file follows.
  TextList dois_of_file_;
  ColumnStack group_columns_;
  ColumnStack member_columns_;
  size_t groups_with_columns_ = 0;
  std::optional<Nouns> nouns_;
  const Source* source_ = nullptr;
};

}  // namespace graphfit::importing
