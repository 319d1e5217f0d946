// Classes whose true scores are known, written out as each LMS would.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <array>
#include <functional>
#include <random>

#include "grader/base/text.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/tests/classroom/course.hpp"

namespace deltahat::test {
namespace {

struct Learner {
  std::string first, last, login;
  int id = 0;
  std::size_t work = 0;
  std::string cell;  // before grading

  std::string name() const { return first + " " + last; }
};

// What a student or a group hands in.
struct Work {
  std::vector<const Learner*> members;
  std::string group;  // empty for one student's
  int group_id = 0;   // from the same few numbers as the students' ids
  Files files;        // oldest first
  bool late = false;
  double score = 0;  // that a person would give, before the penalty
  bool is_readable = true;
};

struct Cohort {
  std::vector<Learner> learners;
  std::vector<Work> works;
  bool roster_has_groups = false;
};

class CohortMaker {
 public:
  explicit CohortMaker(unsigned seed) : random_(seed) {}

  void make(Cohort& cohort, bool may_be_groups) {
    const std::vector<std::string> firsts{"Ann", "Bo", "Cy", "Zoë", "Mary Jo", "Li", "Di", "Ed"};
    const std::vector<std::string> lasts{"Sample", "O'Sample", "Sample-Test", "Müster"};
    const bool groups = may_be_groups && below(2) == 0;
    cohort.roster_has_groups = groups && below(2) != 0;
    cohort.learners.resize(3 + below(6));
    cohort.works.resize(groups ? 2 + below(2) : cohort.learners.size());
    for (std::size_t i = 0; i < cohort.learners.size(); ++i) {
      const std::size_t work = i < cohort.works.size() ? i : below(cohort.works.size());
      cohort.learners[i] = {firsts[below(firsts.size())],
                            lasts[below(lasts.size())],
                            fmt::format("user{:c}", 'a' + i),
                            101 + static_cast<int>(i),
                            work,
                            std::array{"", "", "", "3", "N/A"}[below(5)]};
      cohort.works[work].members.push_back(&cohort.learners[i]);
    }
    const std::size_t shift = 1 + below(2);
    for (std::size_t i = 0; i < cohort.works.size(); ++i) {
      Work& work = cohort.works[i];
      if (groups) work.group = fmt::format("Team {}", 1 + i);
      work.group_id = 101 + static_cast<int>((i + shift) % 3);
      work.late = below(4) == 0;
      if (below(6) == 0) {
        add_one_file(work);
      } else {
        for (const int number : {1, 2}) add_answer(work, number);
      }
    }
  }

 private:
  std::size_t below(std::size_t bound) { return random_() % bound; }

  std::string answer(Work& work) {
    const bool right = below(3) != 0;
    work.score += right ? 10 : 0;
    return right ? right_answer : wrong_answer;
  }

  void add_one_file(Work& work) {
    std::string text = "exercise: q1\n" + answer(work);
    text += "---\nexercise: q2\n" + answer(work);
    work.is_readable = below(3) != 0;
    work.files.push_back(work.is_readable ? classroom::NamedFile{"hw.yaml", text}
                                          : classroom::NamedFile{"hw.pdf", "%PDF-1.4"});
  }

  void add_answer(Work& work, int number) {
    const auto add = [&](const char* name, const std::string& bytes) {
      work.files.push_back({fmt::format(fmt::runtime(name), number), bytes});
    };
    const auto add_unreadable = [&](const char* name, const std::string& bytes) {
      add(name, bytes);
      work.score += 10;
      work.is_readable = false;
    };
    switch (below(14)) {
      case 0: return;
      case 1: return add("q{}.yaml", "start: [");
      case 2: return add("Question {}.yaml", answer(work));
      case 3: return add_unreadable("q{}.jpg", "\xFF\xD8\xFF\xE0");
      case 4: return add_unreadable("q{}.txt", "Stay in A on 0.\nGo to B on 1.\n");
      case 5: return add_unreadable("untitled{}.yaml", right_answer);
      case 6: add("q{}.yaml", wrong_answer); return add_unreadable("q{}.png", "\x89PNG");
      case 7:
      case 8:
        add("q{}.yaml", below(2) == 0 ? right_answer : wrong_answer);
        return add("q{} (1).yaml", answer(work));
      default: return add("q{}.yaml", answer(work));
    }
  }

  std::mt19937 random_;
};

using Namer = std::function<std::string(const Work&, const std::string& file, int upload)>;

struct System {
  std::string layout;
  bool has_groups = false;
  bool marks_late = false;
  bool names_members = false;  // in its download, so that the roster need not
  Namer path;
  std::string header;  // of the roster, up to the column of the groups
  std::function<std::string(const Learner&, const Work&)> row;
  std::function<void(const Cohort&, Files&)> finish;
};

const Learner& first_of(const Work& work) { return *work.members[0]; }

System with_canvas_roster(System system) {
  system.header = "Student,ID,SIS Login ID,Homework 1 (9)";
  system.row = [](const Learner& l, const Work&) {
    return fmt::format("\"{}, {}\",{},{},{}", l.last, l.first, l.id, l.login, l.cell);
  };
  return system;
}

void add_gradescope_list(const Cohort& cohort, Files& files) {
  std::string list;
  for (const Work& work : cohort.works) {
    if (work.files.empty()) continue;
    list += fmt::format("submission_{}:\n  :submitters:\n", first_of(work).id);
    for (const Learner* l : work.members)
      list += fmt::format("  - :name: {}\n    :sid: {}\n", l->name(), l->login);
  }
  files.push_back({"submission_metadata.yml", list});
}

std::vector<System> all_systems() {
  const auto slug = [](const Work& w) {
    return w.group.empty() ? first_of(w).login : replace_all(ascii_lower(w.group), " ", "-");
  };
  return {
      with_canvas_roster({"canvas", true, true, false,
                          [](const Work& w, const std::string& file, int upload) {
                            const std::string who =
                                w.group.empty() ? first_of(w).last + first_of(w).first : w.group;
                            return fmt::format("{}_{}{}_{}_{}", classroom::squashed(who),
                                               w.late ? "LATE_" : "", first_of(w).id, upload, file);
                          }}),
      {"moodle", true, true, false,
       [](const Work& w, const std::string& file, int) {
         return fmt::format("{}_{}_assignsubmission_file/{}",
                            w.group.empty() ? replace_all(first_of(w).name(), "'", "") : w.group,
                            w.group.empty() ? first_of(w).id : w.group_id, file);
       },
       "Identifier,Full name,Status,Grade,Maximum grade",
       [](const Learner& l, const Work& w) {
         return fmt::format("Participant {},{},Submitted for grading{},{},20", l.id, l.name(),
                            w.late ? " - 1 day late" : "", l.cell);
       }},
      {"blackboard", false, false, false,
       [](const Work& w, const std::string& file, int upload) {
         return fmt::format("HW_{}_attempt_2026-01-01-10-{:02}-00_{}", first_of(w).login,
                            upload % 100, file);
       },
       "Last Name,First Name,Username,Homework 1 [Total Pts: 20 Score] |9",
       [](const Learner& l, const Work&) {
         return fmt::format("{},{},{},{}", l.last, l.first, l.login, l.cell);
       }},
      {"brightspace", false, false, false,
       [](const Work& w, const std::string& file, int upload) {
         return fmt::format("{}-9 - {} - Sep 24, 2026 9{:02} PM/{}", first_of(w).id,
                            first_of(w).name(), upload % 100, file);
       },
       "OrgDefinedId,Last Name,First Name,Homework 1 Points Grade <Numeric "
       "MaxPoints:20>,End-of-Line Indicator",
       [](const Learner& l, const Work&) {
         return fmt::format("#{},{},{},{},#", l.id + 1, l.last, l.first, l.cell);
       }},
      {"sakai", false, true, false,
       [](const Work& w, const std::string& file, int) {
         return fmt::format("HW/{}, {}({})/Submission attachment(s)/{}", first_of(w).last,
                            first_of(w).first, first_of(w).login, file);
       },
       "Display ID,ID,Last Name,First Name,grade,Late submission",
       [](const Learner& l, const Work& w) {
         return fmt::format("{0},{0},{1},{2},{3},{4}", l.login, l.last, l.first, l.cell,
                            w.late ? "Late" : "On time");
       }},
      with_canvas_roster({"ilias", true, false, false,
                          [](const Work& w, const std::string& file, int) {
                            const Learner& l = first_of(w);
                            return fmt::format("HW/Abgaben/{}/{}_{}_{}_{}/{}", w.group,
                                               replace_all(l.last, "ü", "ue"),
                                               replace_all(l.first, "ë", "e"), l.login, l.id + 1,
                                               file);
                          }}),
      with_canvas_roster(
          {.layout = "gradescope",
           .has_groups = true,
           .names_members = true,
           .path = [](const Work& w, const std::string& file,
                      int) { return fmt::format("submission_{}/{}", first_of(w).id, file); },
           .finish = add_gradescope_list}),
      {"folders", true, false, false,
       [=](const Work& w, const std::string& file, int) {
         return fmt::format("hw1-submissions/hw1-{}/{}", slug(w), file);
       },
       "identifier,github_username,name,Homework 1",
       [](const Learner& l, const Work&) {
         return fmt::format("{},{},{},{}", l.id, l.login, l.name(), l.cell);
       }}};
}

bool is_listed(const classroom::Gradebook& book, const classroom::Person& row) {
  const auto is_row = [&](const classroom::Person& person) { return person.id == row.id; };
  const auto is_rows = [&](const auto& entry) { return is_row(entry.person); };
  return any_of(book.only_in_roster, is_row) || any_of(book.undecided, is_row) ||
         any_of(book.held, is_rows) || any_of(book.kept, is_rows);
}

// Returns how many cells were filled.
std::size_t check_cohort(const System& system, const Cohort& cohort) {
  Files files;
  int upload = 5'000;
  for (const Work& work : cohort.works) {
    for (const auto& file : work.files)
      files.push_back({system.path(work, file.name, ++upload), file.bytes});
  }
  if (system.finish) system.finish(cohort, files);
  std::string roster = system.header + (cohort.roster_has_groups ? ",Group\n" : "\n");
  for (const Learner& learner : cohort.learners) {
    const Work& work = cohort.works[learner.work];
    roster += system.row(learner, work) + (cohort.roster_has_groups ? "," + work.group : "") + "\n";
  }
  Setting setting{.roster = roster};
  for (Exercise& exercise : setting.assignment.exercises) exercise.all_or_nothing = true;
  const Graded graded(files, setting);
  INFO(roster, join(mapped(files, &classroom::NamedFile::name), "\n"), "\n", graded.cells());
  CHECK(graded.grades.layout.name == system.layout);
  const classroom::Spreadsheet filled(graded.gradebook.bytes);
  for (std::size_t i = 0; i < cohort.learners.size(); ++i) {
    const Learner& learner = cohort.learners[i];
    const Work& work = cohort.works[learner.work];
    const auto& row = graded.roster->rows.at(i);
    const std::string& cell = filled.text(row.index, graded.roster->column);
    CAPTURE(learner.id);
    if (cell != learner.cell) {
      CHECK(learner.cell != "N/A");
      CHECK(cell == format_score(work.score * (work.late && system.marks_late ? 0.8 : 1)));
      continue;
    }
    CHECK(is_listed(graded.gradebook, row.person));
    // Holding everybody would pass the rest.
    const auto is_namesake = [&](const Learner& other) {
      return &other != &learner && other.name() == learner.name();
    };
    const bool is_known = work.group.empty() || cohort.roster_has_groups || system.names_members;
    const bool is_plain = is_known && work.is_readable && !work.files.empty() &&
                          learner.cell != "N/A" && none_of(cohort.learners, is_namesake);
    CHECK(!is_plain);
  }
  return graded.gradebook.filled;
}

TEST_CASE("each cell has the true score, or is untouched and listed") {
  constexpr unsigned classes = 60;
  for (const System& system : all_systems()) {
    std::size_t filled = 0;
    for (unsigned seed = 1; seed <= classes; ++seed) {
      INFO(system.layout, ", seed ", seed);
      Cohort cohort;
      CohortMaker(seed).make(cohort, system.has_groups);
      filled += check_cohort(system, cohort);
    }
    CHECK(filled > classes);
  }
}

}  // namespace
}  // namespace deltahat::test
