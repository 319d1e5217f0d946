#include "grader/classroom/grading/grades.hpp"

#include <fmt/core.h>

#include <cmath>
#include <map>
#include <set>

#include "grader/base/ranges.hpp"
#include "grader/classroom/input/archive.hpp"

namespace deltahat::classroom {
namespace {

using Decisions = std::vector<const Override*>;  // on one student

std::vector<Candidate> candidates_of(const HandIn& hand_in, const Decisions& decisions) {
  std::vector<Candidate> files;
  for (const Upload& upload : hand_in.uploads) files.push_back({&upload, &hand_in.person});
  for (const Override* decision : decisions) {
    if (decision->file)
      files.push_back({&*decision->file, &hand_in.person, decision->exercise, true});
  }
  return files;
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

  Student grade(const HandIn& hand_in, std::vector<Candidate> files, const Decisions& decisions,
                std::vector<Finding>& findings) const {
    Student student{hand_in.person, hand_in.person.name};
    doubt_copies(files, assignment_);
    std::vector<std::vector<Candidate>> by_exercise(missing_.size());
    for (Candidate& file : files) {
      const auto chooses_it = [&](const Override* decision) {
        return decision->file && decision->file->item == file.upload->item;
      };
      // A chosen file answers only what it was chosen for.
      if (!file.chosen_by_instructor && any_of(decisions, chooses_it)) continue;
      file.refusal.file = file.upload->item;
      if (file.exercise) {
        by_exercise[*file.exercise].push_back(std::move(file));
      } else {
        student.unmatched.push_back(std::move(file.refusal));
      }
    }
    for (const auto& candidates : by_exercise) add_result(student, candidates, findings);
    if (none_of(student.results, &Result::file)) {
      student.late = any_of(hand_in.uploads, &Upload::late);
    }
    doubt_missing_answers(student);
    for (const Override* decision : decisions) apply(*decision, student);
    calm_down(student);
    add_up(student);
    return student;
  }

 private:
  void add_result(Student& student, const std::vector<Candidate>& candidates,
                  std::vector<Finding>& findings) const {
    const std::size_t index = student.results.size();
    Result& result = student.results.emplace_back(Result{missing_[index]});
    if (candidates.empty()) return;
    const Candidate* counted = file_that_counts(candidates, assignment_, student.unmatched);
    if (counted == nullptr) {
      result.judgement = unsettled_judgement(
          assignment_.exercises[index], Code::several_answers,
          "Several files answer this exercise, and nothing says which is the newest.");
      return;
    }
    result = {counted->judgement, counted->upload->item};
    student.late |= counted->upload->late;
    if (const auto named_as = counted->named_as) {
      findings.push_back(result.file->finding(
          Code::conflicting_key,
          fmt::format("It is named as {0} but says `exercise: {1}`, so it is graded as {1}.",
                      assignment_.exercises[*named_as].id, assignment_.exercises[index].id)));
    }
  }

  // They may be in an archive that a limit kept shut, which is no fault of the student's.
  void doubt_missing_answers(Student& student) const {
    const auto shut = find_if(student.unmatched, [](const Unmatched& unmatched) {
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
    const bool complete = all_of(student.results, [](const Result& result) {
      const Status status = result.verdict().status;
      return result.set_score || status == Status::correct || status == Status::wrong;
    });
    const bool all_set =
        all_of(student.results, [](const Result& result) { return result.set_score.has_value(); });
    const auto is_set = [&](std::size_t i) { return student.results[i].set_score.has_value(); };
    for (Unmatched& unmatched : student.unmatched) {
      const bool overridden =
          unmatched.at_stake.empty() ? all_set : all_of(unmatched.at_stake, is_set);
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
    strays.push_back({Code::no_student,
                      "Neither its name nor its folder says which student it is from.",
                      true,
                      {},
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

double Grades::points() const { return round_score(assignment->points()); }

std::vector<double> Grades::totals() const { return mapped(students, &Student::total); }

double round_score(double score) { return std::round(score * 100) / 100; }

Grades grade_class(const ExerciseNames& names, const HandIns& hand_ins,
                   const std::vector<Override>& overrides, const Limits& limits,
                   const Workers& workers) {
  std::map<std::string_view, Decisions> decisions_on;
  for (const Override& decision : overrides) decisions_on[decision.student].push_back(&decision);
  std::vector<std::vector<Candidate>> files;
  for (const HandIn& hand_in : hand_ins.students) {
    files.push_back(candidates_of(hand_in, decisions_on[hand_in.person.id]));
  }
  judge_files(files, names, limits, workers);

  const Assignment& assignment = names.assignment();
  Grades grades{&assignment,      hand_ins.layout,  {}, unclaimed_strays(hand_ins, overrides),
                hand_ins.ignored, hand_ins.findings};
  const StudentGrader grader(assignment);
  for (std::size_t i = 0; i < files.size(); ++i) {
    const HandIn& hand_in = hand_ins.students[i];
    grades.students.push_back(grader.grade(hand_in, std::move(files[i]),
                                           decisions_on[hand_in.person.id], grades.findings));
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
