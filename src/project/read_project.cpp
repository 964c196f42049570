#include <nlohmann/json.hpp>

#include "base/errors.h"
#include "model/settings/table.h"
#include "project/format.h"
#include "project/project_file.h"
#include "project/read_parts.h"
#include "project/stored_report.h"

namespace graphfit {
namespace {

/// Holds what this release does not know.
struct NewerFile : std::runtime_error {
  using std::runtime_error::runtime_error;
};

nlohmann::json parse(std::string_view bytes) {
  try {
    return nlohmann::json::parse(bytes);
  } catch (const nlohmann::json::parse_error& error) {
    if (error.byte > bytes.size()) throw InputError("it ends too early");
    const std::string_view before = bytes.substr(0, error.byte);
    throw InputError("line " + std::to_string(1 + std::count(before.begin(), before.end(), '\n')) +
                     " is not valid JSON (at byte " + std::to_string(error.byte) + " of the file)");
  } catch (const nlohmann::json::out_of_range&) {
    throw InputError("it holds a number that is too large");
  }
}

void check_version(const StoredValue& root) {
  if (root["format"].text() != kProjectFormat) root["format"].fail("is not " + std::string(kProjectFormat));
  const int version = root["version"].integer(1, std::numeric_limits<int>::max());
  if (version > kProjectVersion) {
    throw NewerFile("its format has version " + std::to_string(version) + ", and this release reads up to version " +
                    std::to_string(kProjectVersion));
  }
}

/// A setting that the file does not name is younger than the file, and keeps its default unless that would add to
/// the figure.
Settings read_settings(const StoredValue& stored) {
  Settings settings;
  settings.style.continues_marks = false;
  for (const std::string& name : stored.names()) {
    if (find_setting(name) == nullptr) throw NewerFile("this release has no setting \"" + name + "\"");
    try {
      set_setting(settings, name, stored[name].text());
    } catch (const UsageError& error) {
      const std::string_view cause = error.what();
      throw InputError("the setting " + std::string(cause.substr(0, cause.find_last_not_of('.') + 1)));
    }
  }
  return settings;
}

MarkColour read_colour(const StoredValue& stored) {
  const auto* found = std::find(kMarkColourNames.begin(), kMarkColourNames.end(), stored.text());
  if (found == kMarkColourNames.end()) stored.fail("is not a colour to mark with");
  return static_cast<MarkColour>(found - kMarkColourNames.begin());
}

Highlights read_highlights(const StoredValue& stored) {
  Highlights highlights;
  const StoredValue vertices = stored["vertices"];
  for (const std::string& id : vertices.names()) highlights.vertices[id] = read_colour(vertices[id]);
  const StoredValue edges = stored["edges"];
  for (size_t i = 0; i < edges.size(); ++i) {
    const StoredValue edge = edges.item(i);
    highlights.edges.push_back({edge["source"].text(), edge["target"].text(), read_colour(edge["colour"])});
  }
  highlights.commonest_trace = stored["commonest_trace"].boolean();
  for (const std::string& id : stored["ways_to"].texts()) highlights.ways_to.insert(id);
  for (const std::string& id : stored["right_answers"].texts()) highlights.right_answers.insert(id);
  highlights.right_answer_column = stored["right_answer_column"].text();
  return highlights;
}

Edits read_edits(const StoredValue& stored) {
  Edits edits;
  for (const std::string& id : stored["must_show"].texts()) edits.must_show.insert(id);
  for (const std::string& id : stored["never_show"].texts()) edits.never_show.insert(id);
  const StoredValue pinned = stored["pinned"];
  for (const std::string& id : pinned.names()) edits.pinned[id] = pinned[id].point();
  const StoredValue renamed = stored["renamed"];
  for (const std::string& id : renamed.names()) edits.renamed[id] = renamed[id].text();
  edits.focus = stored["focus"].text();
  edits.focus_steps = stored["focus_steps"].count();
  if (stored.has("highlights")) edits.highlights = read_highlights(stored["highlights"]);
  return edits;
}

Project read_parts(const StoredValue& root) {
  check_version(root);
  Project project;
  project.settings = read_settings(root["settings"]);
  project.edits = read_edits(root["edits"]);
  project.report = read_report(root["report"]);
  project.graph = std::make_shared<const Graph>(read_stored_graph(root["graph"]));
  if (const StoredValue drawing = root["drawing"]; !drawing.is_null()) {
    project.drawing = std::make_shared<const Drawing>(read_stored_drawing(drawing, *project.graph));
  }
  return project;
}

/// Removes `wanted`, and any white space after it, from the end of `text`.
bool take_last(std::string_view& text, std::string_view wanted) {
  text = text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
  if (!text.ends_with(wanted)) return false;
  text.remove_suffix(wanted.size());
  return true;
}

}  // namespace

bool is_project_file(std::string_view bytes) {
  const size_t first = bytes.find_first_not_of(" \t\r\n\xEF\xBB\xBF");
  if (first == std::string_view::npos || bytes[first] != '{') return false;
  // Anywhere in the file, since a program that reformats JSON may sort the fields.
  for (size_t at = bytes.find(kProjectFormat); at != std::string_view::npos; at = bytes.find(kProjectFormat, at + 1)) {
    std::string_view before = bytes.substr(0, at);
    if (take_last(before, "\"") && take_last(before, ":") && take_last(before, "\"format\"")) return true;
  }
  return false;
}

Project read_project(std::string_view file_name, std::string_view bytes) {
  const std::string name(file_name);
  try {
    return read_parts(StoredValue(parse(bytes)));
  } catch (const NewerFile& error) {
    throw InputError(name + " was saved by a newer version of graphfit: " + error.what() +
                     ". Open it with the newer version.");
  } catch (const InputError& error) {
    throw InputError(name + " is a damaged project file: " + error.what() + ".");
  }
}

}  // namespace graphfit
