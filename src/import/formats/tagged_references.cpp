// RIS (`AU  - Euler, L.`), PubMed (`AU  - Euler L`) and Web of Science (`AU Euler, L`), as a table with a row a paper.

#include <array>

#include "import/formats/formats.h"
#include "import/text/words.h"

namespace graphfit::importing {
namespace {

struct TaggedField {
  std::string_view column;
  std::string_view tags;
};

constexpr std::array<TaggedField, 4> kFields = {
    {{"authors", "AU A1"}, {"full names", "AF FAU"}, {"keywords", "KW DE OT"}, {"subject headings", "MH"}}};

class ReferenceList {
 public:
  explicit ReferenceList(Source& source) : source_(source), columns_(source) {}

  void begin_record(Place place) {
    end_record();
    places_.push_back(place);
  }

  void add(std::string_view tag, std::string_view value, std::string_view joint) {
    for (size_t field = 0; field < kFields.size() && !value.empty(); ++field) {
      if (is_one_of(tag, kFields[field].tags)) lists_[field].append(lists_[field].empty() ? "" : joint).append(value);
    }
  }

  Table finish(std::string format) {
    end_record();
    if (columns_.all().empty()) source_.fail("no reference has authors or keywords. Export the full records.");
    Table table = table_of_records(source_, columns_, places_, std::move(format));
    table.evident_kind = InputSettings::Table::kGroups;
    table.evident_list_separator = InputSettings::ListSeparator::kSemicolon;
    return table;
  }

 private:
  void end_record() {
    for (size_t field = 0; field < kFields.size(); ++field) {
      if (!places_.empty() && !lists_[field].empty())
        columns_.set(kFields[field].column, static_cast<int>(places_.size()) - 1, lists_[field], places_.back());
      lists_[field].clear();
    }
  }

  Source& source_;
  Columns columns_;
  std::vector<Place> places_;
  std::array<std::string, kFields.size()> lists_;
};

}  // namespace

Content read_tagged_references(Source& source, Report& /*report*/) {
  std::string_view rest = trim(source.text());
  const bool is_web_of_science = rest.starts_with("FN ");
  const bool is_pubmed = rest.starts_with("PMID");
  const std::string_view first_tag = is_web_of_science ? "PT" : is_pubmed ? "PMID" : "TY";
  ReferenceList list(source);
  std::string_view tag;
  std::optional<Place> open_record;
  while (!rest.empty()) {
    const std::string_view line = take_until(rest, "\n");
    source.reached(source.place_of(line));
    const bool has_tag =
        is_web_of_science ? line.size() >= 2 && line[0] != ' ' : line.size() > 4 && line[4] == '-' && line[0] != ' ';
    if (has_tag) tag = trim(line.substr(0, is_web_of_science ? 2 : 4));
    if (has_tag && tag == first_tag) list.begin_record(*(open_record = source.place_of(line)));
    if (tag == "ER") open_record.reset();
    // Web of Science wraps its keywords, and PubMed everything. Elsewhere a new line is a new name.
    const bool wraps = !has_tag && (is_pubmed || (is_web_of_science && tag == "DE"));
    list.add(tag, trim(has_tag ? line.substr(is_web_of_science ? 2 : 5) : line), wraps ? " " : "; ");
  }
  if (open_record && !is_pubmed) source.fail_cut_short(*open_record, "this reference");
  return list.finish(is_web_of_science ? "Web of Science" : is_pubmed ? "PubMed" : "RIS");
}

}  // namespace graphfit::importing
