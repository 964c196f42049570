#pragma once

#include <optional>

#include "import/formats/formats.h"

namespace graphfit::importing {

/// An object that gives each vertex its neighbours: `{"a": ["b"]}`, `{"a": {"b": 2}}` or `{"a": {"b": {"weight": 2}}}`.
/// With the keys `source` and `target` it is a table by columns, as pandas writes one. Nothing for any other JSON.
std::optional<Content> read_json_map(Source& source, Report& report);

}  // namespace graphfit::importing
