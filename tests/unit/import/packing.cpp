#include "packing.h"

#include "import/containers/inflate.h"
#include "import/text/words.h"

namespace graphfit {
namespace {

using namespace importing;
using namespace std::string_literals;

std::string bytes_of(uint64_t number, int count) {
  std::string bytes;
  for (; count > 0; --count, number >>= 8U) bytes += static_cast<char>(number & 0xFFU);
  return bytes;
}

/// One block that Deflate leaves as it is.
std::string deflated(std::string_view text) {
  return "\x01" + bytes_of(text.size(), 2) + bytes_of(~text.size(), 2) + std::string(text);
}

}  // namespace

std::string gzipped(std::string_view text) {
  return "\x1F\x8B\x08\0\0\0\0\0\0\x03"s + deflated(text) + bytes_of(checksum_of(text), 4) + bytes_of(text.size(), 4);
}

std::string zipped(const std::vector<InputFile>& files) {
  std::string body;
  std::string directory;
  for (const InputFile& file : files) {
    const std::string packed = deflated(file.bytes);
    const std::string header = bytes_of(20, 4) + bytes_of(8, 6) + bytes_of(checksum_of(file.bytes), 4) +
                               bytes_of(packed.size(), 4) + bytes_of(file.bytes.size(), 4) +
                               bytes_of(file.name.size(), 4);
    directory.append("PK\x01\x02\x14\0"s)
        .append(header)
        .append(10, '\0')
        .append(bytes_of(body.size(), 4))
        .append(file.name);
    body.append("PK\x03\x04").append(header).append(file.name).append(packed);
  }
  return body + directory + "PK\x05\x06" + bytes_of(0, 4) + bytes_of(files.size(), 2) + bytes_of(files.size(), 2) +
         bytes_of(directory.size(), 4) + bytes_of(body.size(), 6);
}

std::string xlsx(const std::vector<InputFile>& sheets, std::vector<InputFile> other_files,
                 std::string_view properties) {
  std::string book = "<workbook><workbookPr " + std::string(properties) + "/><sheets>";
  std::string links =
      "<Relationships><Relationship Type='x/sharedStrings' Target='/xl/s.xml'/><Relationship Type='x/styles' "
      "Target='y.xml'/>";
  for (const InputFile& sheet : sheets) {
    const std::string id = std::to_string(other_files.size());
    book.append("<sheet name='").append(sheet.name).append("' r:id='").append(id).append("'/>");
    links.append("<Relationship Id='").append(id).append("' Target='").append(id).append(".xml'/>");
    other_files.push_back({"xl/" + id + ".xml", "<worksheet>" + sheet.bytes + "</worksheet>"});
  }
  other_files.push_back({"xl/workbook.xml", book + "</sheets></workbook>"});
  other_files.push_back({"xl/_rels/workbook.xml.rels", links + "</Relationships>"});
  return zipped(other_files);
}

std::string sheet_data(std::string_view csv) {
  std::string xml = "<sheetData>";
  while (!csv.empty()) {
    xml += "<row>";
    for (std::string_view line = take_until(csv, "\n"); !line.empty();)
      xml.append("<c t='inlineStr'><is><t>").append(take_until(line, ",")).append("</t></is></c>");
    xml += "</row>";
  }
  return xml + "</sheetData>";
}

}  // namespace graphfit
