#pragma once

#include <array>
#include <string>

#include "app/state/graph_index.h"
#include "model/project.h"
#include "scene/caption.h"

/// Phrases that several panels use.
namespace graphfit {

struct Example {
  /// As web/files.js knows it.
  const char* name;
  const char* title;
  const char* description;
  const char* credit;
  bool is_flow;
};

inline constexpr std::array<Example, 3> kExamples = {{
    {"les-miserables", "Les Misérables", "Who meets whom in the novel", "Data: D. E. Knuth", false},
    {"us-flights-2008", "US flights, 2008", "305 airports and their routes",
     "Data: US Bureau of Transportation Statistics", false},
    {"fractions-simulated", "Fractions, simulated", "Students' steps on 3·(2+1/5)",
     "Simulated from well-known fraction mistakes", true},
}};

std::string file_names(const ImportReport& report);

/// "77 vertices, 254 edges, undirected"
std::string describe_graph(const Graph& graph);

/// "Weight 158 · rank 1 of 77"
std::string describe_rank(const GraphIndex& index, int vertex);

/// "Follows itself: 12 · Cases that end here: 30", and what its marks mean. Empty if it has none.
std::string describe_step(const Drawing& drawing, const DrawnVertex& vertex);

/// "Boil → Steep"
std::string name_edge(const Project& drawn, const DrawnEdge& edge);

/// "12 cases · 40% of what leaves its source · median 14 min"
std::string describe_edge(const Project& drawn, const GraphIndex& index, const DrawnEdge& edge);

}  // namespace graphfit
