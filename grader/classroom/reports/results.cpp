// A graded class as data: results.json and grades.csv.
#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "grader/base/text.hpp"
#include "grader/classroom/reports/outputs.hpp"

namespace deltahat::classroom {
namespace {

Json person_json(const Person& person) { return {{"name", person.name}, {"id", person.id}}; }

Json people_json(const std::vector<Person>& people) { return mapped(people, person_json); }

Json cells_json(const std::vector<Gradebook::Cell>& cells) {
  return mapped(cells, [](const Gradebook::Cell& cell) {
    Json json = person_json(cell.person);
    json["before"] = cell.before;
    if (!cell.after.empty()) json["after"] = cell.after;
    return json;
  });
}

Json identical_json(const Identical& identical, const Grades& grades) {
  const auto student = [&](std::size_t i) {
    return person_json({grades.students[i].shown_name, grades.students[i].person.id});
  };
  return {{"exercise", grades.assignment->exercises[identical.exercise].id},
          {"in", identical.in},
          {"students", mapped(identical.students, student)}};
}

Json gradebook_json(const Gradebook& book) {
  Json json;
  json["column"] = book.column;
  json["filled"] = book.filled;
  json["scale"] = number_json(book.scale);
  json["only_in_roster"] = people_json(book.only_in_roster);
  json["only_in_download"] = people_json(book.only_in_download);
  json["undecided"] = people_json(book.undecided);
  json["excused"] = people_json(book.excused);
  json["matched_by_name"] = people_json(book.matched_by_name);
  json["held"] = mapped(book.held, [](const Gradebook::Held& held) {
    Json entry = person_json(held.person);
    entry["reason"] = held.reason;
    return entry;
  });
  json["locked"] = people_json(book.locked);
  json["kept"] = cells_json(book.kept);
  json["changed"] = cells_json(book.changed);
  return json;
}

Json result_json(const Result& result) {
  Json json = verdict_json(result.verdict(), result.path());
  json["file"] = result.file != nullptr ? Json(result.file->path) : Json();
  if (result.set_score) {
    json["score"] = number_json(*result.set_score);
    json["judged_score"] = number_json(result.verdict().score);
  }
  if (!result.comment.empty()) json["comment"] = result.comment;
  return json;
}

// The text of an object, left open for one more field.
std::string open_object(const Json& object, int indent) {
  std::string text = dump_json(object, indent);
  text.erase(text.find_last_not_of('\n', text.size() - 2) + 1);
  return text + ",";
}

std::string student_text(const Student& student) {
  Json json;
  json["name"] = student.shown_name;
  json["id"] = student.person.id;
  json["late"] = student.late;
  json["total"] = number_json(student.total);
  json["penalty"] = number_json(student.penalty);
  json["undecided"] = student.undecided();
  if (!student.held.empty()) json["held"] = student.held;
  if (student.excused) json["excused"] = true;
  if (student.judged_total) json["judged_total"] = number_json(*student.judged_total);
  if (!student.hand_in->group.empty()) json["group"] = student.hand_in->group;
  if (!student.page.empty()) json["page"] = student.page;
  if (!student.comment.empty()) json["comment"] = student.comment;
  std::string text = "\n    " + open_object(json, -1) + "\"results\":[";
  for (const Result& result : student.results) {
    text += &result == student.results.data() ? "\n      " : ",\n      ";
    text += dump_json(result_json(result), -1);
  }
  return text + "]}";
}

std::string notes_on(const Student& student) {
  std::vector<std::string> notes;
  const auto note = [&](std::string_view label, auto applies) {
    std::vector<std::string> ids;
    for (const Result& result : student.results) {
      if (applies(result)) ids.push_back(result.verdict().exercise);
    }
    if (!ids.empty()) notes.push_back(fmt::format("{}: {}", label, join(ids, " ")));
  };
  const auto has_status = [](Status status) {
    return [status](const Result& r) { return !r.set_score && r.verdict().status == status; };
  };
  if (student.excused) notes.emplace_back("excused");
  if (student.judged_total) notes.emplace_back("total is overridden");
  if (!student.held.empty()) notes.emplace_back("total is provisional, held");
  if (!student.undecided().empty())
    note("total is provisional, undecided", has_status(Status::undecided));
  note("unreadable", has_status(Status::invalid));
  note("missing", has_status(Status::missing));
  note("overridden", [](const Result& result) { return result.set_score.has_value(); });
  if (const auto files = count_if(student.unmatched, &Unmatched::needs_attention)) {
    notes.push_back(counted(files, "unmatched file"));
  }
  return join(notes, "; ");
}

// Where a spreadsheet splits at semicolons or tabs, each part of a name becomes a cell, and quotes
// protect only the first column.
std::string person_cell(std::string_view text) {
  constexpr std::string_view breaks = ";\t\r\n";
  std::string cell = spreadsheet_text(text);
  for (auto at = cell.find_first_of(breaks); at != cell.npos;
       at = cell.find_first_of(breaks, at + 1)) {
    const auto next = cell.find_first_not_of(" \"", at + 1);
    if (next != cell.npos && std::string_view("=+-@").find(cell[next]) != cell.npos) {
      cell.insert(at + 1, "'");
    }
  }
  return std::string(trim(csv_line({cell}, cell.find(';') != cell.npos ? ';' : ',')));
}

}  // namespace

std::vector<Finding> all_findings(const Outcomes& outcomes) {
  const Grades& grades = outcomes.grades;
  std::vector<Finding> all = grades.findings;
  Finding held = Warning(Code::held,
                         "These students are held: their totals are provisional, and go into no "
                         "gradebook. Settle them in the overrides, or accept them all with "
                         "--zero-unreadable.");
  held.detail = held_students(grades);
  if (!held.detail.empty()) all.push_back(std::move(held));
  if (outcomes.gradebook) append(all, outcomes.gradebook->findings);
  Finding alike =
      Note(Code::identical_answers,
           "Some answers are identical in more than their language. That changes no grade.");
  for (const Identical& each : outcomes.identical) {
    const auto name = [&](std::size_t i) { return grades.students[i].shown(); };
    alike.detail.push_back(fmt::format("{}: {} have the same {}",
                                       grades.assignment->exercises[each.exercise].id,
                                       short_list(mapped(each.students, name)), each.words));
  }
  if (!alike.detail.empty()) all.push_back(std::move(alike));
  if (outcomes.regrade && !outcomes.regrade->changes.empty())
    all.push_back(outcomes.regrade->note());
  return all;
}

Json summary_json(const Outcomes& outcomes) {
  const Grades& grades = outcomes.grades;
  Json json;
  json["format"] = 1;
  json["version"] = DELTAHAT_VERSION;
  json["title"] = grades.assignment->title;
  json["layout"] = grades.layout.name;
  json["points"] = number_json(grades.points());
  json["unmatched"] = Json::array();
  for (const auto& [unmatched, student] : all_unmatched(grades)) {
    Json& row = json["unmatched"].emplace_back();
    row["file"] = unmatched->file->path;
    row["reason"] = unmatched->reason;
    row["code"] = name_of(unmatched->code);
    row["student"] = student != nullptr ? Json(student->person.id) : Json();
    row["needs_attention"] = unmatched->needs_attention;
  }
  json["ignored"] = Json::array();
  for (const Ignored& ignored : grades.ignored) {
    json["ignored"].push_back({{"file", ignored.file}, {"reason", ignored.reason}});
  }
  json["gradebook"] = outcomes.gradebook ? gradebook_json(*outcomes.gradebook) : Json();
  json["identical"] = mapped(outcomes.identical,
                             [&](const Identical& each) { return identical_json(each, grades); });
  return json;
}

// One tree for a whole class would take many times the memory of its text.
std::string results_json(const Outcomes& outcomes, const Workers& workers) {
  const Grades& grades = outcomes.grades;
  std::vector<std::string> students(grades.students.size());
  workers.each("Writing results", students.size(),
               [&](std::size_t i) { students[i] = student_text(grades.students[i]); });
  Json summary = summary_json(outcomes);
  summary["findings"] = findings_json(all_findings(outcomes));
  std::string text = open_object(summary, 2) + "\n  \"students\": [";
  std::size_t size = text.size() + 8;
  for (const std::string& student : students) size += student.size() + 1;
  text.reserve(size);
  for (std::string& student : students) {
    text.append(&student == students.data() ? "" : ",").append(std::string(std::move(student)));
  }
  text += "\n  ]\n}\n";
  return text;
}

// Without the byte-order mark, Excel takes UTF-8 for the system's code page.
std::string grades_csv(const Grades& grades) {
  std::vector<std::string> header{"Name", "ID", "Late"};
  for (const Exercise& exercise : grades.assignment->exercises) {
    header.push_back(spreadsheet_text(exercise.id));
  }
  header.insert(header.end(), {"Penalty", "Total", "Out of", "Notes"});
  std::string text = "\uFEFF" + csv_line(header);
  for (const Student& student : grades.students) {
    text += person_cell(student.shown_name) + "," + person_cell(student.person.id) + ",";
    std::vector<std::string> row{student.late ? "yes" : "no"};
    for (const Result& result : student.results) {
      row.push_back(result.awaits_instructor() ? "undecided" : format_score(result.score()));
    }
    row.insert(row.end(), {format_score(student.penalty), format_score(student.total),
                           format_score(grades.points()), notes_on(student)});
    text += csv_line(row);
  }
  return text;
}

}  // namespace deltahat::classroom
