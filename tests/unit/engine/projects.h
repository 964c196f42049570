#pragma once

#include "engine/engine.h"
#include "model/settings/table.h"

namespace graphfit::testing {

using Flags = std::vector<std::pair<std::string, std::string>>;

/// Vertex i has the id "i" and the label "v<i>", and weighs less than the one before.
inline Graph numbered_graph(int vertices, std::vector<Edge> edges, bool directed = false) {
  Graph graph{directed, {}, {}, std::move(edges), {}};
  for (int i = 0; i < vertices; ++i)
    graph.vertices.push_back({std::to_string(i), "v" + std::to_string(i), 1.0 + vertices - i});
  return graph;
}

inline std::vector<Edge> chain(int vertices) {
  std::vector<Edge> edges;
  for (int i = 1; i < vertices; ++i) edges.push_back({i - 1, i, 1});
  return edges;
}

inline Project project_of(Graph graph, const Flags& flags = {}) {
  Project project;
  project.graph = std::make_shared<const Graph>(std::move(graph));
  project.settings.layout.effort = Effort::kQuick;
  for (const auto& [name, value] : flags) set_setting(project.settings, name, value);
  return project;
}

inline Drawing drawn(const Project& project) { return *fit(project).drawing; }

inline bool has_note(const std::vector<std::string>& notes, std::string_view part) {
  return std::any_of(notes.begin(), notes.end(),
                     [part](const std::string& note) { return note.find(part) != std::string::npos; });
}

}  // namespace graphfit::testing
