#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "model/settings/input_settings.h"

namespace graphfit::importing {

/// A date, a time of day or both, as written. Which number is the day may still be open.
struct Timestamp {
  std::array<int, 3> date{};
  bool has_date = false;
  bool has_time = false;
  /// Where the spelling shows it, as in `2024-02-01` and `1 Feb 2024`; otherwise kAuto.
  InputSettings::DateOrder order = InputSettings::DateOrder::kAuto;
  /// Since midnight, less the offset from UTC.
  double seconds = 0;
};

/// Reads ISO 8601 and the usual other spellings: `1.2.24 9:30`, `Feb 1, 2024 9:30 PM`, `01/Feb/2024:09:30:00 +0100`.
std::optional<Timestamp> parse_timestamp(std::string_view text);

/// Seconds on one scale, with `order` used where the spelling leaves it open. Nothing if there is no such day.
std::optional<double> to_seconds(const Timestamp& stamp, InputSettings::DateOrder order);

}  // namespace graphfit::importing
