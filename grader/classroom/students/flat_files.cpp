// Students who have no folder, only their name on each file: `Jane Doe_q1.jff`.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "grader/base/text.hpp"
#include "grader/classroom/names/everyday_words.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/classroom/students/folder_shapes.hpp"
#include "grader/classroom/students/hand_ins.hpp"

namespace deltahat::classroom {
namespace {

std::string_view folder_of(const Upload& file) {
  return std::string_view(file.item->path).substr(0, file.item->path.rfind('/') + 1);
}

// The text on either side of the exercise in a file's name.
struct Signature {
  std::string front;
  std::string back;
  std::optional<std::size_t> exercise;
  std::string front_key = squashed(front);
};

Signature signature_of(const std::string& file_name, const ExerciseNames& names) {
  const NameMatch match = names.match({file_name}, "");
  if (match.exercises.empty()) return {};
  return {without_course_words(match.before), without_remarks(match.after), match.exercises[0]};
}

// A file of several answers has no exercise in its name, so the whole name is its author's.
Signature signature_of(const Upload& file, const ExerciseNames& names) {
  Signature signature = signature_of(file.own_path.back(), names);
  if (!file.exercise) return signature;
  if (!signature.exercise) signature = {without_remarks(without_extension(file.own_path.back()))};
  signature.exercise = file.exercise;
  return signature;
}

// The keys of the fronts under which one exercise comes with different backs, as in `cs1_q1_Ann`
// and `cs1_q1_Bo`.
std::set<std::string> shared_fronts(const std::vector<Signature>& signatures) {
  std::map<std::pair<std::string, std::size_t>, std::string> first_back;
  std::set<std::string> shared;
  for (const Signature& signature : signatures) {
    if (signature.back.empty()) continue;
    const std::string back = squashed(signature.back);
    const auto first =
        first_back.try_emplace({signature.front_key, *signature.exercise}, back).first;
    if (first->second != back) shared.insert(first->first.first);
  }
  return shared;
}

struct Author {
  HandIn hand_in;
  std::set<std::size_t> exercises;

  const std::string& name() const { return hand_in.person.name; }
  // One person under two spellings is unlikely to answer an exercise under both.
  bool complements(const Author& other) const {
    return none_of(exercises, [&](auto i) { return other.exercises.contains(i); });
  }
};

class FlatFolder {
 public:
  FlatFolder(const std::vector<Upload>& files, const ExerciseNames& names) : names_(names) {
    const auto signatures =
        mapped(files, [&](const Upload& file) { return signature_of(file, names); });
    const std::set<std::string> shared = shared_fronts(signatures);
    const bool names_behind = has_names_behind(signatures, shared);
    std::set<std::string> reported;
    for (std::size_t i = 0; i < files.size(); ++i) {
      const Signature& signature = signatures[i];
      const std::string& front = signature.front_key;
      const bool behind = names_behind && (front.empty() || shared.contains(front));
      add(files[i], behind ? signature.back : signature.front,
          behind ? squashed(signature.back) : front, signature.exercise);
      if (!signature.back.empty() && shared.contains(front) && reported.insert(front).second) {
        report_shared_front(files[i], signature, behind);
      }
    }
    join_reordered_names();
    doubt_longer_names();
    std::erase_if(strays_, [&](const Upload& file) { return give_to_named(file); });
  }

  std::size_t author_count() const { return authors_.size(); }

  void move_into(HandIns& found) {
    std::vector<HandIn> students;
    for (HandIn& student : found.students) {
      if (!give_to_author(student)) students.push_back(std::move(student));
    }
    for (auto& [key, author] : authors_) students.push_back(std::move(author.hand_in));
    found.layout = {"named-files", "files named after students"};
    found.students = std::move(students);
    found.strays = std::move(strays_);
    append(found.findings, findings_);
  }

 private:
  static bool has_names_behind(const std::vector<Signature>& signatures,
                               const std::set<std::string>& shared) {
    std::set<std::string> fronts, backs;
    std::ptrdiff_t lead = 0;
    for (const Signature& signature : signatures) {
      if (!signature.exercise) continue;
      const std::string& front = signature.front_key;
      fronts.insert(front);
      if (!signature.back.empty()) backs.insert(squashed(signature.back));
      lead += shared.contains(front) ? 1 : -1;
    }
    return lead > 0 && backs.size() > fronts.size();
  }

  void add(const Upload& file, const std::string& name, const std::string& key,
           std::optional<std::size_t> exercise) {
    if (name.empty()) return strays_.push_back(file);
    Author& author = authors_.try_emplace(key, Author{{{name, name}}}).first->second;
    author.hand_in.uploads.push_back(file);
    const bool repeated = !author.exercises.insert(*exercise).second;
    if (repeated && folder_of(file) != folder_of(author.hand_in.uploads[0])) {
      warn(file, Code::shared_name,
           fmt::format("Another folder also has files of \"{}\", and all are graded as one "
                       "student's. Rename them if they are from namesakes.",
                       name));
    }
  }

  void report_shared_front(const Upload& file, const Signature& signature, bool behind) {
    if (behind) {
      warn(file, Code::names_behind,
           fmt::format("In files named like this one, the student is taken to be the name after "
                       "the exercise: \"{}\".",
                       signature.back));
      if (signature.front.empty()) findings_.back().severity = Severity::note;
    } else if (!signature.front.empty()) {
      warn(file, Code::shared_name,
           fmt::format("All files that start with \"{}\" are graded as one student's, though they "
                       "end in different words. Rename them if they are from several students.",
                       signature.front));
    }
  }

  void join_reordered_names() {
    std::map<std::string, Author*> by_words;
    for (auto entry = authors_.begin(); entry != authors_.end();) {
      Author& author = entry->second;
      Author& first = *by_words.try_emplace(person_key(author.name()), &author).first->second;
      if (&first == &author || !first.complements(author)) {
        if (&first != &author) warn_of_likeness(author, first);
        ++entry;
        continue;
      }
      warn(author.hand_in.uploads[0], Code::names_joined,
           fmt::format(R"("{}" is graded as "{}". Rename the files if these are two students.)",
                       author.name(), first.name()));
      first.hand_in.take_files_of(author.hand_in);
      first.exercises.merge(author.exercises);
      joined_.emplace(entry->first, &first);
      entry = authors_.erase(entry);
    }
  }

  // "Jane Doe automata" and "Jane" beside "Jane Doe".
  void doubt_longer_names() {
    for (const auto& [key, author] : authors_) {
      const std::vector<std::string> words = plain_words(author.name());
      std::set<const Author*> seen{nullptr, &author};
      std::size_t cut = 0;
      for (std::size_t i = 0; i + 1 < words.size(); ++i) {
        cut += words[i].size();
        for (const Author* other : {find(key.substr(0, cut)), find(key.substr(cut))}) {
          if (seen.insert(other).second && author.complements(*other)) {
            warn_of_likeness(author, *other);
          }
        }
      }
    }
  }

  Author* find(const std::string& key) {
    if (const auto joined = joined_.find(key); joined != joined_.end()) return joined->second;
    const auto found = authors_.find(key);
    return found == authors_.end() ? nullptr : &found->second;
  }

  // `Jane Doe_hw1.pdf` beside `Jane Doe_q1.jff`.
  bool give_to_named(const Upload& file) {
    const std::vector<std::string> words = plain_words(without_extension(file.own_path.back()));
    std::set<Author*> named;
    for (std::size_t first = 0; first < std::min<std::size_t>(words.size(), 20); ++first) {
      std::string key;
      for (std::size_t i = first; i < std::min(words.size(), first + 6); ++i) {
        if (Author* author = find(key += words[i])) named.insert(author);
      }
    }
    if (named.size() == 1) (*named.begin())->hand_in.uploads.push_back(file);
    return named.size() == 1;
  }

  // `Jane Doe.zip` or `Jane Doe_q2.zip` beside `Jane Doe_q1.jff`.
  bool give_to_author(HandIn& student) {
    const std::string& name = student.person.name;
    if (student.person.id != name) return false;
    const Signature signature = signature_of(name, names_);
    Author* author = find(squashed(signature.exercise ? signature.front : name));
    if (author == nullptr) return false;
    for (Upload& upload : student.uploads) {
      if (signature.exercise) upload.own_path.insert(upload.own_path.begin(), name);
      author->hand_in.uploads.push_back(std::move(upload));
    }
    return true;
  }

  void warn_of_likeness(const Author& author, const Author& other) {
    warn(author.hand_in.uploads[0], Code::similar_names,
         fmt::format(
             R"("{}" and "{}" are graded as two students. Rename the files if they are one.)",
             author.name(), other.name()));
  }

  void warn(const Upload& file, Code code, std::string message) {
    findings_.push_back(file.item->finding(code, std::move(message)));
  }

  const ExerciseNames& names_;
  std::map<std::string, Author> authors_;  // by key
  std::map<std::string, Author*> joined_;  // the keys of their other spellings
  std::vector<Upload> strays_;
  std::vector<Finding> findings_;
};

}  // namespace

bool has_several_authors(const Item& folder, const ExerciseNames& names) {
  std::vector<Signature> signatures;
  std::set<std::string> fronts;
  for (const Item& child : folder.children) {
    if (holds_files(child)) continue;
    const Signature& signature = signatures.emplace_back(signature_of(child.name, names));
    if (!signature.front.empty()) fronts.insert(person_key(signature.front));
    if (fronts.size() > 1) return true;
  }
  return !shared_fronts(signatures).empty();
}

void name_students_after_files(HandIns& found, const ExerciseNames& names) {
  FlatFolder folder(found.strays, names);
  if (folder.author_count() > found.students.size()) folder.move_into(found);
}

}  // namespace deltahat::classroom
