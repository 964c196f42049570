#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>

/// Numbers as TrueType and PNG store them. A negative one wraps round.
namespace graphfit {

inline void append_16(std::string& bytes, std::initializer_list<int64_t> values) {
  for (const int64_t value : values) bytes += {static_cast<char>(value >> 8), static_cast<char>(value)};
}

inline void append_32(std::string& bytes, std::initializer_list<int64_t> values) {
  for (const int64_t value : values) append_16(bytes, {value >> 16, value});
}

}  // namespace graphfit
