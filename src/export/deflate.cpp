#include "export/deflate.h"

#define ZLIB_CONST
#include <zlib.h>

#include <array>
#include <new>

namespace graphfit {

struct Deflater::Stream : z_stream {};

Deflater::Deflater() : stream_(std::make_unique<Stream>()) {
  if (deflateInit(stream_.get(), Z_DEFAULT_COMPRESSION) != Z_OK) throw std::bad_alloc();
}

Deflater::~Deflater() { deflateEnd(stream_.get()); }

void Deflater::add(std::string_view bytes) { pack(bytes, Z_NO_FLUSH); }

std::string Deflater::finish() {
  pack({}, Z_FINISH);
  return std::move(packed_);
}

void Deflater::pack(std::string_view bytes, int flush) {
  stream_->next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream_->avail_in = static_cast<uInt>(bytes.size());
  std::array<char, 16384> block{};
  do {
    stream_->next_out = reinterpret_cast<Bytef*>(block.data());
    stream_->avail_out = block.size();
    deflate(stream_.get(), flush);
    packed_.append(block.data(), block.size() - stream_->avail_out);
  } while (stream_->avail_out == 0);
}

std::string deflated(std::string_view bytes) {
  Deflater deflater;
  deflater.add(bytes);
  return deflater.finish();
}

uint32_t checksum(std::string_view bytes) {
  return crc32(0, reinterpret_cast<const Bytef*>(bytes.data()), static_cast<uInt>(bytes.size()));
}

}  // namespace graphfit
