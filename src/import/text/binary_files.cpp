#include "import/text/binary_files.h"

#include <algorithm>
#include <array>

#include "base/errors.h"
#include "import/text/source.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kWorkbook =
    "this is an old Excel workbook (.xls), one with a password, or another Office document. Save the sheet as .xlsx "
    "or CSV, or copy its cells and paste them.";
constexpr std::string_view kArchive =
    "this kind of archive is not read, only zip and gz. Unpack it and open the file inside.";
constexpr std::string_view kPicture = "this is a picture or a document. Export the data behind it as CSV or GraphML.";
constexpr std::string_view kDatabase = "this is a binary data file. Export its table as CSV.";

struct Signature {
  std::string_view start;
  std::string_view message;
};

constexpr std::array<Signature, 13> kSignatures = {{
    {"\xD0\xCF\x11\xE0", kWorkbook},
    {"BZh91AY", kArchive},
    {"\xFD\x37zXZ", kArchive},
    {"7z\xBC\xAF", kArchive},
    {"Rar!\x1A", kArchive},
    {"\x28\xB5\x2F\xFD", kArchive},
    {"%PDF-", kPicture},
    {"\x89PNG", kPicture},
    {"\xFF\xD8\xFF", kPicture},
    {"{\\rtf", kPicture},
    {"SQLite format 3\0"sv, kDatabase},
    {"PAR1\x15", kDatabase},
    {"\x93NUMPY", kDatabase},
}};

}  // namespace

void refuse_known_binary(const std::string& name, std::string_view bytes) {
  constexpr size_t kTarMark = 257;
  if (bytes.size() >= 512 && bytes.substr(kTarMark).starts_with("ustar") && bytes[kTarMark - 1] == '\0')
    throw InputError(name + ": " + std::string(kArchive));
  for (const Signature& signature : kSignatures) {
    if (bytes.starts_with(signature.start)) throw InputError(name + ": " + std::string(signature.message));
  }
}

void refuse_other_binary(const std::string& name, std::string_view text) {
  const auto is_control = [](char c) { return is_ascii(c) && c < ' ' && !is_space(c); };
  const std::string_view sample = text.substr(0, 4096);
  size_t at = text.find('\0');
  if (std::count_if(sample.begin(), sample.end(), is_control) > 8 + std::ssize(sample) / 20) {
    at = std::find_if(sample.begin(), sample.end(), is_control) - sample.begin();
  }
  if (at == kNowhere) return;
  Source(name, std::string(text.substr(0, at)))
      .fail(at, "this is binary data, not text. Export the graph as CSV, GraphML or JSON.");
}

}  // namespace graphfit::importing
