#include "engine/info.h"

#include <nlohmann/json.hpp>

namespace graphfit {

std::string write_info(const Project& project) {
  using Json = nlohmann::ordered_json;
  const Graph& graph = *project.graph;
  Json choices = Json::object();
  for (const ImportChoice& choice : project.report.choices) {
    choices[choice.setting] = {{"chosen", choice.chosen}, {"options", choice.options}};
  }
  Json attributes = Json::array();
  for (const Attribute& attribute : graph.attributes) attributes.push_back(attribute.name);
  Json warnings = Json::array();
  for (const ImportWarning& warning : project.report.warnings) {
    Json fixes = Json::array();
    for (const ImportFix& fix : warning.fixes) fixes.push_back({{"setting", fix.setting}, {"value", fix.value}});
    warnings.push_back({{"text", warning.text}, {"fixes", fixes}});
  }
  const Json info = {{"files", project.report.files},
                     {"format", project.report.format},
                     {"vertices", graph.vertices.size()},
                     {"edges", graph.edges.size()},
                     {"directed", graph.directed},
                     {"start", graph.start ? Json(graph.vertices[*graph.start].id) : Json()},
                     {"vertex_weight", total_vertex_weight(graph)},
                     {"edge_weight", total_edge_weight(graph)},
                     {"attributes", attributes},
                     {"choices", choices},
                     {"notes", project.report.notes},
                     {"warnings", warnings}};
  return info.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace graphfit
