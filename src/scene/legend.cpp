#include "scene/legend.h"

#include "scene/colours.h"
#include "scene/edge_marks.h"
#include "scene/text_marks.h"
#include "text/lines.h"
#include "text/measure.h"
#include "text/shorten.h"

namespace graphfit {
namespace {

// In ems.
constexpr double kUsualLength = 95;
constexpr double kWordGap = 0.45;
constexpr double kKeyGap = 1;
constexpr double kGroupGap = 2.2;
constexpr double kSampleHeight = 0.95;

constexpr int kMostRows = 4;
constexpr int kRampSteps = 8;

/// Sets keys from left to right and row by row, as words are set in a paragraph.
class KeySetter {
 public:
  KeySetter(const PageAreas& areas, double longest_name)
      : area_(areas.legend), rows_(areas.legend_rows), em_(areas.small_size), longest_name_(longest_name * em_) {}

  bool all_fit() const { return all_fit_; }
  /// Moved down to the last rows, next to the caption.
  std::vector<SceneItem> items() const {
    const Point shift{0, std::max(0, rows_ - 1 - row_) * kLegendRowHeight * em_};
    std::vector<SceneItem> moved = items_;
    for (SceneItem& item : moved) {
      if (auto* text = std::get_if<SceneText>(&item.mark)) text->origin += shift;
      if (auto* shape = std::get_if<SceneShape>(&item.mark))
        shape->box = Box::around(shape->box.center() + shift, shape->box.size());
      if (auto* line = std::get_if<SceneStroke>(&item.mark))
        line->path = Path::line(line->path.start + shift, line->path.end() + shift);
    }
    return moved;
  }

  void scale(const std::string& meaning, const ColourScale& scale, StyleSettings::Palette palette) {
    const auto number = [](double value) { return (value < 0 ? "−" : "") + format_weight(std::abs(value)); };
    const std::string heading = name(meaning) + (scale.logarithmic ? " (log scale)" : "");
    const std::string least = number(scale.least);
    const std::string most = number(scale.most);
    const double step = 0.75 * em_;
    if (!start_group(heading, width_of(least) + kRampSteps * step + kWordGap * em_ + width_of(most))) return;
    word(least);
    for (int i = 0; i < kRampSteps; ++i) swatch(ramp_colour(palette, i / (kRampSteps - 1.0)), step, 0);
    x_ += kWordGap * em_;
    word(most);
  }

  void categories(const std::string& meaning, const std::vector<ColourCategory>& categories) {
    if (!start_group(name(meaning), 0)) return;
    for (const ColourCategory& category : categories) {
      const std::string shown = name(category.name);
      const double gap = shown.empty() || &category == &categories.front() ? 0 : (kKeyGap - kWordGap) * em_;
      if (!make_room(gap, (1.3 + kWordGap) * em_ + width_of(shown))) return;
      swatch(category.colour, 1.3 * em_, 0.2 * em_);
      x_ += (shown.empty() ? 0.2 : kWordGap) * em_;
      if (!shown.empty()) word(shown);
    }
  }

  void edge_widths(const DrawnEdge& lightest, const DrawnEdge& heaviest, double font_size) {
    const std::string least = format_weight(lightest.weight);
    const std::string most = format_weight(heaviest.weight);
    if (!start_group("Edge weight", 2 * sample_width() + width_of(least) + kWordGap * em_ + width_of(most))) return;
    sample(lightest.width, false, font_size);
    word(least);
    x_ += kWordGap * em_;
    sample(heaviest.width, false, font_size);
    word(most);
  }

  void bypass(double font_size) {
    constexpr std::string_view kMeaning = "via vertices left out";
    if (!make_room(kGroupGap * em_, sample_width() + width_of(kMeaning))) return;
    sample(0, true, font_size);
    word(kMeaning);
  }

  void neighbour_marks() {
    constexpr std::string_view kMeaning = "+n: neighbours left out";
    if (make_room(kGroupGap * em_, width_of(kMeaning))) word(kMeaning);
  }

 private:
  std::string name(const std::string& text) const {
    return cut_to_width(split_lines(text).front(), longest_name_, em_);
  }
  /// With the gap after it.
  double width_of(std::string_view text, bool bold = false) const {
    return text_width(text, em_, bold) + kWordGap * em_;
  }
  double sample_width() const { return (2.2 + kWordGap) * em_; }
  Point position() const { return {area_.left + x_, area_.top + (row_ + 0.5) * kLegendRowHeight * em_}; }

  bool make_room(double gap, double width) {
    if (x_ > 0 && x_ + gap + width > area_.width()) {
      ++row_;
      x_ = 0;
    }
    if (x_ > 0) x_ += gap;
    all_fit_ &= row_ < rows_ && width <= area_.width();
    return row_ < rows_ && width <= area_.width();
  }

  /// The heading stays on one row with what follows if it can.
  bool start_group(const std::string& heading, double following) {
    const double own = width_of(heading, true) + kWordGap * em_;
    const bool together = own + following <= area_.width();
    if (!make_room(kGroupGap * em_, together ? own + following : own)) return false;
    word(heading, true);
    x_ += kWordGap * em_;
    return together || make_room(0, following);
  }

  void word(std::string_view text, bool bold = false) {
    items_.push_back({text_from(text, position() + Point{0, kCapitalHeight * em_ / 2}, em_, kQuietText, bold)});
    x_ += width_of(text, bold);
  }

  void swatch(Colour fill, double width, double corner_radius) {
    const Box box = Box::around(position() + Point{width / 2, 0}, {width, kSampleHeight * em_});
    items_.push_back({SceneShape{box, false, corner_radius, fill, outline_of(fill), 0.04 * em_}});
    x_ += width;
  }

  void sample(double width, bool bypass, double font_size) {
    const Path line = Path::line(position() + Point{0.2 * em_, 0}, position() + Point{2 * em_, 0});
    items_.push_back({edge_stroke(line, width, bypass, font_size)});
    x_ += sample_width();
  }

  Box area_;
  int rows_;
  double em_;
  double longest_name_;
  int row_ = 0;
  double x_ = 0;
  bool all_fit_ = true;
  std::vector<SceneItem> items_;
};

void set_keys(KeySetter& keys, const Drawing& drawing, const Colouring& colouring, const StyleSettings& style) {
  if (const auto* scale = std::get_if<ColourScale>(&colouring.key))
    keys.scale(colouring.meaning, *scale, style.palette);
  if (const auto* categories = std::get_if<std::vector<ColourCategory>>(&colouring.key)) {
    keys.categories(colouring.meaning, *categories);
  }
  const DrawnEdge* lightest = nullptr;
  const DrawnEdge* heaviest = nullptr;
  bool any_bypass = false;
  for (const DrawnEdge& edge : drawing.edges) {
    any_bypass |= edge.bypass;
    if (edge.bypass) continue;
    if (lightest == nullptr || edge.weight < lightest->weight) lightest = &edge;
    if (heaviest == nullptr || edge.weight > heaviest->weight) heaviest = &edge;
  }
  if (lightest != heaviest) keys.edge_widths(*lightest, *heaviest, drawing.font_size);
  if (any_bypass) keys.bypass(drawing.font_size);
  const auto is_marked = [](const DrawnVertex& vertex) { return vertex.neighbours_left_out > 0; };
  if (style.neighbour_marks && std::any_of(drawing.vertices.begin(), drawing.vertices.end(), is_marked)) {
    keys.neighbour_marks();
  }
}

}  // namespace

int legend_rows(double width, double size) {
  return static_cast<int>(std::clamp(std::ceil(kUsualLength * size / std::max(width, 1.0)), 1.0, 1.0 * kMostRows));
}

void add_legend(Scene& scene, const Drawing& drawing, const Colouring& colouring, const StyleSettings& style,
                const PageAreas& areas) {
  constexpr double kShortestName = 7;
  for (const double longest_name : {24.0, 15.0, 10.0, kShortestName}) {
    KeySetter keys(areas, longest_name);
    set_keys(keys, drawing, colouring, style);
    if (!keys.all_fit() && longest_name != kShortestName) continue;
    for (SceneItem& item : keys.items()) scene.items.push_back(std::move(item));
    return;
  }
}

}  // namespace graphfit
