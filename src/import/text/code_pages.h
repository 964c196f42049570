#pragma once

#include <string>
#include <string_view>

#include "model/settings/input_settings.h"

/// The code pages of the WHATWG Encoding Standard.
namespace graphfit::importing {

using Encoding = InputSettings::Encoding;

/// As the setting spells it.
std::string_view code_page_name(Encoding page);
bool is_multi_byte(Encoding page);

/// The code page that an XML declaration, DOT's `charset` or JabRef's comment names; kAuto if there is none we know.
Encoding declared_code_page(std::string_view text);

class CodePage {
 public:
  explicit CodePage(Encoding page);

  /// The character at `at`, which moves past it. Bytes that stand for nothing give U+FFFD.
  char32_t next(std::string_view bytes, size_t& at) const;

 private:
  Encoding page_;
  /// Null for a multi-byte page.
  const char16_t* upper_half_ = nullptr;
};

}  // namespace graphfit::importing
