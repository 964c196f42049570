#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace graphfit {

/// Packs bytes as they come into one zlib stream, as PDF and PNG hold it.
class Deflater {
 public:
  Deflater();
  ~Deflater();
  Deflater(const Deflater&) = delete;
  Deflater& operator=(const Deflater&) = delete;

  void add(std::string_view bytes);
  std::string finish();

 private:
  struct Stream;

  void pack(std::string_view bytes, int flush);

  std::unique_ptr<Stream> stream_;
  std::string packed_;
};

std::string deflated(std::string_view bytes);

/// CRC-32.
uint32_t checksum(std::string_view bytes);

}  // namespace graphfit
