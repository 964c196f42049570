#pragma once

#include <string_view>

#include "import/text/words.h"

namespace graphfit::importing {

/// The first four digits in a row, as in `2019/03/01/` or `Spring 2019`; empty if there are none.
inline std::string_view year_in(std::string_view date) {
  for (; date.size() >= 4; date.remove_prefix(1)) {
    if (all_digits(date.substr(0, 4))) return date.substr(0, 4);
  }
  return {};
}

}  // namespace graphfit::importing
