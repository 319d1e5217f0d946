// A graded class as data: results.json and grades.csv.
#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "grader/base/text.hpp"
#include "grader/classroom/reports/outputs.hpp"

namespace deltahat::classroom {
namespace {

Json people_json(const std::vector<Person>& people) {
  Json list = Json::array();
  for (const Person& person : people) list.push_back({{"name", person.name}, {"id", person.id}});
  return list;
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

Json summary_json(const Grades& grades, const std::optional<Gradebook>& gradebook) {
  Json json;
  json["format"] = 1;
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
  json["gradebook"] = gradebook ? gradebook_json(*gradebook) : Json();
  return json;
}

// One tree for a whole class would take many times the memory of its text.
std::string results_json(const Grades& grades, const std::optional<Gradebook>& gradebook,
                         const Workers& workers) {
  std::vector<std::string> students(grades.students.size());
  workers.each("Writing results", students.size(),
               [&](std::size_t i) { students[i] = student_text(grades.students[i]); });
  Json summary = summary_json(grades, gradebook);
  summary["findings"] = findings_json(grades.findings);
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
