// Which of a student's files for one exercise counts.
#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <span>

#include "grader/base/text.hpp"
#include "grader/classroom/grading/candidate.hpp"
#include "grader/classroom/input/archive.hpp"
#include "grader/classroom/names/everyday_words.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/formats/format.hpp"

namespace deltahat::classroom {
namespace {

// Files that were copied or unpacked together get times this close, in no meaningful order.
constexpr std::int64_t same_moment_seconds = 10;

// From the weakest claim to the strongest. Age decides only among the strongest, as a student who
// adds a photo or a README later has not withdrawn their answer.
enum class Claim : std::uint8_t {
  blank,          // a workspace that is handed in whole has untouched starters
  not_an_answer,  // unreadable, and not named as an answer either
  backup,         // an editor made it, unasked
  paperwork,      // a README may quote an answer
  draft,          // the student's own name for it says so
  misnamed,       // a copy of another answer may still have that one's key
  answer,
  instructor
};

Status status_of(const Candidate& candidate) { return candidate.judgement->verdict.status; }
double score_of(const Candidate& candidate) { return candidate.judgement->verdict.score; }
const std::string& own_name(const Candidate& candidate) {
  return candidate.upload->own_path.back();
}
std::span<const std::string> own_folders(const Candidate& candidate) {
  return std::span(candidate.upload->own_path).first(candidate.upload->own_path.size() - 1);
}

// `innocent` has the words that mark no draft here, as a student may be called Old.
Claim claim_of(const Candidate& candidate, std::string_view innocent) {
  if (candidate.chosen_by_instructor) return Claim::instructor;
  const std::string& name = own_name(candidate);
  const Item& file = *candidate.upload->item;
  if (status_of(candidate) == Status::missing || (file.bytes.empty() && !file.fault))
    return Claim::blank;
  if (candidate.upload->is_piece && candidate.unread) return Claim::not_an_answer;
  // A broken `q1.yaml` is still the student's answer, but a broken `q1.txt` may be notes.
  const Ending* ending = answer_ending(name);
  if ((status_of(candidate) == Status::invalid || file.fault) &&
      (ending == nullptr || ending->is_common)) {
    return Claim::not_an_answer;
  }
  if (name.ends_with('~') || is_among(extension_of(name), {"bak", "orig"})) return Claim::backup;
  if (is_paperwork(name)) return Claim::paperwork;
  const auto marks_draft = [&](const std::string& part) { return is_draft_name(part, innocent); };
  if (any_of(candidate.upload->own_path, marks_draft)) return Claim::draft;
  return candidate.named_as ? Claim::misnamed : Claim::answer;
}

// The evidence is tried from the surest down: the LMS's order, the files' times, copy numbers.
void keep_newest(std::vector<const Candidate*>& rivals) {
  const auto keep_highest = [&](auto measure, std::int64_t tolerance) {
    const std::int64_t highest = measure(*std::ranges::max_element(rivals, {}, measure));
    std::erase_if(rivals, [&](const Candidate* c) { return measure(c) + tolerance < highest; });
  };
  if (all_of(rivals, [](const Candidate* c) { return c->upload->sequence != 0; })) {
    keep_highest([](const Candidate* c) { return c->upload->sequence; }, 0);
  }
  keep_highest(
      [](const Candidate* c) { return std::min(c->upload->item->modified, INT64_MAX / 2); },
      same_moment_seconds);
  const auto name = [](const Candidate* c) { return case_folded(own_name(*c)); };
  const auto copy = [&](const Candidate* c) { return read_copy_name(name(c)); };
  // The longest, as `no-11.jff` is the original of `no-11-1.jff` and no copy of `no.jff`.
  const std::string original = copy(*std::ranges::max_element(rivals, {}, [&](auto* c) {
                                 return copy(c).original.size();
                               })).original;
  if (all_of(rivals,
             [&](auto* c) { return name(c) == original || copy(c).original == original; })) {
    keep_highest([&](const Candidate* c) { return name(c) == original ? 0 : copy(c).number; }, 0);
  }
}

// But for case and the mark of a repeated upload.
bool is_same_name(std::string_view one, std::string_view other) {
  const std::string a = case_folded(one);
  const std::string b = case_folded(other);
  const std::string original_a = read_copy_name(a).original;
  const std::string original_b = read_copy_name(b).original;
  return original_a == original_b || original_a == b || a == original_b;
}

// Where no LMS vouches for the student, their folder may be a section that was not recognised.
bool may_be_two_students(const Candidate& one, const Candidate& other) {
  const auto folders = own_folders(one);
  const auto other_folders = own_folders(other);
  const auto [a, b] = std::ranges::mismatch(folders, other_folders);
  if (a == folders.end() || b == other_folders.end()) return false;
  if (has_archive_extension(*a) && is_same_name(*a, *b)) return false;
  return !is_usual_subfolder(without_extension(*a)) || !is_usual_subfolder(without_extension(*b));
}

// `Ann_q1`, `Bo_q1` and `Cy_q1` in one folder, as against `q1`, `q1 (2)` and `q1_final`.
bool may_be_a_class(const std::vector<Candidate>& candidates) {
  std::set<std::string> stems;
  for (const Candidate& candidate : candidates) {
    const std::string name = read_copy_name(case_folded(own_name(candidate))).original;
    stems.insert(without_remarks(without_extension(name)));
  }
  stems.erase("");
  return stems.size() >= 3;
}

// A picture or a page of notes is no resubmission, but text or an archive may be a failed one.
bool may_be_failed_resubmission(const Candidate& loser, const Candidate& winner) {
  const std::string& name = own_name(loser);
  const Ending* ending = answer_ending(name);
  const bool text = ending != nullptr ? ending->is_common : extension_of(name).empty();
  if (!text && !has_archive_extension(name)) return false;
  // After a right answer it is more likely a remark, unless it has the same name.
  return is_newer(loser, winner) &&
         (status_of(winner) != Status::correct ||
          is_same_name(without_extension(name), without_extension(own_name(winner))));
}

// Attention is asked only where a grade may depend on it, lest the instructor learn to ignore it.
Unmatched refusal_for(const Candidate& loser, Claim claim, const Candidate& winner, bool tied,
                      bool among_many_names, const Assignment& assignment) {
  const bool better = score_of(loser) > score_of(winner);
  const std::string would_score =
      better ? " It would score " + format_score(score_of(loser)) + "." : "";
  if (winner.chosen_by_instructor) return {Code::overridden, "The overrides file chooses another."};
  switch (claim) {
    case Claim::blank: return {Code::blank, "Nothing is filled in."};
    case Claim::not_an_answer:
      if (may_be_failed_resubmission(loser, winner)) {
        return {Code::not_an_answer, "It is newer, but cannot be read as an answer.", true};
      }
      return {Code::not_an_answer, "It cannot be read as an answer."};
    case Claim::backup: return {Code::backup, "It is an editor's backup."};
    case Claim::paperwork:
      return {Code::not_an_answer, "Its name is not that of an answer." + would_score, better};
    case Claim::draft:
      return {Code::backup, "It is named as a draft, an old copy or a template." + would_score,
              better};
    case Claim::misnamed:
      return {
          Code::conflicting_key,
          fmt::format("It is named as {} but says `exercise: {}`.",
                      assignment.exercises[*loser.named_as].id, winner.judgement->verdict.exercise),
          true,
          {*loser.named_as}};
    default: break;
  }
  // A hosted grader's one student has no id.
  const bool by_folder = loser.student->lms == nullptr && !loser.student->id.empty();
  if (by_folder && (among_many_names || may_be_two_students(loser, winner))) {
    return {tied ? Code::duplicate : Code::superseded,
            "Going by its folder or its name, it may be another student's." + would_score, true};
  }
  if (tied) return {Code::duplicate, "Another file of the same age has the same score."};
  if (better && status_of(winner) == Status::invalid) {
    return {Code::superseded, "It is superseded by a newer file that cannot be read." + would_score,
            true};
  }
  // The same name again is a plain resubmission. Another name may be scratch work.
  if (better && !(is_same_name(own_name(loser), own_name(winner)) &&
                  (!by_folder ||
                   std::ranges::equal(own_folders(loser), own_folders(winner), is_same_name)))) {
    return {Code::superseded, "It is superseded by a newer file under another name." + would_score,
            true};
  }
  return {Code::superseded, "It is superseded by a newer resubmission."};
}

}  // namespace

bool is_newer(const Candidate& candidate, const Candidate& other) {
  std::vector<const Candidate*> both{&candidate, &other};
  keep_newest(both);
  return both == std::vector{&candidate};
}

const Candidate* file_that_counts(const std::vector<Candidate>& candidates,
                                  const Assignment& assignment, std::vector<Unmatched>& unmatched) {
  if (candidates.size() == 1) return candidates.data();
  const std::size_t exercise = *candidates[0].exercise;
  const std::string& id = assignment.exercises[exercise].id;
  std::vector<Claim> claims;
  for (const Candidate& candidate : candidates) {
    claims.push_back(claim_of(candidate, candidate.student->name + " " + id));
  }
  const Claim strongest = std::ranges::max(claims);
  std::vector<const Candidate*> rivals;  // in the order of their addresses
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    if (claims[i] == strongest) rivals.push_back(&candidates[i]);
  }
  keep_newest(rivals);
  const Candidate& winner = *rivals[0];
  // The best of a tie is not taken, or handing in several guesses would pay.
  const bool settled = all_of(rivals, [&](const Candidate* rival) {
    return status_of(*rival) == status_of(winner) && score_of(*rival) == score_of(winner);
  });

  const bool among_many_names = may_be_a_class(candidates);
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    const Candidate& candidate = candidates[i];
    if (settled && &candidate == &winner) continue;
    Unmatched& refusal = unmatched.emplace_back();
    if (settled) {
      // Among drafts alone, one is simply older than the other.
      const Claim claim =
          claims[i] == Claim::draft && strongest == Claim::draft ? Claim::answer : claims[i];
      const bool tied = std::ranges::binary_search(rivals, &candidate);
      refusal = refusal_for(candidate, claim, winner, tied, among_many_names, assignment);
      refusal.reason += fmt::format(" For {}, {} counts.", id, winner.upload->item->path);
    } else {
      refusal = {Code::ambiguous,
                 fmt::format("It is one of {} files for {}, and nothing says which is the newest. "
                             "This one would score {}.",
                             candidates.size(), id, format_score(score_of(candidate))),
                 true};
    }
    if (refusal.at_stake.empty()) refusal.at_stake = {exercise};
    refusal.describe(candidate);
  }
  return settled ? &winner : nullptr;
}

}  // namespace deltahat::classroom
