#include "import/containers/inflate.h"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <new>
#include <vector>

#include "base/errors.h"
#include "import/limits.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

/// Deflate cannot pack tighter, so a larger size that a file claims is false.
constexpr uint64_t kBestRatio = 1032;
constexpr int kRawWindow = -MAX_WBITS;
constexpr int kGzipWindow = MAX_WBITS + 16;

class Inflater {
 public:
  Inflater(std::string_view bytes, int window) : is_gzip_(window == kGzipWindow) {
    stream_.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream_.avail_in = static_cast<uInt>(bytes.size());
    if (inflateInit2(&stream_, window) != Z_OK) throw std::bad_alloc();
  }
  ~Inflater() { inflateEnd(&stream_); }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;

  /// Keeps no more than `room` bytes in `text`, and counts on until the end or until past `limit`.
  uint64_t run(const std::string& name, std::string& text, size_t room, uint64_t limit) {
    std::vector<char> piece(size_t{1} << 18U);
    text.clear();
    text.reserve(room);
    uint64_t size = 0;
    while (size <= limit) {
      stream_.next_out = reinterpret_cast<Bytef*>(piece.data());
      stream_.avail_out = static_cast<uInt>(piece.size());
      const int status = inflate(&stream_, Z_NO_FLUSH);
      if (status == Z_MEM_ERROR) throw std::bad_alloc();
      if (status != Z_OK && status != Z_STREAM_END) fail_damaged(name);
      const size_t added = piece.size() - stream_.avail_out;
      size += added;
      if (size <= room) text.append(piece.data(), added);
      if (status != Z_STREAM_END) continue;
      // gzip files may be joined end to end, and bgzip always does that.
      if (!is_gzip_ || !is_gzip({reinterpret_cast<const char*>(stream_.next_in), stream_.avail_in})) break;
      inflateReset(&stream_);
    }
    return size;
  }

 private:
  z_stream stream_{};
  bool is_gzip_;
};

std::string past_unpack_limit(const std::string& name) {
  return name + ": unpacked, the input is past the limit of " + counted(kMostBytes, "byte") + ". Export less.";
}

}  // namespace

void UnpackBudget::spend(const std::string& name, uint64_t bytes) {
  if (bytes > left_) throw InputError(past_unpack_limit(name));
  left_ -= bytes;
}

bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

std::string gunzip(const std::string& name, std::string_view bytes, UnpackBudget& budget) {
  // The last four bytes give the size, unless the file is cut short, in several pieces or over 4 GB.
  uint64_t claimed = little_endian(bytes, bytes.size() - std::min<size_t>(bytes.size(), 4), 4);
  if (claimed > kBestRatio * bytes.size()) claimed = 0;
  if (claimed > budget.left())
    throw InputError(past_unpack_limit(name) + " If it is not that large, it was cut short: download it again.");
  std::string text;
  const uint64_t size = Inflater(bytes, kGzipWindow).run(name, text, claimed, budget.left());
  budget.spend(name, size);
  if (size > claimed) Inflater(bytes, kGzipWindow).run(name, text, size, size);
  return text;
}

std::string inflate_raw(const std::string& name, std::string_view bytes, size_t size) {
  std::string text;
  if (size > kBestRatio * bytes.size() || Inflater(bytes, kRawWindow).run(name, text, size, size) != size)
    fail_damaged(name);
  return text;
}

uint32_t checksum_of(std::string_view bytes) {
  return static_cast<uint32_t>(crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

uint64_t little_endian(std::string_view bytes, uint64_t at, size_t count) {
  uint64_t number = 0;
  for (size_t byte = 0; byte < count && at < bytes.size() && byte < bytes.size() - at; ++byte)
    number |= uint64_t{static_cast<unsigned char>(bytes[at + byte])} << (8 * byte);
  return number;
}

void fail_damaged(const std::string& name) {
  throw InputError(name + ": the packed data is damaged or cut short. Save or download the file again.");
}

}  // namespace graphfit::importing
