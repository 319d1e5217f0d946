#include "grader/classroom/students/hand_ins.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "grader/base/text.hpp"
#include "grader/classroom/lms/canvas_ids.hpp"
#include "grader/classroom/lms/lms_records.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/classroom/students/flat_files.hpp"
#include "grader/classroom/students/folder_shapes.hpp"
#include "grader/classroom/students/sections.hpp"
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

// The part of a Blackboard name ahead of the user name, with its last underscore.
std::string blackboard_prefix(const Item& folder) {
  std::optional<std::string> common;
  for (const Item& child : folder.children) {
    const auto label = read_label(child.name, Layout::blackboard);
    if (!label) continue;
    if (label->own_name.empty()) {
      const std::string user = read_receipt(child).user;
      if (!user.empty() && label->name.ends_with("_" + user)) {
        return label->name.substr(0, label->name.size() - user.size());
      }
    }
    if (!common) common = label->name;
    common->erase(std::ranges::mismatch(*common, label->name).in1, common->end());
  }
  return common ? common->substr(0, common->rfind('_') + 1) : "";
}

class HandInFinder {
 public:
  explicit HandInFinder(const Matcher& matcher) : matcher_(matcher) {}

  HandIns find(const Download& download) {
    found_.ignored = download.ignored;
    search(download.root);
    found_.students = register_.take_students(found_.findings);
    name_students_after_files(found_, matcher_);
    found_.order_by_name();
    return std::move(found_);
  }

 private:
  void search(const Item& folder) {
    if (const auto layout = lms_of(folder)) return read_lms_folder(folder, *layout);
    std::map<const Item*, Wrapper> wrappers;
    for (const Wrapper& wrapper : wrappers_in(folder, !section_.empty(), matcher_)) {
      wrappers.emplace(wrapper.folder, wrapper);
    }
    for (const Item& child : folder.children) {
      if (const auto wrapper = wrappers.find(&child); wrapper != wrappers.end()) {
        look_into(wrapper->second);
      } else {
        add_unlabelled(child);
      }
    }
  }

  void look_into(const Wrapper& wrapper) {
    const Item& folder = *wrapper.folder;
    const bool is_section = wrapper.kind == Wrapper::Kind::section;
    if (wrapper.doubtful) {
      warn(folder, Code::section,
           "This is taken for a section or a class, so each folder in it is graded as a student. "
           "If it is one student's, move the answers out of those folders.");
    } else if (is_section) {
      found_.findings.push_back({Code::section,
                                 Severity::note,
                                 "This is taken for a section, and its students are graded apart.",
                                 {},
                                 folder.path});
    }
    // A course may have one download for each exercise, with the same students in each.
    const bool names_exercise = matcher_.exercise_named(folder_name(folder)).has_value();
    const std::string outer_section = section_;
    if (names_exercise) {
      exercise_folders_.push_back(folder.name);
    } else if (is_section) {
      section_ = folder.path;
    }
    search(folder);
    if (names_exercise) exercise_folders_.pop_back();
    section_ = outer_section;
  }

  HandIn& student(const Person& person) { return register_.student(person, section_); }

  void add_unlabelled(const Item& item) {
    if (!holds_files(item)) return collect_uploads(item, {}, found_.strays);
    const std::string name = folder_name(item);
    collect_uploads(item,
                    {nullptr, item.is_folder ? exercise_folders_ : std::vector<std::string>()},
                    student({name, name}).uploads);
  }

  // A folder among an LMS's that has no label was renamed, or added, by hand.
  void add_renamed(const Item& item, Layout layout) {
    const std::string name = folder_name(item);
    std::string_view rest = name;
    while (rest.ends_with('_')) rest.remove_suffix(1);
    const auto cut = rest.rfind('_');
    std::string graded_as = fmt::format("\"{}\"", name);
    if (layout == Layout::moodle && cut != rest.npos && all_digits(rest.substr(cut + 1))) {
      const Person person{name.substr(0, cut), std::string(rest.substr(cut + 1)), "", layout, true};
      collect_uploads(item,
                      {nullptr, item.is_folder ? exercise_folders_ : std::vector<std::string>()},
                      student(person).uploads);
      graded_as = fmt::format("\"{}\", whose number may be {}", person.name, person.id);
    } else {
      add_unlabelled(item);
    }
    warn(item, Code::renamed_folder,
         fmt::format("This is not named as in {}, so it is graded as the student {}.",
                     describe(layout), graded_as));
  }

  void read_lms_folder(const Item& folder, Layout layout) {
    found_.layout = layout;
    const std::string prefix = layout == Layout::blackboard ? blackboard_prefix(folder) : "";
    const auto submitters = read_metadata(folder);
    const auto corrected = layout == Layout::canvas ? labels_with_short_ids(folder, found_.findings)
                                                    : std::map<const Item*, Label>();
    for (const Item& child : folder.children) {
      auto label =
          corrected.contains(&child) ? corrected.at(&child) : read_label(child.name, layout);
      if (submitters.contains(child.name) && !label) label = Label{Layout::gradescope};
      if (child.name == gradescope_metadata) continue;
      if (!label) {
        if (!holds_files(child)) {
          add_unlabelled(child);
        } else if (holds_download(child)) {
          search(child);
        } else {
          add_renamed(child, layout);
        }
      } else if (layout == Layout::blackboard) {
        add_attempt(child, *label, prefix);
      } else if (const auto people = submitters.find(child.name); people != submitters.end()) {
        for (const Person& person : people->second) add_labelled(child, *label, person);
      } else {
        add_labelled(child, *label, {label->name, label->id, "", layout});
      }
    }
    for (const auto& [name, people] : submitters) {
      for (const Person& person : people) student(person);
    }
  }

  void add_labelled(const Item& item, const Label& label, const Person& person) {
    Upload upload{nullptr, exercise_folders_, label.layout, label.late, label.sequence};
    if (!label.own_name.empty() || !item.is_folder) upload.own_path.push_back(label.own_name);
    collect_uploads(item, upload, student(person).uploads);
  }

  void add_attempt(const Item& item, const Label& label, const std::string& prefix) {
    const std::string user = label.name.substr(
        label.name.starts_with(prefix) ? prefix.size() : label.name.rfind('_') + 1);
    const Person person{user, user, "", Layout::blackboard};
    if (!label.own_name.empty() || item.is_folder) return add_labelled(item, label, person);
    const Receipt receipt = read_receipt(item);
    HandIn& hand_in = student(person);
    if (!receipt.name.empty()) hand_in.person.name = receipt.name;
    found_.ignored.push_back({item.path, "It is Blackboard's receipt for an attempt."});
    if (receipt.has_message) {
      warn(item, Code::student_message,
           fmt::format("{} typed a comment or an answer into Blackboard's form. It is not graded.",
                       hand_in.person.name));
    }
  }

  std::map<std::string, std::vector<Person>> read_metadata(const Item& folder) {
    const auto file = std::ranges::find(folder.children, gradescope_metadata, &Item::name);
    if (file == folder.children.end()) return {};
    found_.ignored.push_back({file->path, "It is Gradescope's list of submitters."});
    try {
      return read_submitters(*file);
    } catch (const Failure& failure) {
      warn(*file, Code::unreadable_metadata,
           fmt::format("Students are named after their folders, as this cannot be read. {}",
                       failure.what()));
      return {};
    }
  }

  void warn(const Item& item, Code code, std::string message) {
    found_.findings.push_back({code, Severity::warning, std::move(message), {}, item.path});
  }

  const Matcher& matcher_;
  StudentRegister register_;
  std::string section_;                        // the path of the one being searched, if any
  std::vector<std::string> exercise_folders_;  // around the folder being searched
  HandIns found_;
};

}  // namespace

void HandIns::order_by_name() {
  std::multimap<std::string, HandIn> by_name;
  for (HandIn& student : students) {
    std::string key = join(plain_words(student.person.name), " ");
    by_name.emplace(std::move(key), std::move(student));
  }
  students.clear();
  for (auto& [name, student] : by_name) students.push_back(std::move(student));
}

HandIns find_hand_ins(const Download& download, const Matcher& matcher) {
  return HandInFinder(matcher).find(download);
}

HandIns as_one_hand_in(const Download& download) {
  HandIns found{.students = {HandIn{}}, .ignored = download.ignored};
  collect_uploads(download.root, {}, found.students[0].uploads);
  return found;
}

}  // namespace deltahat::classroom
