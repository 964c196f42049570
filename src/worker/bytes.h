#pragma once

#include <emscripten/val.h>

#include <cstdint>
#include <new>
#include <string>
#include <string_view>

#include "engine/wire.h"

/// Bytes and failures on their way between JavaScript and a module.
namespace graphfit {

using emscripten::val;

inline val view_of(std::string_view bytes) {
  return val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const uint8_t*>(bytes.data())));
}

inline val copy_out(std::string_view bytes) { return view_of(bytes).call<val>("slice"); }

/// Not embind's own conversion, which holds the bytes twice.
inline std::string copy_in(const val& array) {
  std::string bytes(array["length"].as<size_t>(), '\0');
  view_of(bytes).call<void>("set", array);
  return bytes;
}

/// Also frees a large array at once where the browser can, as the garbage collector does not run during a job.
inline std::string take_in(const val& array) {
  constexpr size_t kLargeBytes = 1 << 20;
  std::string bytes = copy_in(array);
  const val buffer = array["buffer"];
  if (bytes.size() >= kLargeBytes && !buffer["transfer"].isUndefined()) buffer.call<void>("transfer", 0);
  return bytes;
}

/// A function of its own, so that the bytes are gone before the job begins.
inline Project take_project(const val& array) { return wire::decode_project(take_in(array)); }

/// The job's bytes as a Uint8Array, or a string that says why there are none.
template <class Job>
val outcome_of(const Job& job) {
  try {
    return copy_out(job());
  } catch (const std::bad_alloc&) {
    return val("The browser ran out of memory. Try a smaller file, or the command line.");
  } catch (const std::exception& error) {
    return val(std::string(error.what()));
  }
}

}  // namespace graphfit
