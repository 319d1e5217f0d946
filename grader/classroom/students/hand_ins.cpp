#include "grader/classroom/students/hand_ins.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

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

class HandInFinder {
 public:
  explicit HandInFinder(const ExerciseNames& names) : names_(names) {}

  HandIns find(const Download& download) {
    found_.ignored = download.ignored;
    search(download.root);
    found_.students = register_.take_students(found_.findings);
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
    found_.layout = lms.layout;
    Labels labels;
    for (const Item& child : folder.children) {
      if (auto label = lms.label(child.name)) labels.emplace(&child, std::move(*label));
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

  void add_labelled(const Item& item, const Label& label, const Lms& lms) {
    append(found_.findings, label.warnings);
    if (!label.ignored.empty()) found_.ignored.push_back({item.path, label.ignored});
    Upload upload{nullptr, exercise_folders_, &lms, label.late, label.sequence};
    if (!label.own_name.empty() || !item.is_folder) upload.own_path.push_back(label.own_name);
    for (const Person& person : label.people) {
      HandIn& hand_in = student({person.name, person.id, person.email, &lms});
      if (!label.full_name.empty()) hand_in.person.name = label.full_name;
      if (label.ignored.empty()) collect_uploads(item, upload, hand_in.uploads);
    }
  }

  void warn(const Item& item, Code code, std::string message) {
    found_.findings.push_back(item.finding(code, std::move(message)));
  }

  const ExerciseNames& names_;
  StudentRegister register_;
  std::string section_;                        // the path of the one being searched, if any
  std::vector<std::string> exercise_folders_;  // around the folder being searched
  HandIns found_;
};

}  // namespace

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

HandIns as_one_hand_in(const Download& download) {
  HandIns found{.students = {HandIn{}}, .ignored = download.ignored};
  collect_uploads(download.root, {}, found.students[0].uploads);
  return found;
}

}  // namespace deltahat::classroom
