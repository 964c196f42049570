#pragma once

#include <gtest/gtest.h>

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "import/import.h"

namespace graphfit {

/// Settings by name, as on the command line.
using Flags = std::vector<std::pair<std::string, std::string>>;

/// These also check the guarantees of the graph and the report. A single file is called `input`.
Imported read_files(std::vector<InputFile> files, const Flags& flags = {});
Imported read_text(std::string_view text, const Flags& flags = {});

/// By label and sorted: `a>b:2 b>c:1`, or `a-b:2` if undirected.
std::string edges_of(const Graph& graph);
/// The same for a text, or its error message.
std::string edges_in(std::string_view text, const Flags& flags = {});
/// By label and sorted: `a:2 b:3`.
std::string vertices_of(const Graph& graph);

std::string chosen(const Imported& imported, std::string_view setting);
std::string notes_of(const Imported& imported);
/// Each with its fixes: `Text. [setting=value]`.
std::string warnings_of(const Imported& imported);

testing::AssertionResult has_part(const std::string& text, std::string_view part);

/// An input and what must come of it.
struct Case {
  std::string text;
  std::string expected;
  Flags flags{};
};

void expect_edges(const std::vector<Case>& cases);
/// The input is refused, with `expected` in the message.
void expect_errors(const std::vector<Case>& cases);
void expect_notes(const std::vector<Case>& cases);
/// A warning has `expected` in it, and each of its fixes ends it.
void expect_warnings(const std::vector<Case>& cases);

}  // namespace graphfit
