#include "app/platform/browser_text.h"

#include <unordered_map>

#include "app/platform/host.h"

namespace graphfit::browser {
namespace {

template <class Value, class Compute>
const Value& remembered(std::unordered_map<std::string, Value>& known, std::string key, const Compute& compute) {
  constexpr size_t kMostRemembered = 20000;
  if (const auto found = known.find(key); found != known.end()) return found->second;
  if (known.size() >= kMostRemembered) known.clear();
  return known.emplace(std::move(key), compute()).first->second;
}

}  // namespace

float text_width(const TextRun& run) {
  static std::unordered_map<std::string, float> known;
  return remembered(known, cache_key(run), [&] {
    return host().call<float>("measureText", std::string(run.text), static_cast<int>(run.face), run.size);
  });
}

const std::vector<std::string>& wrap_text(const TextRun& run, int width, int most_lines) {
  static std::unordered_map<std::string, std::vector<std::string>> known;
  return remembered(known, cache_key(run, width, most_lines), [&] {
    return emscripten::vecFromJSArray<std::string>(host().call<emscripten::val>(
        "wrapText", std::string(run.text), static_cast<int>(run.face), run.size, width, most_lines));
  });
}

void rasterise_text(const TextRun& run, uint32_t rgb, Point origin, const Box& place, bool premultiplied) {
  host().call<void>("rasteriseText", std::string(run.text), static_cast<int>(run.face), run.size, rgb, origin.x,
                    origin.y, place.left, place.top, place.width(), place.height(), premultiplied);
}

std::string fold_text(const std::string& text) { return host().call<std::string>("foldText", text); }

}  // namespace graphfit::browser
