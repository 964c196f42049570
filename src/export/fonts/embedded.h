#pragma once

#include <span>
#include <string_view>

/// The font files that every build carries. cmake/ExportLibraries.cmake defines them.
namespace graphfit::fonts {

// Liberation Sans.
extern const std::string_view kRegularFont;
extern const std::string_view kBoldFont;
extern const std::string_view kItalicFont;

/// DejaVu Sans, for the signs of formulas.
extern const std::string_view kSymbolFont;
/// The first and last character of each range that it may be used for. WebAssembly builds hold no others.
extern const std::span<const char32_t> kSymbolBounds;

}  // namespace graphfit::fonts
