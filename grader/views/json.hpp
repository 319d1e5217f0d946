// The JSON of the public contract. Fields may be added here, never renamed or removed.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include <string>
#include <string_view>
#include <vector>

#include "grader/exercise/verdict.hpp"

namespace deltahat {

using Json = nlohmann::ordered_json;

// 10 rather than 10.0.
Json number_json(double number);
// `file` stands in where a finding names none.
Json findings_json(const std::vector<Finding>& findings, std::string_view file = {});
// What `check --json` prints, `findings` included.
Json verdict_json(const Verdict& verdict, std::string_view file = {});
// {alphabet, states, start, accept, transitions: [[from, symbol, to], …]}: itself a valid answer.
Json machine_json(const Machine& machine);
// What `show --json` prints: all that a student may see before asking for a hint.
Json exercise_json(const Exercise& exercise);
// Never throws: bytes that are not UTF-8, as in a file's name, become U+FFFD.
std::string dump_json(const Json& json, int indent = 2);

}  // namespace deltahat
