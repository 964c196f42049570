#include "reading.h"

#include <algorithm>

#include "base/errors.h"
#include "base/numbers.h"
#include "model/settings/table.h"
#include "support/import_faults.h"

namespace graphfit {
namespace {

std::string sorted_and_joined(std::vector<std::string> items) {
  std::sort(items.begin(), items.end());
  std::string text;
  for (const std::string& item : items) text += (text.empty() ? "" : " ") + item;
  return text;
}

}  // namespace

Imported read_files(std::vector<InputFile> files, const Flags& flags) {
  Settings settings;
  for (const auto& [name, value] : flags) set_setting(settings, name, value);
  Imported imported =
      import_graph(std::move(files), settings.input, {}, UnstatedDirection::kUndirected, settings.counting);
  EXPECT_EQ(import_fault(imported), "");
  return imported;
}

Imported read_text(std::string_view text, const Flags& flags) {
  return read_files({{"input", std::string(text)}}, flags);
}

std::string edges_of(const Graph& graph) {
  std::vector<std::string> edges;
  for (const Edge& edge : graph.edges) {
    std::string from = graph.vertices[edge.source].label;
    std::string to = graph.vertices[edge.target].label;
    if (!graph.directed && to < from) std::swap(from, to);
    edges.push_back(from.append(graph.directed ? ">" : "-").append(to).append(":").append(format_exact(edge.weight)));
  }
  return sorted_and_joined(edges);
}

std::string edges_in(std::string_view text, const Flags& flags) {
  try {
    return edges_of(read_text(text, flags).graph);
  } catch (const InputError& error) {
    return std::string("error: ") + error.what();
  }
}

std::string vertices_of(const Graph& graph) {
  std::vector<std::string> vertices;
  vertices.reserve(graph.vertices.size());
  for (const Vertex& vertex : graph.vertices) vertices.push_back(vertex.label + ":" + format_exact(vertex.weight));
  return sorted_and_joined(vertices);
}

std::string chosen(const Imported& imported, std::string_view setting) {
  for (const ImportChoice& choice : imported.report.choices) {
    if (choice.setting == setting) return choice.chosen;
  }
  return "(not offered)";
}

std::string notes_of(const Imported& imported) { return sorted_and_joined(imported.report.notes); }

std::string warnings_of(const Imported& imported) {
  std::vector<std::string> texts;
  for (const ImportWarning& warning : imported.report.warnings) {
    std::string& text = texts.emplace_back(warning.text);
    for (const ImportFix& fix : warning.fixes) text += " [" + fix.setting + "=" + fix.value + "]";
  }
  return sorted_and_joined(texts);
}

testing::AssertionResult has_part(const std::string& text, std::string_view part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << '"' << text << "\" lacks \"" << part << '"';
}

void expect_edges(const std::vector<Case>& cases) {
  for (const Case& one : cases) EXPECT_EQ(edges_in(one.text, one.flags), one.expected) << one.text;
}

void expect_errors(const std::vector<Case>& cases) {
  for (const Case& one : cases) {
    const std::string result = edges_in(one.text, one.flags);
    EXPECT_TRUE(result.starts_with("error: input")) << one.text.substr(0, 200) << " gave " << result.substr(0, 200);
    EXPECT_TRUE(has_part(result, one.expected));
  }
}

void expect_notes(const std::vector<Case>& cases) {
  for (const Case& one : cases)
    EXPECT_TRUE(has_part(notes_of(read_text(one.text, one.flags)), one.expected)) << one.text;
}

void expect_warnings(const std::vector<Case>& cases) {
  for (const Case& one : cases) {
    const Imported imported = read_text(one.text, one.flags);
    EXPECT_TRUE(has_part(warnings_of(imported), one.expected)) << one.text;
    for (const ImportWarning& warning : imported.report.warnings) {
      for (const ImportFix& fix : warning.fixes) {
        Flags flags = one.flags;
        flags.emplace_back(fix.setting, fix.value);
        // A fix that is the wrong one for this input may get it refused.
        if (&fix != &warning.fixes.front() && edges_in(one.text, flags).starts_with("error: ")) continue;
        EXPECT_FALSE(has_part(warnings_of(read_text(one.text, flags)), warning.text)) << fix.setting << one.text;
      }
    }
  }
}

}  // namespace graphfit
