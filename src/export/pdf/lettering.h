#pragma once

#include <map>
#include <string>
#include <vector>

#include "export/fonts/glyph_line.h"
#include "export/pdf/objects.h"

namespace graphfit::pdf {

/// The text of a page: the operators that show it, and then the fonts that hold just the glyphs that those used.
class Lettering {
 public:
  /// For a page on which y runs downwards.
  std::string show(const fonts::GlyphLine& line, double size);

  /// Gives the dictionary of the page's fonts.
  std::string embed_fonts(Objects& objects) const;

 private:
  /// A glyph has a code for each text that it stands for, so that copying gives back what was written.
  struct Subset {
    const fonts::Font* font = nullptr;
    // By code.
    std::vector<int> glyphs = {fonts::kMissingGlyph};
    std::vector<std::string> texts = {""};
    std::map<std::pair<int, std::string>, unsigned> codes{};

    unsigned code_of(int glyph, const std::string& text);
    std::string embed(Objects& objects) const;
  };

  size_t index_of(const fonts::Font* font);

  std::vector<Subset> subsets_;
};

}  // namespace graphfit::pdf
