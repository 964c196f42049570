#include "import/import.h"

#include <map>
#include <nlohmann/json.hpp>

#include "base/errors.h"

namespace graphfit {
namespace {

std::string text_of(const nlohmann::json& value) { return value.is_string() ? value.get<std::string>() : value.dump(); }

Graph read_node_link(const nlohmann::json& document, InputSettings::Directed directed) {
  Graph graph;
  graph.directed = directed == InputSettings::Directed::kAuto ? document.value("directed", false)
                                                              : directed == InputSettings::Directed::kYes;
  std::map<std::string, int> vertex_of;
  for (const auto& node : document.at("nodes")) {
    const std::string id = text_of(node.at("id"));
    if (!vertex_of.emplace(id, graph.vertices.size()).second) continue;
    graph.vertices.push_back({id,
                              node.value("label", id),
                              node.value("weight", 1.0),
                              {node.value("width", 0.0), node.value("height", 0.0)}});
  }
  std::map<std::pair<int, int>, size_t> edge_of;
  for (const auto& link : document.at(document.contains("edges") ? "edges" : "links")) {
    const int source = vertex_of.at(text_of(link.at("source")));
    const int target = vertex_of.at(text_of(link.at("target")));
    if (source == target) continue;
    const auto key = graph.directed || source < target ? std::pair(source, target) : std::pair(target, source);
    const auto [entry, added] = edge_of.emplace(key, graph.edges.size());
    if (added) graph.edges.push_back({source, target, 0});
    graph.edges[entry->second].weight += link.value("weight", 1.0);
  }
  if (document.contains("start")) graph.start = vertex_of.at(text_of(document["start"]));
  return graph;
}

}  // namespace

Imported import_graph(std::vector<InputFile> files, const InputSettings& settings,
                      const std::function<void(double)>& on_progress) {
  if (files.empty()) throw InputError("There is no file to read.");
  const InputFile& file = files.front();
  Imported imported;
  try {
    imported.graph = read_node_link(nlohmann::json::parse(file.bytes), settings.directed);
  } catch (const std::exception& error) {
    throw InputError(file.name + ": not node-link JSON: " + error.what());
  }
  if (imported.graph.vertices.empty()) throw InputError(file.name + ": the graph has no vertices.");
  imported.report = {
      {file.name}, "node-link JSON", {{"directed", imported.graph.directed ? "yes" : "no", {"yes", "no"}}}, {}};
  if (on_progress) on_progress(1);
  return imported;
}

}  // namespace graphfit
