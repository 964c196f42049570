#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "import/containers/inflate.h"

namespace graphfit::importing {

bool is_zip(std::string_view bytes);

/// A zip archive (PKWARE's APPNOTE), with Zip64. It keeps a view of the bytes, and throws InputError.
class Zip {
 public:
  struct Entry {
    std::string path;
    bool is_encrypted = false;
    uint64_t method = 0;
    uint64_t checksum = 0;
    uint64_t size = 0;
    uint64_t packed_size = 0;
    uint64_t offset = 0;
  };

  Zip(std::string name, std::string_view bytes, UnpackBudget& budget);

  const std::string& name() const { return name_; }
  const std::vector<Entry>& entries() const { return entries_; }
  /// Whatever the letter case. Null if there is none.
  const Entry* find(std::string_view path) const;
  std::string unpack(const Entry& entry) const;

 private:
  std::string_view slice(uint64_t at, uint64_t length) const;
  /// Returns where the next entry stands.
  uint64_t read_entry(uint64_t at);

  std::string name_;
  std::string_view bytes_;
  UnpackBudget& budget_;
  std::vector<Entry> entries_;
};

}  // namespace graphfit::importing
