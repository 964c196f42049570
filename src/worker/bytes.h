#pragma once

#include <emscripten/val.h>

#include <cstdint>
#include <new>
#include <string>
#include <string_view>

/// Bytes and failures on their way between JavaScript and a Worker's module.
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
