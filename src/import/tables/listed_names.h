#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "import/raw/raw_graph.h"

namespace graphfit::importing {

/// The steps of traces or the members of groups, over any number of files.
class ListedNames {
 public:
  int number(const Source& source, size_t place, std::string_view name);
  const NamePool& names() const { return names_; }

  /// A graph whose vertices are the names that `lists` use, and whose weights are to be counted into an attribute
  /// called `weight_name`. The lists hold its rows afterwards.
  RawGraph to_raw_graph(NameLists& lists, EdgeDirection direction, const std::string& weight_name);
  /// Where to_raw_graph has put a name, or -1.
  int row_of(int name) const { return rows_[name]; }

 private:
  const Source* source_ = nullptr;
  NamePool names_;
  std::vector<int> rows_;
};

}  // namespace graphfit::importing
