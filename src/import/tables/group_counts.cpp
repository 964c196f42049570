#include "import/tables/group_counts.h"

#include "import/limits.h"
#include "import/tables/counted_graph.h"
#include "import/tables/similar_names.h"
#include "import/text/words.h"

namespace graphfit::importing {

int Groups::mention(const Source& source, size_t place, Member member) {
  const bool is_bare = member.full_name.empty() && member.id.empty();
  const int index =
      is_bare ? keys_.intern(member.name) : keys_.intern(member.name + "\t\t" + member.full_name + "\t\t" + member.id);
  if (index < std::ssize(mentions_)) {
    // Only another spelling of the name can be plainer.
    if (member.name != mentions_[index].name) names_.intern(valid_utf8(member.name));
    return index;
  }
  if (keys_.size() > kMostVertices) source.fail_past_limit(place, kMostVertices, "vertices");
  for (std::string* part : {&member.name, &member.full_name, &member.id}) {
    check_label_length(source, place, *part);
    *part = valid_utf8(*part);
  }
  if (source_ == nullptr) source_ = &source;
  names_.intern(member.name);
  mentions_.push_back(std::move(member));
  return index;
}

void Groups::call_them(const Nouns& nouns) { nouns_ = !nouns_ || nouns_ == nouns ? nouns : Nouns(); }

void Groups::add(const Source& source, size_t place, std::vector<int> mentions) {
  keep_distinct(mentions);
  if (mentions.size() > kLargestGroup) {
    source.fail(place, "this group has " + counted(mentions.size(), "member") + ", past the limit of " +
                           counted(kLargestGroup, "member") +
                           ", as each pair is an edge. Set largest-group to leave such groups out.");
  }
  if (mentions.empty()) return;
  members_.insert(members_.end(), mentions.begin(), mentions.end());
  groups_.push_back({&source, static_cast<Place>(place), members_.size()});
}

RawGraph Groups::finish(Report& report) {
  if (groups_.empty()) source_->fail("every group is too large. Set largest-group to a higher number.");
  std::vector<size_t> counts(mentions_.size());
  for (const int mention : members_) ++counts[mention];
  // The pool knows the plainest spelling of each name.
  for (Member& mention : mentions_) mention.name = names_[*names_.find(mention.name)];
  CountedGraph counted_graph;
  Spellings spellings(report.settings);
  std::vector<int> vertex_of;
  for (const std::string& name : names_of_people(mentions_, counts, report))
    vertex_of.push_back(counted_graph.vertex(*source_, 0, spellings.first_like(name)));

  size_t next = 0;
  std::vector<int> members;
  for (const Group& group : groups_) {
    for (members.clear(); next < group.end; ++next) members.push_back(vertex_of[members_[next]]);
    keep_distinct(members);
    for (size_t one = 0; one < members.size(); ++one) {
      counted_graph.count_vertex(members[one], 1);
      for (size_t other = 0; other < one; ++other)
        counted_graph.count_edge(*group.source, group.place, {members[other], members[one], 1});
    }
  }
  const Nouns nouns = nouns_.value_or(Nouns());
  const std::string plural = nouns.weight.empty() ? "groups" : nouns.weight;
  report.note("Built from " + counted(groups_.size(), plural.substr(0, plural.size() - 1)) +
              ". A vertex weighs the number of its " + plural + ", and an edge the number that two share.");
  RawGraph graph = counted_graph.to_raw_graph(EdgeDirection::kUndirected, "groups");
  graph.nouns = nouns;
  return graph;
}

}  // namespace graphfit::importing
