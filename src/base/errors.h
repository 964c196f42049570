#pragma once

#include <stdexcept>

namespace graphfit {

/// A file that cannot be read. The message names the file, the place, the cause and, if there is one, the remedy.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// A setting or flag that makes no sense. The message names it and says what would.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace graphfit
