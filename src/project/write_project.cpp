#include <nlohmann/json.hpp>

#include "export/json_text.h"
#include "model/settings/table.h"
#include "project/format.h"
#include "project/project_file.h"
#include "project/stored_report.h"

namespace graphfit {
namespace {

using Json = nlohmann::json;

std::string text_of(const Json& value) { return value.dump(-1, ' ', false, Json::error_handler_t::replace); }

/// Whole numbers are written without `.0`.
Json number(double value) {
  return value == std::floor(value) && std::abs(value) < 1e15 ? Json(static_cast<int64_t>(value)) : Json(value);
}

Json pair(double first, double second) { return Json::array({number(first), number(second)}); }
Json index_or_null(std::optional<int> index) { return index ? Json(*index) : Json(); }

template <class Items, class Write>
Json list(const Items& items, Write write) {
  Json::array_t values;
  values.reserve(items.size());
  for (const auto& item : items) values.emplace_back(write(item));
  return values;
}

Json trace_facts_json(const Graph& graph) {
  if (graph.counted == Counted::kNoTraces && graph.commonest_trace == Trace{}) return {};
  return {{"count",
           graph.counted == Counted::kNoTraces ? Json() : Json(graph.counted == Counted::kCases ? "cases" : "visits")},
          {"commonest", graph.commonest_trace.steps},
          {"commonest_cases", number(graph.commonest_trace.cases)}};
}

/// Column by column, which is compact, and keeps only one column in memory as a tree.
std::string graph_text(const Graph& graph) {
  const auto vertices = [&](auto write) { return text_of(list(graph.vertices, write)); };
  const auto edges = [&](auto write) { return text_of(list(graph.edges, write)); };
  const auto label = [](const Vertex& vertex) { return vertex.label == vertex.id ? Json() : Json(vertex.label); };
  const auto size = [](const Vertex& vertex) {
    return vertex.size == Size{} ? Json() : pair(vertex.size.width, vertex.size.height);
  };
  const auto attribute = [](const Attribute& column) { return Json{{"name", column.name}, {"values", column.values}}; };
  const Nouns& nouns = graph.nouns;
  return json_text::object(
      {{"directed", json_text::boolean(graph.directed)},
       {"start", text_of(index_or_null(graph.start))},
       {"ids", vertices([](const Vertex& vertex) { return vertex.id; })},
       {"labels", vertices(label)},
       {"vertex_weights", vertices([](const Vertex& vertex) { return number(vertex.weight); })},
       {"sizes", vertices(size)},
       {"attributes", text_of(list(graph.attributes, attribute))},
       {"sources", edges([](const Edge& edge) { return edge.source; })},
       {"targets", edges([](const Edge& edge) { return edge.target; })},
       {"edge_weights", edges([](const Edge& edge) { return number(edge.weight); })},
       {"loops", text_of(list(graph.loops, number))},
       {"ends", text_of(list(graph.ends, number))},
       {"seconds", text_of(list(graph.seconds, number))},
       {"negative", text_of(list(graph.negative, [](char sign) { return sign != 0 ? 1 : 0; }))},
       {"traces", text_of(trace_facts_json(graph))},
       {"nouns", text_of({{"vertex", nouns.vertex}, {"vertices", nouns.vertices}, {"weight", nouns.weight}})}});
}

/// Defaults too, since a later release may choose others.
Json settings_json(const Settings& settings) {
  Json values;
  for (const Setting& setting : settings_table()) values[std::string(setting.name)] = setting.get(settings);
  return values;
}

Json highlights_json(const Highlights& highlights) {
  const auto name = [](MarkColour colour) { return std::string(kMarkColourNames[static_cast<size_t>(colour)]); };
  const auto marked_edge = [&](const MarkedEdge& edge) {
    return Json{{"source", edge.source}, {"target", edge.target}, {"colour", name(edge.colour)}};
  };
  Json vertices = Json::object();
  for (const auto& [id, colour] : highlights.vertices) vertices[id] = name(colour);
  return {{"vertices", vertices},
          {"edges", list(highlights.edges, marked_edge)},
          {"commonest_trace", highlights.commonest_trace},
          {"ways_to", highlights.ways_to},
          {"right_answers", highlights.right_answers},
          {"right_answer_column", highlights.right_answer_column}};
}

Json edits_json(const Edits& edits) {
  Json pinned = Json::object();
  for (const auto& [id, center] : edits.pinned) pinned[id] = pair(center.x, center.y);
  return {{"must_show", edits.must_show},
          {"never_show", edits.never_show},
          {"pinned", pinned},
          {"renamed", edits.renamed},
          {"focus", edits.focus},
          {"focus_steps", edits.focus_steps},
          {"highlights", highlights_json(edits.highlights)}};
}

Json vertex_json(const DrawnVertex& vertex) {
  return {{"vertex", vertex.vertex},
          {"lines", vertex.lines},
          {"center", pair(vertex.center.x, vertex.center.y)},
          {"size", pair(vertex.size.width, vertex.size.height)},
          {"weight", number(vertex.weight)},
          {"neighbours_left_out", vertex.neighbours_left_out},
          {"connector", vertex.connector},
          {"continues", vertex.continues},
          {"loops", number(vertex.loops)},
          {"ends", number(vertex.ends)}};
}

Json edge_json(const DrawnEdge& edge) {
  return {{"source", edge.source},
          {"target", edge.target},
          {"path", format_path(edge.path)},
          {"weight", number(edge.weight)},
          {"width", number(edge.width)},
          {"bypass", edge.bypass},
          {"negative", edge.negative},
          {"seconds", edge.seconds ? number(*edge.seconds) : Json()},
          {"label", edge.label},
          {"label_center", pair(edge.label_center.x, edge.label_center.y)}};
}

Json share_json(const Share& share) {
  return {{"shown", share.shown},
          {"total", share.total},
          {"shown_weight", number(share.shown_weight)},
          {"total_weight", number(share.total_weight)}};
}

Json drawing_json(const Drawing& drawing) {
  const Summary& summary = drawing.summary;
  return {{"page", pair(drawing.page.width, drawing.page.height)},
          {"margin", number(drawing.page.margin)},
          {"font_size", number(drawing.font_size)},
          {"directed", drawing.directed},
          {"mode", drawing.mode == Mode::kFlow ? "flow" : "network"},
          {"direction", drawing.direction == Direction::kDown ? "down" : "right"},
          {"start", index_or_null(drawing.start)},
          {"vertices", list(drawing.vertices, vertex_json)},
          {"edges", list(drawing.edges, edge_json)},
          {"summary", Json{{"vertices", share_json(summary.vertices)},
                           {"edges", share_json(summary.edges)},
                           {"hidden_edges", summary.hidden_edges},
                           {"crossings", summary.crossings}}},
          {"notes", drawing.notes},
          {"rule", drawing.rule ? Json{{"full", drawing.rule->full}, {"brief", drawing.rule->brief}} : Json()}};
}

}  // namespace

std::string write_project(const Project& project) {
  return json_text::document({{"format", json_text::string(kProjectFormat)},
                              {"version", std::to_string(kProjectVersion)},
                              {"settings", text_of(settings_json(project.settings))},
                              {"edits", text_of(edits_json(project.edits))},
                              {"report", text_of(report_json(project.report))},
                              {"drawing", project.drawing ? text_of(drawing_json(*project.drawing)) : "null"},
                              {"graph", graph_text(*project.graph)}});
}

}  // namespace graphfit
