#include "project/form.h"

#include <array>
#include <cstdint>
#include <nlohmann/json.hpp>

namespace graphfit::stored {
namespace {

/// Whole numbers without `.0`, and others in the fewest digits that read back exactly.
void write_number(double value, std::string& out) {
  const bool whole = value == std::floor(value) && std::abs(value) < 1e15;
  out += whole ? std::to_string(static_cast<int64_t>(value)) : nlohmann::json(value).dump();
}

template <class Pair>
Form<Pair> number_pair(double least, double most) {
  return {[](const Pair& pair, std::string& out) {
            const auto [first, second] = pair;
            write_list(std::array{first, second}, out, write_number);
          },
          [=](const StoredValue& stored) {
            stored.expect_size(2);
            return Pair{stored.item(0).number(least, most), stored.item(1).number(least, most)};
          }};
}

}  // namespace

Form<bool> boolean() {
  return {[](bool value, std::string& out) { out += json_text::boolean(value); },
          [](const StoredValue& stored) { return stored.boolean(); }};
}

Form<char> bit() {
  return {[](char value, std::string& out) { out += value != 0 ? '1' : '0'; },
          [](const StoredValue& stored) { return static_cast<char>(stored.number(0, 1) != 0); }};
}

Form<std::string> text() {
  return {[](const std::string& value, std::string& out) { out += json_text::string(value); },
          [](const StoredValue& stored) { return stored.text(); }};
}

Form<double> number(double least, double most) {
  return {write_number, [=](const StoredValue& stored) { return stored.number(least, most); }};
}

Form<int> integer(int least, int most) {
  return {write_number, [=](const StoredValue& stored) { return stored.integer(least, most); }};
}

Form<double> weight() { return number(0); }
Form<int> count() { return integer(0); }
Form<int> index_below(size_t size) { return integer(0, static_cast<int>(size) - 1); }
Form<Point> point() { return number_pair<Point>(-kLargest, kLargest); }
Form<Size> extent(double least, double most) { return number_pair<Size>(least, most); }

Form<std::set<std::string>> text_set() {
  return {[](const std::set<std::string>& texts, std::string& out) { write_list(texts, out, text().write); },
          [](const StoredValue& stored) {
            const std::vector<std::string> texts = list_of(text()).read(stored);
            return std::set<std::string>(texts.begin(), texts.end());
          }};
}

}  // namespace graphfit::stored
