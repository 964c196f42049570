#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "import/tables/table.h"

namespace graphfit::importing {

/// One mention of an author, or of a keyword.
struct Member {
  /// What the vertex is called, unless it has a namesake.
  std::string name;
  /// These tell namesakes apart, where the export has them. The id is an ORCID or the like.
  std::string full_name{};
  std::string id{};
};

/// Builds the table of a bibliography, with a row for each paper.
class Bibliography {
 public:
  explicit Bibliography(Source& source) : source_(source) {}

  void begin_paper(size_t place);
  /// Adds to a list of the last paper, such as `authors` or `keywords`. A name may hold any sign. An empty one is
  /// ignored, and so is one that comes before any paper.
  void add(std::string_view column, const Member& member);

  /// `format` is such as "BibTeX". Throws InputError if no paper has members.
  Table finish(std::string format);

 private:
  Source& source_;
  std::vector<Place> places_;
  NamePool columns_;
  std::vector<MemberLists> lists_;
  size_t bytes_ = 0;
};

}  // namespace graphfit::importing
