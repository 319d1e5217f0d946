// An ordered list of exercises, with the policies of a course.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/exercise/exercise.hpp"

namespace deltahat {

// What an assignment says of itself.
struct Policies {
  std::string title;
  double late_penalty = 0;  // the share of a late student's total that is lost, 0 to 1
  Feedback feedback = Feedback::full;
  std::string visibility = "visible";  // of the results on Gradescope, in its own words
  std::map<std::string, std::string> chapter_titles;  // by Exercise::chapter
  std::vector<Finding> findings;                      // warnings from reading the file
};

struct Assignment : Policies {
  std::vector<Exercise> exercises;  // ids are distinct; points, aliases and feedback are applied

  double points() const;
};

// One line of `exercises:`.
struct Listing {
  std::string name;  // an id or a path
  Place place;
  std::optional<double> points;
  std::vector<std::string> aliases;

  std::string id() const;
};

// An assignment whose specs are not read yet: checking one answer needs only one of them.
struct Outline : Policies {
  std::vector<Listing> listings;

  // Sets the points, aliases and feedback level that the assignment gives the exercise.
  void apply(const Listing& listing, Exercise& exercise) const;
};

// A spec's file name without its folders and `.yaml`.
std::string id_of_spec(std::string_view path);

bool is_assignment(const Node& document);
// Throws InputError.
Outline read_outline(const Node& document);
// An InputError where one id or alias names two exercises.
void check_distinct_names(const Outline& outline);

}  // namespace deltahat
