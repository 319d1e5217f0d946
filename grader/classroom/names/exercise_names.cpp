#include "grader/classroom/names/exercise_names.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <span>

#include "grader/base/text.hpp"
#include "grader/classroom/names/spelling.hpp"

namespace deltahat::classroom {
namespace {

constexpr std::size_t longest_name = 400;

struct Token {
  std::string text;
  bool glued = false;      // no separator stands before it
  std::size_t offset = 0;  // in the name, in bytes

  bool is_number() const { return is_digit(text[0]); }
};

bool starts_token(std::string_view before, std::string_view character) {
  const auto within = [](char c, char first, char last) { return c >= first && c <= last; };
  return is_digit(before[0]) != is_digit(character[0]) ||
         (within(before[0], 'a', 'z') && within(character[0], 'A', 'Z'));
}

std::vector<Token> tokens_of(std::string_view name) {
  std::vector<Token> tokens;
  std::string previous;  // empty after a separator
  std::size_t offset = 0;
  for (const std::string_view character : code_points(name)) {
    const bool ascii = character.size() == 1;
    const bool plain = is_digit(character[0]) || is_letter(character[0]);
    const std::string text =
        ascii ? (plain ? ascii_lower(character) : "") : join(plain_words(character), "");
    if (!text.empty()) {
      const std::string_view cased = ascii ? character : text;
      if (previous.empty() || starts_token(previous, cased)) {
        tokens.push_back({"", !previous.empty(), offset});
      }
      tokens.back().text += text;
      previous = cased;
    } else {
      previous.clear();
    }
    offset += character.size();
  }
  return tokens;
}

// Tokens run together, but for a dot between two numbers: `q1-1` is not `q11`.
struct Spelling {
  std::string key;
  std::string exact;

  void add(const Token& token) {
    if (token.is_number() && !key.empty() && is_digit(key.back())) {
      key += '.';
      exact += '.';
    }
    exact += token.text;
    key += token.text.substr(std::min(token.text.find_first_not_of('0'), token.text.size() - 1));
  }
};

Spelling spelling_of(std::span<const Token> tokens) {
  Spelling spelling;
  for (const Token& token : tokens) spelling.add(token);
  return spelling;
}

struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::vector<std::size_t> exercises;

  bool lies_within(const Span& other) const {
    return other.begin <= begin && end <= other.end && end - begin < other.end - other.begin;
  }
};

// The longest run of tokens that spells the student's name, from any of its words onwards, so that
// "Doe Jane" and "janedoe" are both found.
Span name_span(const std::vector<Token>& tokens, std::string_view student) {
  const std::string name = spelling_of(tokens_of(student)).key;
  const std::string twice = name + name;
  for (std::size_t begin = 0; begin < tokens.size() && !name.empty(); ++begin) {
    Spelling spelling;
    for (std::size_t end = begin; end < tokens.size() && spelling.key.size() < name.size(); ++end) {
      spelling.add(tokens[end]);
      if (spelling.key.size() == name.size() && twice.find(spelling.key) != std::string::npos) {
        return {begin, end + 1};
      }
    }
  }
  return {};
}

// `janedoeq1` starts with a run that is the student's name and more.
void split_off_name(std::vector<Token>& tokens, std::string_view student) {
  const std::string name = spelling_of(tokens_of(student)).key;
  if (tokens.empty() || name.size() < 3 || tokens[0].text.size() <= name.size()) return;
  if (tokens[0].is_number() || !tokens[0].text.starts_with(name)) return;
  tokens.insert(tokens.begin() + 1, {tokens[0].text.substr(name.size()), true, name.size()});
  tokens[0].text = name;
}

// Whether what follows a match makes it the name of something else, as in `q1b` and `q6_ii`.
bool names_a_part(std::span<const Token> rest) {
  constexpr std::array numerals{"ii", "iii", "iv", "vi", "vii", "viii", "ix", "bis"};
  constexpr std::array harmless{"dfa", "nfa",     "enfa",     "regex",   "answer", "ans",  "sol",
                                "new", "old",     "solution", "final",   "fixed",  "copy", "rev",
                                "jff", "revised", "yaml",     "version", "updated"};
  const std::string& text = rest[0].text;
  // A version, `v2`, or a student number, `s1234567`.
  if (rest.size() > 1 && rest[1].is_number() &&
      (text == "v" || (text.size() == 1 && rest[1].glued && rest[1].text.size() > 3))) {
    return false;
  }
  if (text.size() == 1 || contains(numerals, text)) return true;
  return rest[0].glued && !contains(harmless, text);
}

bool is_uuid(std::string_view text) {
  return text.size() == 36 && std::ranges::count(text, '-') == 4 &&
         text.find_first_not_of("0123456789abcdef-") == std::string_view::npos;
}

// `stem` without a copy's mark at its end, if it has one.
std::optional<CopyName> without_copy_mark(std::string_view stem) {
  if (stem.size() > 37 && is_uuid(stem.substr(stem.size() - 36))) {
    return CopyName{std::string(stem.substr(0, stem.size() - 37)), INT64_MAX};
  }
  const bool bracketed = stem.ends_with(')');
  if (bracketed) stem.remove_suffix(1);
  const std::size_t digits = stem.find_last_not_of("0123456789") + 1;
  const auto number = parse_integer(stem.substr(digits));
  if (!number || stem[digits] == '0') return std::nullopt;
  const std::string head = ascii_lower(stem.substr(0, digits));
  for (const std::string_view mark : {" (", "(", "-v", "_v", " v", "-"}) {
    if (head.size() > mark.size() && head.ends_with(mark) && mark.ends_with('(') == bracketed) {
      return CopyName{std::string(stem.substr(0, digits - mark.size())), *number};
    }
  }
  return std::nullopt;
}

}  // namespace

// An LMS may put its mark before the first dot; browsers and people, before the last.
CopyName read_copy_name(std::string_view name) {
  for (const std::size_t cut : {without_extension(name).size(), name.find('.')}) {
    if (cut > name.size()) continue;
    if (auto copy = without_copy_mark(name.substr(0, cut))) {
      copy->original += name.substr(cut);
      return *copy;
    }
  }
  return {std::string(name)};
}

struct ExerciseNames::Reading {
  NameMatch match;
  std::size_t unexplained = SIZE_MAX;  // tokens after the match
};

ExerciseNames::ExerciseNames(const Assignment& assignment) : assignment_(assignment) {
  for (std::size_t i = 0; i < assignment.exercises.size(); ++i) {
    const Exercise& exercise = assignment.exercises[i];
    ids_.emplace(exercise.id, i);
    const auto learn = [&](std::string_view name) {
      const Spelling spelling = spelling_of(tokens_of(composed(name)));
      if (spelling.key.empty()) return;
      known_[spelling.key].push_back({i, spelling.exact});
      longest_key_ = std::max(longest_key_, spelling.key.size());
    };
    learn(exercise.id);
    for (const std::string& alias : exercise.aliases) learn(without_extension(alias));
  }
}

std::vector<std::size_t> ExerciseNames::exercises_for(const std::string& key,
                                                      const std::string& exact) const {
  const auto found = known_.find(key);
  if (found == known_.end()) return {};
  const bool has_exact = std::ranges::count(found->second, exact, &Known::exact) != 0;
  std::vector<std::size_t> exercises;
  for (const Known& known : found->second) {
    if (has_exact && known.exact != exact) continue;
    if (exercises.empty() || exercises.back() != known.exercise)
      exercises.push_back(known.exercise);
  }
  return exercises;
}

bool ExerciseNames::has_numbered_parts(const std::string& key) const {
  const std::string start = is_digit(key.back()) ? key + "." : key;
  const auto next = known_.lower_bound(start + "0");
  return next != known_.end() && next->first.starts_with(start) &&
         is_digit(next->first[start.size()]);
}

std::optional<std::size_t> ExerciseNames::exercise_named(std::string_view text) const {
  if (const auto exact = ids_.find(text); exact != ids_.end()) return exact->second;
  for (const std::string_view name : {text, without_extension(text)}) {
    const Spelling spelling = spelling_of(tokens_of(composed(name)));
    const auto exercises = exercises_for(spelling.key, spelling.exact);
    if (exercises.size() == 1) return exercises[0];
  }
  return std::nullopt;
}

std::optional<std::size_t> ExerciseNames::exercise_named_or_numbered(std::string_view text) const {
  if (const auto exercise = exercise_named(text)) return exercise;
  const auto found = match_number(assignment_, text, "", false).exercises;
  return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

std::optional<std::size_t> ExerciseNames::exercise_of_key(std::string_view key) const {
  if (const auto exercise = exercise_named_or_numbered(key)) return exercise;
  const std::vector<std::size_t> found = exercises_titled(key);
  if (const auto cut = key.rfind('/'); found.empty() && cut != key.npos) {
    return exercise_named(key.substr(cut + 1));
  }
  return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

std::vector<std::size_t> ExerciseNames::exercises_titled(std::string_view text) const {
  const std::vector<std::string> words = plain_words(text);
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < assignment_.exercises.size(); ++i) {
    if (plain_words(assignment_.exercises[i].title) == words) found.push_back(i);
  }
  return found;
}

ExerciseNames::Reading ExerciseNames::read(std::string_view stem, std::string_view student) const {
  if (const auto exact = ids_.find(stem); exact != ids_.end()) return {{{exact->second}}, 0};
  std::vector<Token> tokens = tokens_of(stem);
  const std::string whole = spelling_of(tokens).key;
  if (!known_.contains(whole)) split_off_name(tokens, student);
  const Span name = name_span(tokens, student);

  std::vector<Span> spans;
  std::set<std::size_t> cut_short;  // spans that are only the start of some other name
  for (std::size_t begin = 0; begin < tokens.size(); ++begin) {
    Spelling spelling;
    for (std::size_t end = begin + 1; end <= tokens.size(); ++end) {
      spelling.add(tokens[end - 1]);
      if (spelling.key.size() > longest_key_) break;
      Span span{begin, end, exercises_for(spelling.key, spelling.exact)};
      if (span.exercises.empty() || span.lies_within(name)) continue;
      if (end < tokens.size() && (end != name.begin || name.end == 0) &&
          (tokens[end].is_number() ? tokens[end].text.size() < 3 && has_numbered_parts(spelling.key)
                                   : names_a_part(std::span(tokens).subspan(end)))) {
        cut_short.insert(spans.size());
      }
      spans.push_back(std::move(span));
    }
  }

  std::vector<Span> best;
  for (std::size_t i = 0; i < spans.size(); ++i) {
    const auto covers = [&](const Span& other) { return spans[i].lies_within(other); };
    if (!cut_short.contains(i) && none_of(spans, covers)) best.push_back(spans[i]);
  }
  if (best.size() > 1) {  // a student may be called what an exercise is called
    std::erase_if(best, [&](const Span& s) { return s.begin == name.begin && s.end == name.end; });
  }
  if (best.empty()) return {};
  std::set<std::size_t> exercises;
  for (const Span& span : best) exercises.insert(span.exercises.begin(), span.exercises.end());
  NameMatch match{{exercises.begin(), exercises.end()}};
  match.before = stem.substr(0, tokens[best.front().begin].offset);
  if (const std::size_t end = best.back().end; end < tokens.size()) {
    match.after = stem.substr(std::min(tokens[end].offset, stem.size()));
  }
  return {match, exercises.size() == 1 ? tokens.size() - best.back().end : SIZE_MAX - 1};
}

// A name is read as it stands and as a copy, and the reading that leaves less unexplained wins.
NameMatch ExerciseNames::match_name(std::string_view name, std::string_view student) const {
  if (name.size() > longest_name) return {};
  Reading plain = read(without_extension(name), student);
  const CopyName copy = read_copy_name(name);
  if (copy.number == 0) return plain.match;
  const Reading original = read(without_extension(copy.original), student);
  if (original.unexplained < plain.unexplained) return original.match;
  if (original.unexplained == plain.unexplained && original.match.exercises.size() == 1 &&
      original.match.exercises != plain.match.exercises) {
    plain.match.as_copy = original.match.exercises[0];
  }
  return plain.match;
}

NameMatch ExerciseNames::match(const std::vector<std::string>& path,
                               std::string_view student) const {
  NameMatch match = match_name(path.back(), student);
  std::string name = path.back();
  for (std::size_t i = path.size() - 1; i-- > 0 && match.exercises.empty();) {
    name = std::string(without_extension(path[i])) + "/" + name;
    match = match_name(name, student);
  }
  return match;
}

}  // namespace deltahat::classroom
