#include "model/nouns.h"

#include <gtest/gtest.h>

namespace graphfit {
namespace {

TEST(Nouns, EitherFormGivesBoth) {
  const Noun nouns[] = {{"author", "authors"},   {"city", "cities"},   {"class", "classes"}, {"case", "cases"},
                        {"journey", "journeys"}, {"person", "people"}, {"box", "boxes"},     {"著者", "著者"}};
  for (const Noun& noun : nouns) {
    EXPECT_EQ(parse_noun(noun.one), noun) << noun.one;
    EXPECT_EQ(parse_noun(noun.many), noun) << noun.many;
  }
  EXPECT_EQ(parse_noun("diagnosis"), (Noun{"diagnosis", "diagnoses"}));
  EXPECT_EQ(parse_noun(" Autor / Autoren"), (Noun{"Autor", "Autoren"}));
}

TEST(Nouns, TheUsersComeBeforeTheFilesAndThoseBeforePlainOnes) {
  Graph graph;
  StyleSettings style;
  EXPECT_EQ(nouns_in_force(graph, style).vertex.count(2), "2 items");
  graph.nouns = {"author", "authors", "papers", "paper", "papers"};
  EXPECT_EQ(nouns_in_force(graph, style).vertex.count(1), "1 author");
  style.vertex_noun = "people";
  style.weight_noun = "talks";
  style.edge_noun = " / ";
  EXPECT_EQ(nouns_in_force(graph, style),
            (NounsInForce{{"person", "people"}, {"link", "links"}, {"talk", "talks"}, {"talk", "talks"}}));
}

TEST(Nouns, ReplaceTermsInAMessageButNotInWhatItQuotes) {
  const NounsInForce nouns{{"author", "authors"}};
  EXPECT_EQ(in_nouns("A vertex has an edge. Edges join vertices.", nouns), "An author has a link. Links join authors.");
  const std::string kept = R"(my edges.csv is an edge list: "a vertex" or “edge” wedges vertex-weight, *Edges "edge)";
  EXPECT_EQ(in_nouns(kept, nouns, {"my edges.csv"}), kept);
}

}  // namespace
}  // namespace graphfit
