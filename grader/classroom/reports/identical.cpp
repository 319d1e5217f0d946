#include "grader/classroom/reports/identical.hpp"

#include <algorithm>
#include <map>
#include <span>

#include "grader/base/text.hpp"
#include "grader/views/spec_text.hpp"

namespace deltahat::classroom {
namespace {

// Of at least four words. A shorter one only says what a state is for, as anybody's would.
std::vector<std::string_view> comments_in(std::string_view text) {
  std::vector<std::string_view> comments;
  for (auto at = text.find("# "); at != text.npos; at = text.find("# ", at)) {
    const std::size_t end = std::min(text.find('\n', at), text.size());
    const std::string_view comment = trim(text.substr(at + 1, end - at - 1));
    if (std::ranges::count(comment, ' ') >= 3) comments.push_back(comment);
    at = end;
  }
  return comments;
}

bool is_judged(const Result& result) {
  const Status status = result.verdict().status;
  return result.file != nullptr && status != Status::missing && status != Status::undecided &&
         !result.unread;
}

class LikenessFinder {
 public:
  LikenessFinder(const Grades& grades, std::size_t exercise, std::vector<Identical>& found)
      : grades_(grades), exercise_(exercise), found_(found), first_(found.size()) {}

  void find() {
    const auto by_bytes = group_results(grades_, exercise_, [](const Result& result) {
      return is_judged(result) ? result.file->bytes : "";
    });
    // A comment that other files have too is the starter's, if an earlier one, or the lecturer's.
    const std::string starter = starter_text(grades_.assignment->exercises[exercise_]);
    std::map<std::string_view, std::size_t> texts_with;
    for (const Group& group : by_bytes) {
      auto comments = comments_in(result_of(group[0]).file->bytes);
      sort_unique(comments);
      for (const std::string_view comment : comments) ++texts_with[comment];
    }
    const auto is_own = [&](std::string_view comment) {
      return texts_with[comment] == 1 && starter.find(comment) == starter.npos;
    };
    for (const Group& group : by_bytes) {
      if (group.size() == 1) break;
      const Judgement& judged = *result_of(group[0]).judgement;
      if (judged.is_long || !judged.unusual_names.empty() || !judged.coordinates.empty() ||
          any_of(comments_in(result_of(group[0]).file->bytes), is_own)) {
        add("bytes", "file, byte for byte", group);
      }
    }
    add_by("names", "automaton, with the same unusual names", &Judgement::unusual_names);
    add_by("coordinates", "position for every state", &Judgement::coordinates);
  }

 private:
  const Result& result_of(std::size_t student) const {
    return grades_.students[student].results[exercise_];
  }

  void add(std::string_view in, std::string_view words, const Group& group) {
    const std::string& team = grades_.students[group[0]].hand_in->group;
    const auto is_with_first = [&](std::size_t i) {
      return result_of(i).file == result_of(group[0]).file ||
             (!team.empty() && grades_.students[i].hand_in->group == team);
    };
    const auto has_all = [&](const Identical& known) { return known.students == group; };
    if (all_of(group, is_with_first) || any_of(std::span(found_).subspan(first_), has_all)) return;
    found_.push_back({exercise_, in, words, group});
  }

  void add_by(std::string_view in, std::string_view words, std::string Judgement::*key) {
    const auto key_of = [&](const Result& result) { return (*result.judgement).*key; };
    for (const Group& group : group_results(grades_, exercise_, key_of)) add(in, words, group);
  }

  const Grades& grades_;
  std::size_t exercise_;
  std::vector<Identical>& found_;
  std::size_t first_;  // of this exercise's, in `found_`
};

}  // namespace

std::vector<Identical> identical_answers(const Grades& grades) {
  std::vector<Identical> found;
  for (std::size_t i = 0; i < grades.assignment->exercises.size(); ++i) {
    LikenessFinder(grades, i, found).find();
  }
  return found;
}

}  // namespace deltahat::classroom
