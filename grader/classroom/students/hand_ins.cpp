#include "grader/classroom/students/hand_ins.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "grader/classroom/names/everyday_words.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/classroom/students/folder_shapes.hpp"
#include "grader/classroom/students/student_register.hpp"

namespace deltahat::classroom {
namespace {

// `upload.own_path` already ends with the name of `item`, if it is to count.
void collect_uploads(const Item& item, Upload upload, std::vector<Upload>& uploads) {
  if (!item.is_folder) {
    if (upload.own_path.empty()) upload.own_path.push_back(item.name);
    upload.item = &item;
    uploads.push_back(std::move(upload));
    return;
  }
  for (const Item& child : item.children) {
    Upload inner = upload;
    inner.own_path.push_back(child.name);
    collect_uploads(child, std::move(inner), uploads);
  }
}

bool ends_with_any(std::string_view name, const std::vector<std::string_view>& endings) {
  return any_of(endings, [&](std::string_view ending) { return name.ends_with(ending); });
}

bool answers_an_exercise_twice(const HandIn& student, const ExerciseNames& names) {
  std::set<std::size_t> answered;
  return any_of(student.uploads, [&](const Upload& upload) {
    const auto named = exercises_named_by(upload, names);
    return !named.empty() && !answered.insert(named[0]).second;
  });
}

class HandInFinder {
 public:
  explicit HandInFinder(const ExerciseNames& names) : names_(names) {}

  HandIns find(const Download& download) {
    found_.ignored = download.ignored;
    search(download.root);
    found_.students = register_.take_students(found_.findings);
    set_aside_own_files();
    take_files_apart(found_, names_);
    doubt_folder_names();
    name_students_after_files(found_, names_);
    found_.order_by_name();
    return std::move(found_);
  }

 private:
  void search(const Item& folder) {
    if (const Lms* lms = lms_of(folder)) return read_lms_folder(folder, *lms);
    const Wrappers wrappers = wrappers_in(folder, !section_.empty(), names_);
    for (const Item& child : folder.children) {
      if (const auto wrapper = wrappers.find(&child); wrapper != wrappers.end()) {
        look_into(child, wrapper->second);
      } else {
        add_unlabelled(child);
      }
    }
  }

  void ignore(const Item& item, const Lms& lms) {
    found_.ignored.push_back({item.path, fmt::format("It is {}'s own file.", lms.title)});
  }

  void set_aside_own_files() {
    std::erase_if(found_.strays, [&](const Upload& stray) {
      const bool own = lms_ != nullptr && ends_with_any(stray.item->name, lms_->own_files);
      if (own) ignore(*stray.item, *lms_);
      return own;
    });
  }

  // "Homework 1" with `q1.yaml` and `q1(1).yaml` in it is a class whose files bear no names.
  void doubt_folder_names() {
    std::vector<HandIn>& students = found_.students;
    if (students.empty() || students[0].person.lms != nullptr) return;
    const bool nobody = all_of(students, [&](const HandIn& student) {
      const std::string& name = student.person.name;
      return is_usual_subfolder(name) || is_section_name(name) || names_.exercise_named(name) ||
             plain_text(name) == plain_text(names_.assignment().title);
    });
    if (!nobody && students.size() > 1) return;
    const bool twice = any_of(students, [&](const HandIn& student) {
      return answers_an_exercise_twice(student, names_);
    });
    if (nobody && twice) {
      for (const HandIn& student : students) append(found_.strays, student.uploads);
      students.clear();
    } else if (nobody || twice) {
      found_.findings.push_back(
          Warning(Code::folder_as_student,
                  "No names tell students apart, so all the files in \"{}\" are graded as one "
                  "student's. If they are from several, give each student a folder.",
                  students[0].person.name));
    }
  }

  void look_into(const Item& folder, Wrapper wrapper) {
    if (wrapper.doubtful) {
      warn(folder, Code::section,
           "This is taken for a section or a class, so each folder in it is graded as a student. "
           "If it is one student's, move the answers out of those folders.");
    } else if (wrapper.is_section) {
      found_.findings.push_back(folder.finding(
          Code::section, "This is taken for a section, and its students are graded apart.",
          Severity::note));
    }
    // A course may have one download for each exercise, with the same students in each.
    const bool names_exercise = names_.exercise_named(folder_name(folder)).has_value();
    const std::string outer_section = section_;
    if (names_exercise) {
      exercise_folders_.push_back(folder.name);
    } else if (wrapper.is_section) {
      section_ = folder.path;
    }
    search(folder);
    if (names_exercise) exercise_folders_.pop_back();
    section_ = outer_section;
  }

  HandIn& student(const Person& person) { return register_.student(person, section_); }

  void add_folder(const Item& item, const Person& person) {
    collect_uploads(item,
                    {nullptr, item.is_folder ? exercise_folders_ : std::vector<std::string>()},
                    student(person).uploads);
  }

  void add_unlabelled(const Item& item) {
    if (!holds_files(item)) return collect_uploads(item, {}, found_.strays);
    add_folder(item, {folder_name(item), folder_name(item)});
  }

  // A folder among an LMS's that has no label was renamed, or added, by hand.
  void add_renamed(const Item& item, const Lms& lms) {
    const std::string name = folder_name(item);
    const std::string stem = name.substr(0, name.find_last_not_of('_') + 1);
    const auto owner = lms.owner_of_renamed != nullptr ? lms.owner_of_renamed(stem) : std::nullopt;
    add_folder(item, owner ? Person{owner->name, owner->id, "", &lms, true} : Person{name, name});
    warn(item, Code::renamed_folder,
         fmt::format("This is not named as in {}, so it is graded as the student \"{}\"{}.",
                     lms.layout.description, owner ? owner->name : name,
                     owner ? ", whose number may be " + owner->id : ""));
  }

  void read_lms_folder(const Item& folder, const Lms& lms) {
    lms_ = &lms;
    found_.layout = lms.layout;
    Labels labels;
    for (const Item& child : folder.children) {
      if (auto label = lms.label(child)) labels.emplace(&child, std::move(*label));
    }
    if (lms.amend != nullptr) lms.amend(folder, labels);
    for (const Item& child : folder.children) {
      if (const auto label = labels.extract(&child)) {
        add_labelled(child, label.mapped(), lms);
      } else if (!holds_files(child)) {
        add_unlabelled(child);
      } else if (holds_download(child)) {
        search(child);
      } else {
        add_renamed(child, lms);
      }
    }
  }

  std::vector<Upload> uploads_in(const Item& item, const Label& label, const Lms& lms) {
    Upload upload{nullptr, exercise_folders_, &lms, label.late, label.sequence};
    std::vector<Upload> uploads;
    for (const std::string& typed : label.typed) {
      Item& text = found_.made.emplace_back(item);
      text.name = "text.html";
      text.bytes = typed;
      collect_uploads(text, upload, uploads);
      uploads.back().own_path = {text.name};
    }
    if (!label.ignored.empty()) {
      found_.ignored.push_back({item.path, label.ignored});
    } else {
      if (!label.own_name.empty() || !item.is_folder) upload.own_path.push_back(label.own_name);
      collect_uploads(item, upload, uploads);
    }
    std::erase_if(uploads, [&](const Upload& each) {
      const std::size_t top = upload.own_path.size();
      const bool own = label.own_name.empty() && top < each.own_path.size() &&
                       contains(lms.own_files_inside, each.own_path[top]);
      if (own) ignore(*each.item, lms);
      return own;
    });
    for (Upload& each : uploads) {
      for (const std::string_view prefix : lms.late_prefixes) {
        if (!each.own_path.back().starts_with(prefix)) continue;
        each.own_path.back().erase(0, prefix.size());
        each.late = true;
      }
    }
    return uploads;
  }

  void add_labelled(const Item& item, const Label& label, const Lms& lms) {
    append(found_.findings, label.warnings);
    const std::vector<Upload> uploads = uploads_in(item, label, lms);
    for (Person person : label.people) {
      person.lms = &lms;
      HandIn& hand_in = student(person);
      if (!label.full_name.empty()) hand_in.person.name = label.full_name;
      if (!label.group.empty()) hand_in.group = label.group;
      if (item.is_folder) hand_in.other_ids.insert(folder_name(item));
      append(hand_in.uploads, uploads);
    }
  }

  void warn(const Item& item, Code code, std::string message) {
    found_.findings.push_back(item.finding(code, std::move(message)));
  }

  const ExerciseNames& names_;
  StudentRegister register_;
  const Lms* lms_ = nullptr;
  std::string section_;                        // the path of the one being searched, if any
  std::vector<std::string> exercise_folders_;  // around the folder being searched
  HandIns found_;
};

}  // namespace

std::vector<std::size_t> exercises_named_by(const Upload& upload, const ExerciseNames& names) {
  if (upload.exercise) return {*upload.exercise};
  return names.match({upload.own_path.back()}, "").exercises;
}

void HandIn::take_files_of(HandIn& other) {
  std::ranges::move(other.uploads, std::back_inserter(uploads));
  other_ids.merge(other.other_ids);
  if (group.empty()) group = other.group;
}

void HandIns::order_by_name() {
  std::multimap<std::string, HandIn> by_name;
  for (HandIn& student : students) {
    std::string key = plain_text(student.person.name);
    by_name.emplace(std::move(key), std::move(student));
  }
  students.clear();
  for (auto& [name, student] : by_name) students.push_back(std::move(student));
}

HandIns find_hand_ins(const Download& download, const ExerciseNames& names) {
  return HandInFinder(names).find(download);
}

HandIns as_one_hand_in(const Download& download, const ExerciseNames& names) {
  HandIns found{.students = {HandIn{}}, .ignored = download.ignored};
  collect_uploads(download.root, {}, found.students[0].uploads);
  take_files_apart(found, names);
  return found;
}

}  // namespace deltahat::classroom
