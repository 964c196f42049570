#pragma once

namespace graphfit {

/// Overrules what the readers guess.
struct InputSettings {
  enum class Directed { kAuto, kYes, kNo };

  Directed directed = Directed::kAuto;
  bool operator==(const InputSettings&) const = default;
};

}  // namespace graphfit
