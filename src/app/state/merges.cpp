#include "app/state/merges.h"

#include <unordered_map>
#include <unordered_set>

#include "model/condition.h"
#include "model/records.h"

namespace graphfit {
namespace {

/// A variant that is merged is no longer in the graph, so its label comes from the records.
void put_labels_for_ids(std::vector<Merge>& merges, const Records& records) {
  if (records.labels.size() != records.ids.size() || merges.empty()) return;
  std::unordered_map<std::string_view, std::string_view> label_of;
  const std::vector<Merge> by_id = merges;
  for (const Merge& merge : by_id) label_of.insert({{merge.variant, merge.variant}, {merge.name, merge.name}});
  for (size_t name = 0; name < records.ids.size(); ++name) {
    const auto found = label_of.find(records.ids[name]);
    if (found != label_of.end() && !records.labels[name].empty()) found->second = records.labels[name];
  }
  for (Merge& merge : merges) merge = {std::string(label_of[merge.variant]), std::string(label_of[merge.name])};
}

}  // namespace

const std::vector<LikelyVariant>& MergeLists::suggestions(const Project& project,
                                                          const std::vector<std::string>& merges) {
  update(project, merges);
  return suggestions_;
}

const std::vector<std::string>& MergeLists::in_words(const Project& project, const std::vector<std::string>& merges) {
  update(project, merges);
  return words_;
}

void MergeLists::update(const Project& project, const std::vector<std::string>& merges) {
  const std::set<std::string>& refused = project.edits.refused_merges;
  if (project.overview == project_.overview && refused == project_.edits.refused_merges && merges == merges_) return;
  project_ = project;
  merges_ = merges;
  std::vector<Merge> parsed;
  std::unordered_set<std::string> merged;
  for (const std::string& line : merges) merged.insert(parsed.emplace_back(parse_merge(line)).variant);

  suggestions_ = project.overview ? project.overview->variants : std::vector<LikelyVariant>();
  std::erase_if(suggestions_, [&](const LikelyVariant& pair) {
    return merged.contains(pair.variant_id) || refused.contains(refusal_of(pair.variant_id, pair.name_id));
  });
  if (project.records) put_labels_for_ids(parsed, *project.records);
  words_.clear();
  for (const Merge& merge : parsed)
    words_.push_back(merge.variant + (merge.name.empty() ? " is dropped" : " → " + merge.name));
}

}  // namespace graphfit
