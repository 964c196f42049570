#pragma once

#include <emscripten/val.h>

#include <cstdint>
#include <string_view>

/// The object that web/host.js makes. Only this folder calls it.
namespace graphfit::browser {

const emscripten::val& host();

inline emscripten::val view_of(std::string_view bytes) {
  return emscripten::val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const uint8_t*>(bytes.data())));
}

}  // namespace graphfit::browser
