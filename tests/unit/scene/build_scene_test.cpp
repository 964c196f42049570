#include "scene/build_scene.h"

#include <gtest/gtest.h>

#include "base/errors.h"
#include "geometry/segment.h"
#include "model/edge_ink.h"
#include "scene/caption.h"
#include "scene/edge_marks.h"
#include "scene/page_areas.h"
#include "scene/vertex_marks.h"
#include "support/sample_project.h"

namespace graphfit {
namespace {

using testing::ink_of;
using testing::marks_of;
using testing::numbered_labels;
using testing::sample_project;

Scene scene_of(const Project& project) { return build_scene(*project.graph, *project.drawing, project.settings); }

/// Two boxes of 40 by 20 whose facing sides lie at x = 120 and x = 120 + gap.
Drawing two_boxes(double gap) {
  Drawing drawing{.directed = true};
  drawing.vertices = {{0, "a", {"a"}, {100, 100}, {40, 20}}, {1, "b", {"b"}, {140 + gap, 100}, {40, 20}}};
  return drawing;
}

TEST(Caption, GivesCountsSharesAndHiddenEdges) {
  EXPECT_EQ(caption({{173, 742, 63, 100}, {303, 1747, 35, 100}, 12}),
            "Showing 173 of 742 vertices (63% of weight) and 303 of 1,747 edges (35%); 12 edges between shown vertices "
            "are hidden.");
  EXPECT_EQ(caption({{1, 1, 1, 1}, {}}), "Showing 1 of 1 vertex (100% of weight) and 0 of 0 edges.");
  EXPECT_EQ(format_percent({999, 1000, 999, 1000}), ">99%");
  EXPECT_EQ(format_percent({1, 100000, 1, 100000}), "<0.1%");
}

TEST(PageAreas, TheCaptionTakesRoomOnlyWhereTheMarginCannotHoldIt) {
  const Graph graph{.vertices = std::vector<Vertex>(1000), .edges = std::vector<Edge>(1000000)};
  Settings settings;
  EXPECT_EQ(drawing_area(graph, settings), page_of(settings.page).within_margins());
  settings.page.margin = 0;
  EXPECT_LT(drawing_area(graph, settings).bottom, page_of(settings.page).height - 10);
  settings.style.caption = false;
  EXPECT_EQ(drawing_area(graph, settings), page_of(settings.page).within_margins());
  settings.page.size = "30x10mm";
  settings.style.legend = true;
  EXPECT_THROW(drawing_area(graph, settings), UsageError);
}

TEST(PageAreas, TitleLegendAndCaptionKeepOffTheDrawingAndEachOther) {
  for (const char* size : {"a4", "a0", "85x120mm", "50x80mm"}) {
    for (const char* colour : {"weight", "community"}) {
      Settings settings{.page = {size, false, 12}};
      settings.style = {
          .colour = colour, .title = "A title that is long enough to wrap on a narrow page", .legend = true};
      const Project project = sample_project(numbered_labels(4), settings);
      const Box area = drawing_area(*project.graph, settings);
      const Page& page = project.drawing->page;
      const std::vector<SceneText> texts = marks_of<SceneText>(scene_of(project));
      ASSERT_GE(texts.size(), 4U);
      for (size_t i = 0; i < texts.size(); ++i) {
        const Box ink = ink_of(texts[i]);
        EXPECT_TRUE((Box{11.99, 11.99, page.width - 11.99, page.height - 3}).contains(ink)) << size << texts[i].text;
        EXPECT_FALSE(overlap(ink, area)) << size << texts[i].text;
        for (size_t j = 0; j < i; ++j) EXPECT_FALSE(overlap(ink, ink_of(texts[j]))) << size << texts[i].text;
      }
    }
  }
}

TEST(EdgeMarks, TheHeadTouchesTheTargetAndTheStrokeEndsUnderIt) {
  Path curve{{120, 100}, {}};
  curve.cubic_to({150, 60}, {160, 104}, {200, 104});
  const EdgeMarks marks = edge_marks(two_boxes(80), {0, 1, curve, 1, 2}, Shape::kBox);
  const std::vector<Point> head = marks.head.value_or(ScenePolygon{}).corners;
  ASSERT_EQ(head.size(), 3U);
  EXPECT_EQ(head[0], (Point{200, 104}));
  EXPECT_NEAR(distance(marks.stroke.path.end(), lerp(head[1], head[2], 0.5)), 0, 1e-9);
  EXPECT_NEAR(distance(marks.stroke.path.end(), head[0]), arrowhead_size(2, 10).width, 0.02);
  for (const Point point : flatten(marks.stroke.path)) {
    const std::vector<Point> original = flatten(curve, 500);
    EXPECT_TRUE(std::any_of(original.begin(), original.end(), [&](Point on) { return distance(on, point) < 0.2; }));
  }
}

TEST(EdgeMarks, AShortEdgeGetsASmallerHeadAndABypassIsDotted) {
  const EdgeMarks marks = edge_marks(two_boxes(3), {0, 1, Path::line({120, 100}, {123, 100}), 1, 1, true}, Shape::kBox);
  EXPECT_GT(marks.stroke.path.end().x, 120.5);
  EXPECT_LT(marks.stroke.path.end().x, 122);
  EXPECT_GT(marks.stroke.dot_spacing, 2 * marks.stroke.width);
}

TEST(EdgeMarks, CarryOnToTheOutlineOfAnEllipseOrARoundedCorner) {
  Drawing drawing = two_boxes(40);
  drawing.directed = false;
  for (const Shape shape : {Shape::kBox, Shape::kEllipse}) {
    for (int y = 90; y <= 110; y += 2) {
      const Path path = edge_marks(drawing, {0, 1, Path::line({120, 1.0 * y}, {160, 110})}, shape).stroke.path;
      for (const int end : {0, 1}) {
        SceneShape outline = shape_of(drawing.vertices[end], shape, 10);
        const Point point = end == 0 ? path.start : path.end();
        EXPECT_TRUE(covers(outline, point)) << y;
        outline.box = outline.box.grown(-0.5);
        EXPECT_FALSE(covers(outline, point)) << y;
      }
    }
  }
}

TEST(Annotations, CollideWithNothingAndStayWithinTheMargins) {
  Settings settings;
  settings.layout.edge_weights = true;
  settings.style.neighbour_marks = true;
  const Project project = sample_project(numbered_labels(60), settings, true);
  const Drawing& drawing = *project.drawing;
  const Scene scene = scene_of(project);
  std::vector<Box> figures;
  for (int edge = 0; edge < std::ssize(drawing.edges); ++edge) {
    for (const SceneText& text : marks_of<SceneText>(scene, -1, edge)) {
      EXPECT_EQ(std::stod(text.text), drawing.edges[edge].weight);
      figures.push_back(ink_of(text));
    }
  }
  EXPECT_EQ(figures.size(), drawing.edges.size());
  EXPECT_EQ(marks_of<SceneText>(scene, 0).size(), 1U) << "no neighbour of it is left out";
  for (int vertex = 1; vertex < 60; ++vertex) {
    EXPECT_EQ(marks_of<SceneText>(scene, vertex).back().text, "+" + std::to_string(vertex));
    figures.push_back(marks_of<SceneShape>(scene, vertex).back().box);
  }
  for (size_t i = 0; i < figures.size(); ++i) {
    EXPECT_TRUE(drawing.page.within_margins().contains(figures[i]));
    for (size_t j = 0; j < i; ++j) EXPECT_FALSE(overlap(figures[i], figures[j]));
    for (const DrawnVertex& vertex : drawing.vertices) EXPECT_FALSE(overlap(figures[i], vertex.box()));
    for (const DrawnEdge& edge : drawing.edges) {
      EXPECT_FALSE(enters({edge.path.start, edge.path.end()}, figures[i].grown(edge.width / 2)));
    }
  }
}

TEST(BuildScene, AVertexWeightStandsOnALozengeWithinItsBox) {
  for (const double font_size : {6.0, 10.0, 30.0}) {
    const Project project = sample_project({"6"}, {.labels = {.font_size = font_size, .vertex_weights = true}});
    const Scene scene = scene_of(project);
    const SceneStroke lozenge = marks_of<SceneStroke>(scene, 0).at(0);
    const Box extent = bounds(flatten(lozenge.path)).grown(lozenge.width / 2);
    EXPECT_EQ(marks_of<SceneText>(scene, 0).at(1).text, "1,000");
    EXPECT_TRUE(extent.contains(ink_of(marks_of<SceneText>(scene, 0).at(1))));
    EXPECT_TRUE(project.drawing->vertices[0].box().contains(extent));
  }
}

TEST(BuildScene, AnEmptyDrawingStillHasItsCaption) {
  for (const char* colour : {"weight", "community", "none"}) {
    const Scene scene =
        scene_of(sample_project({}, {.style = {.colour = colour, .legend = true, .neighbour_marks = true}}));
    ASSERT_EQ(scene.items.size(), 1U);
    EXPECT_TRUE(marks_of<SceneText>(scene)[0].text.starts_with("Showing 0 of 1 vertex"));
  }
}

}  // namespace
}  // namespace graphfit
