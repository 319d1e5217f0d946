#include "grader/classroom/grading/grades.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <span>

#include "grader/classroom/grading/file_that_counts.hpp"
#include "grader/classroom/input/archive.hpp"

namespace deltahat::classroom {
namespace {

// One student's files, on their way to a grade.
struct Desk {
  std::vector<const Override*> overrides;
  std::vector<Route> routes;
  std::size_t first_attempt = 0;

  bool is_chosen(const Route& route) const {
    return std::ranges::any_of(overrides, [&](const Override* decision) {
      return decision->file && &*decision->file == route.upload;
    });
  }
};

void apply_chosen_files(Desk& desk) {
  std::vector<Route> chosen;
  for (const Override* decision : desk.overrides) {
    if (!decision->file) continue;
    std::erase_if(desk.routes,
                  [&](const Route& route) { return route.upload->item == decision->file->item; });
    chosen.push_back({&*decision->file, decision->exercise});
  }
  desk.routes.insert(desk.routes.end(), chosen.begin(), chosen.end());
}

std::shared_ptr<const Judgement> unsettled_judgement(const Exercise& exercise, Code code,
                                                     std::string why) {
  Verdict verdict = failed_verdict(exercise, LimitReached(code, std::move(why)));
  verdict.credit_reason = "It has no score until the instructor has settled which file counts.";
  return std::make_shared<Judgement>(Judgement{std::move(verdict)});
}

class StudentGrader {
 public:
  explicit StudentGrader(const Assignment& assignment) : assignment_(assignment) {
    for (const Exercise& exercise : assignment.exercises) {
      missing_.push_back(std::make_shared<Judgement>(Judgement{missing_verdict(exercise)}));
    }
  }

  Student grade(const HandIn& hand_in, const Desk& desk,
                std::span<const std::shared_ptr<const Judgement>> judgements,
                std::vector<Finding>& findings) const {
    Student student{hand_in.person, hand_in.person.name};
    std::vector<std::vector<Candidate>> candidates(missing_.size());
    std::size_t next = desk.first_attempt;
    for (const Route& route : desk.routes) {
      if (route.exercise) {
        candidates[*route.exercise].push_back(
            {route.upload, judgements[next++], route.named_as, desk.is_chosen(route)});
      } else {
        student.unmatched.push_back({route.refusal, route.upload->item});
      }
    }
    for (std::vector<Candidate>& rivals : candidates)
      add_result(student, std::move(rivals), findings);
    if (std::ranges::none_of(student.results, &Result::file)) {
      student.late = std::ranges::any_of(hand_in.uploads, &Upload::late);
    }
    doubt_missing_answers(student);
    for (const Override* decision : desk.overrides) apply(*decision, student);
    calm_down(student);
    add_up(student);
    return student;
  }

 private:
  void add_result(Student& student, std::vector<Candidate> candidates,
                  std::vector<Finding>& findings) const {
    const std::size_t index = student.results.size();
    Result& result = student.results.emplace_back(Result{missing_[index]});
    if (candidates.empty()) return;
    const Choice choice = choose(std::move(candidates), index, student.person, assignment_);
    for (const auto& [upload, refusal] : choice.refused) {
      student.unmatched.push_back({refusal, upload->item});
    }
    if (!choice.counted) {
      result.judgement = unsettled_judgement(
          assignment_.exercises[index], Code::several_answers,
          "Several files answer this exercise, and nothing says which is the newest.");
      return;
    }
    result = {choice.counted->judgement, choice.counted->upload->item};
    student.late |= choice.counted->upload->late;
    if (const auto named_as = choice.counted->named_as) {
      findings.push_back(
          {Code::conflicting_key,
           Severity::warning,
           fmt::format("It is named as {0} but says `exercise: {1}`, so it is graded as {1}.",
                       assignment_.exercises[*named_as].id, assignment_.exercises[index].id),
           {},
           result.file->path});
    }
  }

  // They may be in an archive that a limit kept shut, which is no fault of the student's.
  void doubt_missing_answers(Student& student) const {
    const auto shut = std::ranges::find_if(student.unmatched, [](const Unmatched& unmatched) {
      return has_archive_extension(unmatched.file->name) &&
             dynamic_cast<const LimitReached*>(unmatched.file->fault.get()) != nullptr;
    });
    for (std::size_t i = 0; shut != student.unmatched.end() && i < missing_.size(); ++i) {
      if (student.results[i].judgement != missing_[i]) continue;
      student.results[i].judgement = unsettled_judgement(
          assignment_.exercises[i], Code::limit_unpacked,
          fmt::format("The answer may be in {}, which was not unpacked.", shut->file->path));
    }
  }

  static void apply(const Override& decision, Student& student) {
    student.late = decision.late.value_or(student.late);
    if (!decision.exercise) {
      student.comment = decision.comment;
      return;
    }
    student.results[*decision.exercise].set_score = decision.score;
    student.results[*decision.exercise].comment = decision.comment;
  }

  // A file that fits no exercise can cost nothing where every exercise has a readable answer, and
  // no file can change a score that the instructor has set.
  static void calm_down(Student& student) {
    const bool complete = std::ranges::all_of(student.results, [](const Result& result) {
      const Status status = result.verdict().status;
      return result.set_score || status == Status::correct || status == Status::wrong;
    });
    const bool all_set = std::ranges::all_of(
        student.results, [](const Result& result) { return result.set_score.has_value(); });
    const auto is_set = [&](std::size_t i) { return student.results[i].set_score.has_value(); };
    for (Unmatched& unmatched : student.unmatched) {
      const bool overridden =
          unmatched.at_stake.empty() ? all_set : std::ranges::all_of(unmatched.at_stake, is_set);
      if (overridden || (complete && unmatched.code == Code::no_exercise))
        unmatched.needs_attention = false;
    }
  }

  void add_up(Student& student) const {
    double sum = 0;
    for (const Result& result : student.results) sum += result.score();
    student.total = round_score(student.late ? sum * (1 - assignment_.late_penalty) : sum);
    student.penalty = round_score(round_score(sum) - student.total);
  }

  const Assignment& assignment_;
  std::vector<std::shared_ptr<const Judgement>> missing_;
};

std::vector<Unmatched> unclaimed_strays(const HandIns& hand_ins,
                                        const std::vector<Override>& overrides) {
  std::set<const Item*> claimed;
  for (const Override& decision : overrides) {
    if (decision.file) claimed.insert(decision.file->item);
  }
  std::vector<Unmatched> strays;
  for (const Upload& upload : hand_ins.strays) {
    if (claimed.contains(upload.item)) continue;
    strays.push_back(
        {{Code::no_student, "Neither its name nor its folder says which student it is from.", true},
         upload.item});
  }
  return strays;
}

}  // namespace

std::vector<std::string> Student::undecided() const {
  std::vector<std::string> ids;
  for (const Result& result : results) {
    if (result.awaits_instructor()) ids.push_back(result.verdict().exercise);
  }
  return ids;
}

double Grades::points() const {
  double sum = 0;
  for (const Exercise& exercise : assignment->exercises) sum += exercise.points;
  return round_score(sum);
}

std::vector<double> Grades::totals() const {
  std::vector<double> all;
  for (const Student& student : students) all.push_back(student.total);
  return all;
}

double round_score(double score) { return std::round(score * 100) / 100; }

Grades grade_class(const Assignment& assignment, const ExerciseNames& names,
                   const HandIns& hand_ins, const std::vector<Override>& overrides,
                   const Limits& limits, const Workers& workers) {
  std::map<std::string_view, std::vector<const Override*>> overrides_of;
  for (const Override& decision : overrides) overrides_of[decision.student].push_back(&decision);

  std::vector<Desk> desks(hand_ins.students.size());
  workers.each("Matching", desks.size(), [&](std::size_t i) {
    const HandIn& hand_in = hand_ins.students[i];
    if (const auto own = overrides_of.find(hand_in.person.id); own != overrides_of.end()) {
      desks[i].overrides = own->second;
    }
    desks[i].routes = route_uploads(hand_in, assignment, names);
    apply_chosen_files(desks[i]);
  });

  std::vector<Attempt> attempts;
  for (Desk& desk : desks) {
    desk.first_attempt = attempts.size();
    for (const Route& route : desk.routes) {
      if (route.exercise) attempts.push_back({route.upload->item, *route.exercise});
    }
  }
  const auto judgements = judge_attempts(attempts, assignment, limits, workers);

  Grades grades{&assignment,      hand_ins.layout,  {}, unclaimed_strays(hand_ins, overrides),
                hand_ins.ignored, hand_ins.findings};
  const StudentGrader grader(assignment);
  for (std::size_t i = 0; i < desks.size(); ++i) {
    grades.students.push_back(
        grader.grade(hand_ins.students[i], desks[i], judgements, grades.findings));
  }
  return grades;
}

std::vector<UnmatchedRow> all_unmatched(const Grades& grades) {
  std::vector<UnmatchedRow> rows;
  std::map<const Item*, std::size_t> row_of;
  for (const Unmatched& stray : grades.strays) rows.push_back({&stray});
  for (const Student& student : grades.students) {
    for (const Unmatched& unmatched : student.unmatched) {
      const auto [row, is_new] = row_of.try_emplace(unmatched.file, rows.size());
      if (is_new) rows.push_back({&unmatched, &student});
      // An override may have settled it for only some of a group.
      if (unmatched.needs_attention && !rows[row->second].unmatched->needs_attention) {
        rows[row->second] = {&unmatched, &student};
      }
    }
  }
  return rows;
}

}  // namespace deltahat::classroom
