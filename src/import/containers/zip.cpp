#include "import/containers/zip.h"

#include <algorithm>

#include "base/errors.h"
#include "import/limits.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

constexpr std::string_view kLocalHeader = "PK\x03\x04";
constexpr std::string_view kDirectoryHeader = "PK\x01\x02";
constexpr std::string_view kDirectoryEnd = "PK\x05\x06";
constexpr std::string_view kZip64Locator = "PK\x06\x07";
constexpr uint64_t kInZip64 = 0xFFFFFFFF;
constexpr uint64_t kStored = 0;
constexpr uint64_t kDeflated = 8;

void read_zip64_sizes(std::string_view extra, Zip::Entry& entry) {
  for (uint64_t at = 0; at < extra.size(); at += 4 + little_endian(extra, at + 2, 2)) {
    if (little_endian(extra, at, 2) != 1) continue;
    uint64_t next = at + 4;
    for (uint64_t* field : {&entry.size, &entry.packed_size, &entry.offset}) {
      if (*field != kInZip64) continue;
      *field = little_endian(extra, next, 8);
      next += 8;
    }
  }
}

}  // namespace

bool is_zip(std::string_view bytes) { return bytes.starts_with(kLocalHeader) || bytes.starts_with(kDirectoryEnd); }

Zip::Zip(std::string name, std::string_view bytes, UnpackBudget& budget)
    : name_(std::move(name)), bytes_(bytes), budget_(budget) {
  const size_t end = bytes.rfind(kDirectoryEnd);
  uint64_t count = little_endian(slice(end, 22), 10, 2);
  uint64_t at = little_endian(bytes, end + 16, 4);
  if (end >= 20 && slice(end - 20, 4) == kZip64Locator) {
    const std::string_view record = slice(little_endian(bytes, end - 12, 8), 56);
    count = little_endian(record, 32, 8);
    at = little_endian(record, 48, 8);
  }
  if (count > kMostColumns)
    throw InputError(name_ + ": this is past the limit of " + counted(kMostColumns, "file") +
                     " in an archive. Unpack it.");
  while (entries_.size() < count) at = read_entry(at);
}

std::string_view Zip::slice(uint64_t at, uint64_t length) const {
  if (at > bytes_.size() || length > bytes_.size() - at) fail_damaged(name_);
  return bytes_.substr(at, length);
}

uint64_t Zip::read_entry(uint64_t at) {
  const std::string_view header = slice(at, 46);
  if (!header.starts_with(kDirectoryHeader)) fail_damaged(name_);
  const std::string_view path = slice(at + header.size(), little_endian(header, 28, 2));
  const std::string_view extra = slice(at + header.size() + path.size(), little_endian(header, 30, 2));
  Entry& entry = entries_.emplace_back();
  entry.path = replace_all(valid_utf8(path), "\\", "/");
  entry.is_encrypted = little_endian(header, 8, 2) % 2 == 1;
  entry.method = little_endian(header, 10, 2);
  entry.checksum = little_endian(header, 16, 4);
  entry.packed_size = little_endian(header, 20, 4);
  entry.size = little_endian(header, 24, 4);
  entry.offset = little_endian(header, 42, 4);
  read_zip64_sizes(extra, entry);
  return at + header.size() + path.size() + extra.size() + little_endian(header, 32, 2);
}

const Zip::Entry* Zip::find(std::string_view path) const {
  const auto found =
      std::find_if(entries_.begin(), entries_.end(), [&](const Entry& entry) { return same_word(entry.path, path); });
  return found == entries_.end() ? nullptr : &*found;
}

std::string Zip::unpack(const Entry& entry) const {
  if (entry.is_encrypted)
    throw InputError(name_ + ": this archive has a password. Unpack it and open the file inside.");
  if (entry.method != kStored && entry.method != kDeflated)
    throw InputError(name_ +
                     ": this archive is packed by another method than Deflate. Unpack it and open the file inside.");
  // Count the packed size too: many entries may point at the same data, to cause unbounded work.
  budget_.spend(name_, std::max(entry.size, entry.packed_size));
  const std::string_view header = slice(entry.offset, 30);
  if (!header.starts_with(kLocalHeader)) fail_damaged(name_);
  const std::string_view packed = slice(
      entry.offset + header.size() + little_endian(header, 26, 2) + little_endian(header, 28, 2), entry.packed_size);
  std::string bytes = entry.method == kStored ? std::string(packed) : inflate_raw(name_, packed, entry.size);
  if (kVerifiesChecksums && checksum_of(bytes) != entry.checksum) fail_damaged(name_);
  return bytes;
}

}  // namespace graphfit::importing
