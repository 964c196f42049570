#pragma once

#include <cstdint>
#include <string>
#include <string_view>

/// Unpacking, by zlib. Everything here throws InputError for damaged data.
namespace graphfit::importing {

/// What may still be unpacked, of all files together.
class UnpackBudget {
 public:
  explicit UnpackBudget(uint64_t bytes) : left_(bytes) {}

  uint64_t left() const { return left_; }
  /// Throws InputError if that is more than is left.
  void spend(const std::string& name, uint64_t bytes);

 private:
  uint64_t left_;
};

bool is_gzip(std::string_view bytes);
std::string gunzip(const std::string& name, std::string_view bytes, UnpackBudget& budget);

/// Deflate data with no header, which must give exactly `size` bytes.
std::string inflate_raw(const std::string& name, std::string_view bytes, size_t size);
uint32_t checksum_of(std::string_view bytes);

/// The number in `count` bytes at `at`, the lowest first. Bytes past the end count as 0.
uint64_t little_endian(std::string_view bytes, uint64_t at, size_t count);

[[noreturn]] void fail_damaged(const std::string& name);

}  // namespace graphfit::importing
