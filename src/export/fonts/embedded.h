#pragma once

#include <span>
#include <string_view>

/// The font files that every build carries. cmake/ExportLibraries.cmake defines them.
namespace graphfit::fonts {

// Liberation Sans.
extern const std::string_view kRegularFont;
extern const std::string_view kBoldFont;

// For the letters and signs of formulas: Liberation Sans, and DejaVu Sans. They neither kern nor join.
extern const std::string_view kItalicFont;
extern const std::string_view kSymbolFont;
// The first and last character of each range that those two may be used for. WebAssembly builds hold no others.
extern const std::span<const char32_t> kItalicBounds;
extern const std::span<const char32_t> kSymbolBounds;

}  // namespace graphfit::fonts
