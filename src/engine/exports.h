#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "model/project.h"

/// The one table of what a project can be written as. The command line, the page and the npm package all follow it.
namespace graphfit {

struct Export {
  enum class Kind { kPicture, kTable, kData, kProject };

  /// As `--format` takes it.
  std::string_view name;
  /// Without the dot. Of exports that share one, a file's name chooses the first.
  std::string_view extension;
  /// The page adds it to the input's name, so that a download does not take that name.
  std::string_view suffix;
  std::string_view media_type;
  Kind kind = Kind::kData;
  /// For the page's menu.
  std::string_view title;
  std::string_view help;
};

std::span<const Export> exports();

/// Throws UsageError.
const Export& export_named(std::string_view name);

struct ExportOptions {
  /// For text that the embedded fonts lack. It gives the bytes of another font file at each call, and at last nothing.
  std::function<std::optional<std::string>()> next_font{};
  /// Gets 0 to 1, if the export can take long.
  std::function<void(double)> on_progress{};
};

struct Exported {
  std::string bytes;
  /// If not empty, a sentence that names the labels with characters that no font had.
  std::string warning{};
};

/// All but the project file need a drawing.
Exported write_export(const Export& format, const Project& project, const ExportOptions& options = {});

}  // namespace graphfit
