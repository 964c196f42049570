#include "export/png/png.h"

#include "base/errors.h"
#include "base/numbers.h"
#include "export/big_endian.h"
#include "export/deflate.h"
#include "export/png/coverage.h"
#include "export/png/patches.h"

namespace graphfit {
namespace {

constexpr int kStripRows = 32;
/// A program that opens so many pixels needs four gigabytes.
constexpr double kMostPixels = 1e9;
constexpr double kInchesInMetre = 1000 / 25.4;

/// Rows of pixels as PNG holds them: each after a zero, which says that it is not filtered.
class Strip {
 public:
  Strip(int width, int top, int rows, bool transparent)
      : top_(top),
        channels_(transparent ? 4 : 3),
        row_size_(1 + width * channels_),
        bytes_(rows * row_size_, transparent ? 0 : 255) {
    for (int row = 0; row < rows; ++row) bytes_[row * row_size_] = 0;
  }

  void paint(const png::Coverage& coverage, Colour colour) {
    const uint8_t* share = coverage.shares.data();
    for (int row = 0; row < coverage.height; ++row) {
      uint8_t* pixel = &bytes_[(coverage.top + row - top_) * row_size_ + 1 + coverage.left * channels_];
      for (int column = 0; column < coverage.width; ++column, ++share, pixel += channels_) {
        if (*share != 0) blend(pixel, colour, *share);
      }
    }
  }

  std::string_view bytes() const { return {reinterpret_cast<const char*>(bytes_.data()), bytes_.size()}; }

 private:
  void blend(uint8_t* pixel, Colour colour, int share) const {
    const int over = 255 * share;
    const int under = (channels_ == 4 ? pixel[3] : 255) * (255 - share);
    const int both = over + under;
    for (const int channel : {colour.red, colour.green, colour.blue}) {
      *pixel = static_cast<uint8_t>(under == 0 ? channel : (channel * over + *pixel * under + both / 2) / both);
      ++pixel;
    }
    if (channels_ == 4) *pixel = static_cast<uint8_t>((both + 127) / 255);
  }

  int top_;
  size_t channels_;
  size_t row_size_;
  std::vector<uint8_t> bytes_;
};

void append_chunk(std::string& file, std::string_view type, std::string_view content) {
  append_32(file, {std::ssize(content)});
  const size_t start = file.size();
  file.append(type).append(content);
  append_32(file, {checksum(std::string_view(file).substr(start))});
}

void append_text_chunk(std::string& file, std::string_view keyword, std::string_view text) {
  // The zeros end the keyword, and say: not packed, no language, no translation.
  if (!text.empty()) append_chunk(file, "iTXt", std::string(keyword) + std::string(5, '\0') + fonts::printable(text));
}

void refuse_too_many(PixelSize size, int dpi) {
  const double pixels = static_cast<double>(size.width) * size.height;
  if (pixels <= kMostPixels) return;
  throw UsageError("At " + std::to_string(dpi) + " dpi this page is " + format_grouped(size.width) + " × " +
                   format_grouped(size.height) + " pixels, more than most programs open. Set dpi to " +
                   format_number(std::floor(0.999 * dpi * std::sqrt(kMostPixels / pixels))) +
                   " or less, or take a PDF.");
}

}  // namespace

std::string write_png(const Scene& scene, const fonts::FontSet& fonts, int dpi, bool transparent,
                      const std::function<void(double)>& on_progress) {
  const PixelSize size = pixel_size(scene.size, dpi);
  refuse_too_many(size, dpi);
  const std::vector<png::Patch> patches = png::patches_of(scene, fonts, dpi / 72.0);
  Deflater pixels;
  for (int top = 0; top < size.height; top += kStripRows) {
    const int rows = std::min(kStripRows, size.height - top);
    const Box window{0, static_cast<double>(top), static_cast<double>(size.width), static_cast<double>(top + rows)};
    Strip strip(size.width, top, rows, transparent);
    for (const png::Patch& patch : patches) {
      if (overlap(patch.bounds, window)) strip.paint(png::coverage_of(patch.contours, window), patch.colour);
    }
    pixels.add(strip.bytes());
    if (on_progress) on_progress(window.bottom / size.height);
  }

  std::string header;
  append_32(header, {size.width, size.height});
  header += {8, transparent ? '\6' : '\2', 0, 0, 0};  // bits to a channel; colour, with alpha or without
  std::string resolution;
  append_32(resolution, {std::lround(dpi * kInchesInMetre), std::lround(dpi * kInchesInMetre)});
  std::string file = "\x89PNG\r\n\x1A\n";
  append_chunk(file, "IHDR", header);
  append_chunk(file, "sRGB", std::string(1, '\0'));
  append_chunk(file, "pHYs", resolution + '\1');  // to the metre
  append_text_chunk(file, "Title", scene.title);
  append_text_chunk(file, "Description", scene.description);
  append_chunk(file, "IDAT", pixels.finish());
  append_chunk(file, "IEND", "");
  return file;
}

}  // namespace graphfit
