#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace graphfit {

/// Many short texts in one buffer, at four bytes each beyond their characters. Adding invalidates views.
struct TextList {
  std::string characters{};
  std::vector<uint32_t> starts{0};

  void add(std::string_view text) {
    characters.append(text);
    starts.push_back(static_cast<uint32_t>(characters.size()));
  }
  void clear() {
    characters.clear();
    starts.resize(1);
  }
  void reserve_bytes(size_t bytes) { characters.reserve(bytes); }

  std::string_view operator[](size_t index) const {
    return {characters.data() + starts[index], starts[index + 1] - starts[index]};
  }
  size_t size() const { return starts.size() - 1; }
  size_t bytes() const { return characters.size(); }
  bool operator==(const TextList&) const = default;
};

}  // namespace graphfit
