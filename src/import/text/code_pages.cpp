#include "import/text/code_pages.h"

#include <encoding_indexes.h>

#include <algorithm>
#include <array>
#include <iterator>

#include "base/utf8.h"
#include "import/text/words.h"
#include "model/settings/table.h"

namespace graphfit::importing {
namespace {

/// A character of 0 stands for none.
struct Decoded {
  char32_t character = 0;
  size_t length = 1;
};

/// The next four bytes, with zeros past the end.
using Lookahead = std::array<int, 4>;

bool within(int byte, int low, int high) { return byte >= low && byte <= high; }

template <class Index>
Decoded look_up(const Index& index, int pointer, size_t length = 2) {
  return pointer < std::ssize(index) && index[pointer] != 0 ? Decoded{index[pointer], length} : Decoded{};
}

char32_t half_width_kana(int byte) { return 0xFF61 - 0xA1 + byte; }

Decoded from_shift_jis(const Lookahead& bytes) {
  const int lead = bytes[0];
  const int trail = bytes[1];
  if (within(lead, 0xA1, 0xDF)) return {half_width_kana(lead)};
  if (lead == 0x80 || lead == 0xA0 || !within(trail, 0x40, 0xFC) || trail == 0x7F) return {};
  return look_up(index_jis0208, (lead - (lead < 0xA0 ? 0x81 : 0xC1)) * 188 + trail - (trail < 0x7F ? 0x40 : 0x41));
}

Decoded from_euc_jp(const Lookahead& bytes) {
  if (!within(bytes[1], 0xA1, 0xFE)) return {};
  if (bytes[0] == 0x8E && bytes[1] <= 0xDF) return {half_width_kana(bytes[1]), 2};
  if (bytes[0] == 0x8F && within(bytes[2], 0xA1, 0xFE))
    return look_up(index_jis0212, (bytes[1] - 0xA1) * 94 + bytes[2] - 0xA1, 3);
  return bytes[0] < 0xA1 ? Decoded{} : look_up(index_jis0208, (bytes[0] - 0xA1) * 94 + bytes[1] - 0xA1);
}

Decoded from_gb18030(const Lookahead& bytes) {
  if (bytes[0] == 0x80) return {U'€'};
  if (within(bytes[1], 0x40, 0xFE) && bytes[1] != 0x7F)
    return look_up(index_gb18030, (bytes[0] - 0x81) * 190 + bytes[1] - (bytes[1] < 0x7F ? 0x40 : 0x41));
  if (!within(bytes[1], '0', '9') || !within(bytes[2], 0x81, 0xFE) || !within(bytes[3], '0', '9')) return {};
  const char32_t pointer = (((bytes[0] - 0x81) * 10 + bytes[1] - '0') * 126 + bytes[2] - 0x81) * 10 + bytes[3] - '0';
  if ((pointer > 39'419 && pointer < 189'000) || pointer > 1'237'575) return {};
  const auto* range = std::partition_point(std::begin(index_gb18030_ranges), std::end(index_gb18030_ranges),
                                           [&](const auto& start) { return start[0] <= pointer; });
  return {range[-1][1] + pointer - range[-1][0], 4};
}

Decoded from_big5(const Lookahead& bytes) {
  if (bytes[0] == 0x80 || (!within(bytes[1], 0x40, 0x7E) && !within(bytes[1], 0xA1, 0xFE))) return {};
  return look_up(index_big5, (bytes[0] - 0x81) * 157 + bytes[1] - (bytes[1] < 0x7F ? 0x40 : 0x62));
}

Decoded from_euc_kr(const Lookahead& bytes) {
  if (bytes[0] == 0x80 || !within(bytes[1], 0x41, 0xFE)) return {};
  return look_up(index_euc_kr, (bytes[0] - 0x81) * 190 + bytes[1] - 0x41);
}

Decoded from_multi_byte(Encoding page, const Lookahead& bytes) {
  if (page == Encoding::kShiftJis) return from_shift_jis(bytes);
  if (page == Encoding::kEucJp) return from_euc_jp(bytes);
  if (page == Encoding::kGbk) return from_gb18030(bytes);
  return page == Encoding::kBig5 ? from_big5(bytes) : from_euc_kr(bytes);
}

constexpr std::array<std::pair<Encoding, std::string_view>, 12> kOtherPageNames = {{
    {Encoding::kWindows1252, "iso88591 latin1 l1 ascii usascii"},
    {Encoding::kIso8859Part2, "latin2"},
    {Encoding::kIso8859Part9, "latin5"},
    {Encoding::kIso8859Part15, "latin9"},
    {Encoding::kMacintosh, "macroman xmacroman mac"},
    {Encoding::kShiftJis, "sjis xsjis windows31j windows932 ms932 mskanji"},
    {Encoding::kGbk, "gb2312 gb18030 windows936"},
    {Encoding::kBig5, "big5hkscs windows950"},
    {Encoding::kEucKr, "ksc56011987 windows949"},
    {Encoding::kIbm866, "windows866"},
    {Encoding::kIso8859Part8, "iso88598i"},
    {Encoding::kWindows874, "tis620 iso885911"},
}};

}  // namespace

std::string_view code_page_name(Encoding page) { return find_setting("encoding")->choices[static_cast<size_t>(page)]; }

bool is_multi_byte(Encoding page) { return page >= Encoding::kShiftJis && page <= Encoding::kEucKr; }

Encoding declared_code_page(std::string_view text) {
  const std::string start = lower_case(text.substr(0, 400));
  std::string_view rest = start;
  take_until(rest, trim(start).starts_with("<?xml") ? "encoding" : start.starts_with('%') ? "encoding:" : "charset");
  rest.remove_prefix(std::min(rest.size(), rest.find_first_not_of(" =\"'")));
  std::string name = name_key(rest.substr(0, rest.find_first_of(" \"';,]\n")));
  if (name.starts_with("cp")) name = "windows" + name.substr(2);
  for (const auto& [page, names] : kOtherPageNames) {
    if (is_one_of(name, names)) return page;
  }
  const std::vector<std::string_view>& names = find_setting("encoding")->choices;
  const auto found = std::find_if(names.begin(), names.end(), [&](auto known) { return name_key(known) == name; });
  return found == names.end() ? Encoding::kAuto : static_cast<Encoding>(found - names.begin());
}

CodePage::CodePage(Encoding page) : page_(page) {
  // The Encoding Standard has no table for a code page that is a subset of another.
  const std::string_view name = code_page_name(page == Encoding::kIso8859Part9 ? Encoding::kWindows1254 : page);
  for (const SingleByteIndex& index : single_byte_indexes) {
    if (index.name == name) upper_half_ = index.upper_half;
  }
}

char32_t CodePage::next(std::string_view bytes, size_t& at) const {
  if (is_ascii(bytes[at])) return bytes[at++];
  Lookahead ahead{};
  for (size_t byte = 0; byte < ahead.size() && at + byte < bytes.size(); ++byte)
    ahead[byte] = static_cast<unsigned char>(bytes[at + byte]);
  const Decoded decoded =
      upper_half_ != nullptr ? Decoded{upper_half_[ahead[0] - 0x80]} : from_multi_byte(page_, ahead);
  at += decoded.length;
  // The indexes fill their gaps with control characters.
  return decoded.character < 0xA0 ? kReplacementCharacter : decoded.character;
}

}  // namespace graphfit::importing
