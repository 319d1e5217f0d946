#include "grader/exercise/notation/replies.hpp"

#include <fmt/core.h>

#include <map>

#include "grader/base/text.hpp"
#include "grader/exercise/fields.hpp"
#include "grader/exercise/statement.hpp"

namespace deltahat {
namespace {

using Parts = std::vector<std::string_view>;

InputError unclear_replies(std::string_view cause, Place place) {
  return {Code::ambiguous_answers, place,
          "{} Give each answer a line that starts with `- `, or write one list, as in "
          "`answers: [A, {{A, B}}, no]`.",
          cause};
}

Parts outer_words(std::string_view text) { return listed_parts(text, " \t\n"); }

struct Numbering {
  std::int64_t number = 0;
  std::size_t length = 0;  // 0 if there is none
};

// The `1.`, `1)` or `Q1.` that starts the text. `1.5` is none.
Numbering leading_number(std::string_view text) {
  constexpr std::string_view digits = "0123456789";
  const std::size_t begin = text.starts_with('Q') ? 1 : 0;
  const std::size_t end = text.find_first_not_of(digits, begin);
  if (end == text.npos || (text[end] != '.' && text[end] != ')')) return {};
  if (text[end] == '.' && text.find_first_of(digits, end) == end + 1) return {};
  const auto number = parse_integer(text.substr(begin, end - begin));
  return number ? Numbering{*number, end + 1} : Numbering{};
}

// The same for `δ̂(p, a)` and `delta(p,a)`, and for `CL({E})` and `closure(E)`.
std::string question_gist(std::string_view text) {
  text = text.substr(0, text.find('='));
  if (const std::size_t open = text.find('('); open != text.npos) text.remove_prefix(open);
  std::string gist(text);
  std::erase_if(gist,
                [](char c) { return std::string_view(" {}\"?").find(c) != std::string::npos; });
  return gist;
}

class ReplySorter {
 public:
  explicit ReplySorter(const Exercise& exercise)
      : given_(*exercise.given), questions_(questions_of(exercise)), answers_(questions_.size()) {
    for (const Question& question : questions_) {
      gists_.push_back(question_gist(question.text));
      first_with_gist_.emplace(gists_.back(), gists_.size() - 1);
    }
  }

  std::vector<Node> sort(const Node& node) {
    const bool one_set = answers_.size() == 1 && !questions_[0].takes_yes_or_no;
    if (node.has_pairs()) {
      for (const Entry& entry : node.entries) add_keyed(entry);
    } else if (node.is_scalar()) {
      for (const Node& piece : pieces_of(node)) add_item(piece);
    } else if (node.is_list() && (!one_set || node.items.size() == 1)) {
      for (const Node& item : node.items) add_list_item(item);
    } else {
      add_item(node);
    }
    return answers_;
  }

 private:
  // Text with a dash before none of its lines reaches the judge as one line.
  std::vector<Node> pieces_of(const Node& node) const {
    const std::string_view text = trim(node.text);
    if (node.quoted || given_.find_state(text)) return {node};
    if (leading_number(text).length > 0) return numbered_pieces(node);
    if (answers_.size() == 1) return {node};
    const Parts listed = listed_parts(text, ",;");
    if (listed.size() > 1) {
      const auto is_single = [](std::string_view part) { return outer_words(part).size() == 1; };
      if (spans_lines(node) && !all_of(listed, is_single)) {
        throw unclear_replies("These commas could part answers or the states of a set.",
                              node.place);
      }
      return scalar_parts(node, listed);
    }
    const bool restated = text.find_first_of("=?") != text.npos;
    if (restated && !spans_lines(node)) return {node};
    std::vector<Node> words = scalar_parts(node, outer_words(text));
    if (words.size() < 2) return words;
    const bool shares_first_line = spans_lines(node) && words[1].place.column != 0;
    if (restated || shares_first_line || words.size() != answers_.size()) {
      throw unclear_replies(fmt::format("It is not clear which of this text answers which of the "
                                        "{} questions.",
                                        answers_.size()),
                            node.place);
    }
    return words;
  }

  static std::vector<Node> numbered_pieces(const Node& node) {
    Parts pieces;
    std::int64_t last = 0;
    for (const std::string_view word : outer_words(node.text)) {
      const Numbering numbering = leading_number(word);
      if (numbering.length == 0) {
        pieces.back() = {
            pieces.back().data(),
            static_cast<std::size_t>(word.data() - pieces.back().data()) + word.size()};
        continue;
      }
      // In `1. 3. 2. 4.` the 3 is a state with a full stop after it.
      if (numbering.number <= last) {
        throw unclear_replies("These answers are not numbered upwards from 1.", node.place);
      }
      last = numbering.number;
      pieces.push_back(word);
    }
    return scalar_parts(node, pieces);
  }

  void add_list_item(const Node& item) {
    if (item.entries.size() == 1 && item.has_pairs()) return add_keyed(item.entries[0]);
    if (spans_lines(item)) {
      throw unclear_replies("This answer goes on over another line, which could be the next one.",
                            item.place);
    }
    add_item(item);
  }

  void add_item(const Node& item) {
    const Numbering numbering = leading_number(item.text);
    if (numbering.length == 0 || given_.find_state(item.text)) return add_value(std::nullopt, item);
    const std::string_view value = trim(std::string_view(item.text).substr(numbering.length));
    // Among unnumbered answers, `3.` is the state 3.
    if (value.empty() && !numbered_ && given_.find_state(std::to_string(numbering.number))) {
      return add_value(std::nullopt, item);
    }
    add_value(index_of(numbering.number, item.place),
              value.empty() ? Node{} : scalar_parts(item, {value})[0]);
  }

  void add_keyed(const Entry& entry) {
    const std::string label = ascii_lower(trim(replace_all(entry.key.text, "uestion ", "")));
    const std::string marked = label.substr(label.starts_with('q') ? 1 : 0) + ")";
    const Numbering numbering = leading_number(marked);
    if (numbering.length > 0 && numbering.length + 1 >= marked.size()) {
      return add_value(index_of(numbering.number, entry.key.place), entry.value);
    }
    const auto asked = question_repeated(entry.key.text, next_);
    if (!asked) {
      throw unclear_replies("What stands before this colon is not a question or its number.",
                            entry.key.place);
    }
    add_value(asked, entry.value);
  }

  std::size_t index_of(std::int64_t number, Place place) {
    if (number < 1 || number > static_cast<std::int64_t>(answers_.size())) {
      throw InputError(Code::expected_number, place,
                       "There is no question {}: the exercise has {}.", number,
                       counted(answers_.size(), "question"));
    }
    numbered_ = true;
    return static_cast<std::size_t>(number - 1);
  }

  // Two questions may read alike, so the `expected` one comes first.
  std::optional<std::size_t> question_repeated(std::string_view text, std::size_t expected) const {
    const std::string gist = question_gist(text);
    if (expected < gists_.size() && gists_[expected] == gist) return expected;
    return value_at(first_with_gist_, gist);
  }

  // `δ̂(p, a) = {p, q}` and `Is aba accepted? yes` repeat the question before the value.
  void add_value(std::optional<std::size_t> index, const Node& node) {
    const std::string_view text = node.text;
    const std::size_t mark = text.find_last_of("=?");
    const std::string_view question = text.substr(0, mark);
    const bool restated = mark != text.npos && !given_.find_state(text) &&
                          question.find(text[mark] == '=' ? "(" : "accept") != text.npos &&
                          !question.ends_with('!');
    if (!restated) return store(index.value_or(next_), node);
    const auto asked = question_repeated(question, index.value_or(next_));
    if (index && asked && asked != index) {
      throw unclear_replies(
          fmt::format("This is numbered {}, but it repeats question {}.", *index + 1, *asked + 1),
          node.place);
    }
    const std::string_view value = trim(text.substr(mark + 1));
    store(asked.value_or(index.value_or(next_)),
          value.empty() ? Node{} : scalar_parts(node, {value})[0]);
  }

  void store(std::size_t index, const Node& value) {
    next_ = index + 1;
    if (value.is_empty()) return;
    if (index >= answers_.size()) {
      throw InputError(Code::too_many_answers, value.place,
                       "There are more answers here than the {}. Give one for each "
                       "question, and put braces around a set: {{A, B}}.",
                       counted(answers_.size(), "question"));
    }
    if (!answers_[index].is_empty()) {
      throw InputError(Code::duplicate_key, value.place, "Question {} is answered twice. Keep one.",
                       index + 1);
    }
    answers_[index] = value;
  }

  const Machine& given_;
  std::span<const Question> questions_;
  std::vector<Node> answers_;
  std::vector<std::string> gists_;
  std::map<std::string, std::size_t> first_with_gist_;
  std::size_t next_ = 0;
  bool numbered_ = false;
};

}  // namespace

std::vector<Node> answers_by_question(const Node& node, const Exercise& exercise) {
  return ReplySorter(exercise).sort(node);
}

std::optional<bool> read_yes_or_no(const Node& node) {
  if (node.is_list() && node.items.size() == 1) return read_yes_or_no(node.items[0]);
  std::string text = ascii_lower(trim(node.text));
  if (text.ends_with('.') || text.ends_with(',') || text.ends_with(';')) text.pop_back();
  if (is_among(text, {"yes", "y", "true", "t", "1", "accept", "accepts", "accepted"})) return true;
  const bool no = is_among(
      text, {"no", "n", "false", "f", "0", "reject", "rejects", "rejected", "not accepted"});
  return no ? std::optional(false) : std::nullopt;
}

}  // namespace deltahat
