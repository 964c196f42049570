// Clusters, from the graph to the figure and its exports.
#include "model/clusters.h"

#include <gtest/gtest.h>

#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "base/errors.h"
#include "base/random.h"
#include "engine/projects.h"
#include "scene/colouring.h"

namespace graphfit {
namespace {

using testing::project_of;

/// Vertex i is in the clique i % count, and each clique has one light edge to the next.
Graph ring_of_cliques(int count, int size) {
  std::vector<Edge> edges;
  for (int b = 0; b < count * size; ++b) {
    for (int a = b % count; a < b; a += count) edges.push_back({a, b, 5});
  }
  for (int clique = 0; clique < count; ++clique) edges.push_back({clique, (clique + 1) % count, 1});
  return testing::numbered_graph(count * size, std::move(edges));
}

/// A random tree, whose edges know nothing of the attribute `team`.
Graph tree_with_teams(uint64_t seed) {
  Random random(seed);
  std::vector<Edge> edges;
  for (int vertex = 1; vertex < 40; ++vertex) edges.push_back({static_cast<int>(random.below(vertex)), vertex, 1});
  Graph graph = testing::numbered_graph(40, std::move(edges));
  graph.attributes.push_back({"team", {}});
  for (int vertex = 0; vertex < 40; ++vertex) graph.attributes[0].values.emplace_back(1, "abcd"[vertex % 4]);
  return graph;
}

/// The share of the vertices whose nearest neighbour on the page is of their own team.
double share_beside_their_team(const Drawing& drawing) {
  double beside = 0;
  for (const DrawnVertex& vertex : drawing.vertices) {
    std::map<double, int> by_distance;
    for (const DrawnVertex& other : drawing.vertices) by_distance[length(other.center - vertex.center)] = other.vertex;
    beside += std::next(by_distance.begin())->second % 4 == vertex.vertex % 4 ? 1 : 0;
  }
  return beside / static_cast<double>(drawing.vertices.size());
}

TEST(Clusters, KeepTheirColoursAsThePageAndTheDetailChange) {
  std::map<std::string, Colour> first_fill;
  for (const testing::Flags& flags : {testing::Flags{}, {{"max-vertices", "7"}}, {{"page", "column"}}}) {
    Project project = project_of(ring_of_cliques(5, 6), flags);
    project.settings.style.clusters = "community";
    project = fit(project);
    const Drawing& drawing = *project.drawing;
    const Colouring colouring = colour_vertices(*project.graph, drawing, project.settings.style);
    for (size_t index = 0; index < drawing.vertices.size(); ++index) {
      EXPECT_EQ(drawing.vertices[index].cluster, drawing.vertices[index].vertex % 5);
      const Colour fill = colouring.fills[index];
      EXPECT_EQ(first_fill.try_emplace(drawing.vertices[index].id, fill).first->second, fill);
    }
  }
}

TEST(Clusters, AreNoMoreThanThereAreColours) {
  const Clusters clusters = find_clusters(ring_of_cliques(13, 4), "community");
  EXPECT_EQ(std::set(clusters.of_vertex.begin(), clusters.of_vertex.end()).size(), size_t{kNamedClusters});
  for (int vertex = 13; vertex < 52; ++vertex) EXPECT_EQ(clusters.of_vertex[vertex], clusters.of_vertex[vertex % 13]);
}

TEST(Clusters, OfAnAttributeStandTogetherAgainstTheEdges) {
  for (uint64_t seed = 1; seed <= 3; ++seed) {
    const Drawing free = testing::drawn(project_of(tree_with_teams(seed)));
    const Drawing grouped = testing::drawn(project_of(tree_with_teams(seed), {{"clusters", "team"}}));
    EXPECT_EQ(grouped.edges.size(), 39U);
    EXPECT_LT(share_beside_their_team(free), 0.5);
    EXPECT_GT(share_beside_their_team(grouped), 0.7);
  }
}

TEST(Clusters, AreNamedInTheLegendAndInEveryExport) {
  Project project = project_of(ring_of_cliques(3, 4), {{"clusters", "community"}});
  project.edits.cluster_names["7"] = "Ones & <others>";
  project.edits.never_show.insert("2");
  project = fit(project);
  const nlohmann::json drawing = nlohmann::json::parse(export_as(ExportFormat::kDrawingJson, project));
  EXPECT_EQ(drawing.at("clusters").dump(), R"([{"name":"v0, v3, …","number":0},{"name":"Ones & <others>","number":1},)"
                                           R"({"name":"v5, v8, …","number":2}])");
  EXPECT_EQ(drawing.at("nodes").at(1).at("cluster"), 1);
  EXPECT_NE(export_as(ExportFormat::kSvg, project).find(">Ones &amp; &lt;others&gt;<"), std::string::npos);
  EXPECT_NE(export_as(ExportFormat::kVertexCsv, project).find(",Ones & <others>\r\n"), std::string::npos);
}

TEST(Clusters, AreNotNamedInRawTex) {
  Graph graph = ring_of_cliques(2, 3);
  graph.vertices[0].label = R"($\frac{1}{2}$)";
  const Drawing drawing = testing::drawn(project_of(std::move(graph), {{"clusters", "community"}}));
  EXPECT_EQ(drawing.clusters.named.at(0).name, "1/2, v2, …");
}

TEST(Clusters, OfAnAttributeThatTheGraphLacksAreRefusedWithThoseThatItHas) {
  try {
    fit(project_of(tree_with_teams(1), {{"clusters", "taem"}}));
    FAIL();
  } catch (const UsageError& error) {
    EXPECT_NE(std::string(error.what()).find("off, community, team."), std::string::npos);
  }
}

}  // namespace
}  // namespace graphfit
