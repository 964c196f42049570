#pragma once

#include <optional>
#include <string_view>

/// The words in dates. Each function takes a word in small letters.
namespace graphfit::importing {

/// From 1 to 12.
std::optional<int> month_named(std::string_view word);
bool is_weekday(std::string_view word);

struct Zone {
  int offset_minutes = 0;
  /// The abbreviation has other meanings too.
  bool is_doubtful = false;
};
std::optional<Zone> zone_named(std::string_view word);

}  // namespace graphfit::importing
