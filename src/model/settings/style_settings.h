#pragma once

#include <string>

namespace graphfit {

struct StyleSettings {
  enum class Palette { kOrange, kBlue, kRedGreen, kGrey };
  enum class HiddenEdges { kOff, kFaint };

  /// `weight`, `community`, `none`, or the name of an attribute.
  std::string colour = "weight";
  Palette palette = Palette::kOrange;
  std::string title;
  bool caption = true;
  bool legend = false;
  bool neighbour_marks = false;
  bool continues_marks = true;
  HiddenEdges hidden_edges = HiddenEdges::kOff;
  bool operator==(const StyleSettings&) const = default;
};

}  // namespace graphfit
