#include "grader/classroom/grading/grades.hpp"

#include <fmt/core.h>

#include <cmath>
#include <map>
#include <set>

#include "grader/base/text.hpp"
#include "grader/classroom/input/archive.hpp"
#include "grader/classroom/students/pieces.hpp"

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
  StudentGrader(const Assignment& assignment, Grades& grades)
      : assignment_(assignment), findings_(grades.findings) {
    for (const Unmatched& stray : grades.strays) {
      if (!stray.at_stake.empty()) stray_answers_.push_back(&stray);
    }
    for (const Exercise& exercise : assignment.exercises) {
      missing_.push_back(std::make_shared<Judgement>(Judgement{missing_verdict(exercise)}));
    }
  }

  Student grade(const HandIn& hand_in, std::vector<Candidate> files, const Decisions& decisions) {
    Student student{
        .person = hand_in.person,
        .shown_name = hand_in.roster_name.empty() ? hand_in.person.name : hand_in.roster_name,
        .late = hand_in.late,
        .hand_in = &hand_in};
    doubt_exercises(files, assignment_);
    std::vector<std::vector<Candidate>> by_exercise(missing_.size());
    for (Candidate& file : files) {
      const auto chooses_it = [&](const Override* decision) {
        return decision->file && decision->file->item == file.upload->item;
      };
      // A chosen file answers only what it was chosen for.
      if (!file.chosen_by_instructor && any_of(decisions, chooses_it)) continue;
      if (file.exercise) {
        by_exercise[*file.exercise].push_back(std::move(file));
      } else {
        file.refusal.describe(file);
        student.unmatched.push_back(std::move(file.refusal));
      }
    }
    for (const auto& candidates : by_exercise) add_result(student, candidates);
    if (none_of(student.results, &Result::file)) {
      student.late |= any_of(hand_in.uploads, &Upload::late);
    }
    doubt_missing_answers(student);
    for (const Override* decision : decisions) apply(*decision, student);
    add_up(student);
    student.held = reasons_to_hold(student, stray_answers_);
    student.is_absent = hand_in.uploads.empty() && none_of(decisions, &Override::gives_grade);
    for (const Override* decision : decisions) settle_total(*decision, student);
    for (const Override* decision : decisions) {
      if (decision->exercise) doubt_override(*decision, student, by_exercise[*decision->exercise]);
    }
    return student;
  }

 private:
  void add_result(Student& student, const std::vector<Candidate>& candidates) {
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
    result.own_name = counted->upload->own_path.back();
    result.unread = counted->unread;
    result.has_asides = counted->upload->has_asides;
    if (const auto named_as = counted->named_as) {
      if (result.verdict().status != Status::correct) {
        result.doubt =
            fmt::format("`{}` says `exercise: {}`.", result.own_name, result.verdict().exercise);
      }
      findings_.push_back(result.file->finding(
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
    Result* result = decision.exercise ? &student.results[*decision.exercise] : nullptr;
    if (result != nullptr && decision.score) result->set_score = decision.score;
    if (decision.comment.empty()) return;
    (result != nullptr ? result->comment : student.comment) = decision.comment;
  }

  void settle_total(const Override& decision, Student& student) {
    if (decision.exercise || (!decision.score && decision.ruling == Ruling::none)) return;
    student.held.clear();
    for (Unmatched& file : student.unmatched) file.needs_attention = false;
    student.excused = decision.ruling == Ruling::excused;
    if (!decision.score) return;
    if (*decision.score < student.total) {
      findings_.push_back(
          Warning(Code::override_lowers,
                  "Line {} of the overrides gives {} a total of {}, but their files earn {}.",
                  decision.line, student.shown_name, format_score(*decision.score),
                  format_score(student.total)));
    }
    if (!student.judged_total) student.judged_total = student.total;
    student.total = round_score(*decision.score);
    student.penalty = 0;
  }

  // The row may be older than the student's files. One that names its file is not, unless a newer
  // file has come since.
  void doubt_override(const Override& decision, const Student& student,
                      const std::vector<Candidate>& candidates) {
    const Result& result = student.results[*decision.exercise];
    if (!decision.file && (!decision.score || decision.score != result.set_score)) return;
    const auto chosen = find_if(candidates, &Candidate::chosen_by_instructor);
    const auto better = find_if(candidates, [&](const Candidate& file) {
      return file.judgement->verdict.score > result.score() &&
             (chosen == candidates.end() ? file.upload->item == result.file
                                         : is_newer(file, *chosen));
    });
    if (better == candidates.end()) return;
    findings_.push_back(better->upload->item->finding(
        Code::override_lowers,
        fmt::format(
            "This file earns {}, but line {} of the overrides gives {} {} for {}. If the file "
            "is newer, remove the row. To keep the score, name this file in it.",
            format_score(better->judgement->verdict.score), decision.line, student.shown_name,
            format_score(result.score()), result.verdict().exercise)));
  }

  void add_up(Student& student) const {
    double sum = 0;
    for (const Result& result : student.results) sum += result.score();
    student.total = round_score(student.late ? sum * (1 - assignment_.late_penalty) : sum);
    student.penalty = round_score(round_score(sum) - student.total);
  }

  const Assignment& assignment_;
  std::vector<Finding>& findings_;
  std::vector<const Unmatched*> stray_answers_;
  std::vector<std::shared_ptr<const Judgement>> missing_;
};

std::vector<Unmatched> unclaimed_strays(const HandIns& hand_ins, const ExerciseNames& names,
                                        const std::vector<Override>& overrides) {
  std::set<const Item*> claimed;
  for (const Override& decision : overrides) {
    if (decision.file) claimed.insert(decision.file->item);
  }
  std::vector<Unmatched> strays;
  for (const Upload& upload : hand_ins.strays) {
    if (claimed.contains(upload.item)) continue;
    std::vector<std::size_t> at_stake = exercises_named_by(upload, names);
    if (is_spec(upload.item->bytes)) at_stake.clear();
    strays.push_back({Code::no_student,
                      "Neither its name nor its folder says which student it is from.", true,
                      at_stake, upload.item, upload.own_path.back()});
  }
  return strays;
}

}  // namespace

std::vector<std::string> Student::undecided() const {
  std::vector<std::string> ids;
  if (judged_total || excused) return ids;
  for (const Result& result : results) {
    if (result.awaits_instructor()) ids.push_back(result.verdict().exercise);
  }
  return ids;
}

double Grades::points() const { return round_score(assignment->points()); }

std::vector<double> Grades::totals() const {
  std::vector<double> totals;
  for (const Student& student : students) {
    if (!student.excused) totals.push_back(student.total);
  }
  return totals;
}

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
  Grades grades{
      &assignment,      hand_ins.layout,  {}, unclaimed_strays(hand_ins, names, overrides),
      hand_ins.ignored, hand_ins.findings};
  if (hand_ins.students.empty()) {
    grades.findings.push_back(
        Warning(Code::no_students,
                "No student was found, as no name tells one's files from another's. "
                "Put each student's files in a folder of their own."));
  }
  StudentGrader grader(assignment, grades);
  for (std::size_t i = 0; i < files.size(); ++i) {
    const HandIn& hand_in = hand_ins.students[i];
    grades.students.push_back(
        grader.grade(hand_in, std::move(files[i]), decisions_on[hand_in.person.id]));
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
