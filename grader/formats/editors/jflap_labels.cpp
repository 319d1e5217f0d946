// What the text on a JFLAP arrow means.
#include <fmt/core.h>

#include <string>

#include "grader/base/text.hpp"
#include "grader/exercise/notation/symbols.hpp"
#include "grader/formats/editors/drawing.hpp"

namespace deltahat {
namespace {

class LabelReader {
 public:
  LabelReader(std::string_view label, Place place, MachineBuilder& builder)
      : label_(label), place_(place), builder_(builder) {}

  std::vector<Word> read() {
    if (label_.empty()) return {Word{}};
    if (builder_.expects_symbol(label_)) return {{builder_.symbol(label_, place_)}};
    const std::string spaced = replace_all(label_, "\u00A0", " ");
    const std::string_view text = builder_.expects_symbol(" ") ? spaced : trim(spaced);
    const bool listed = text.find(',') != text.npos && !builder_.expects_symbol(",") &&
                        text.find_first_not_of(", ") != text.npos;
    if (listed) {
      warn(Code::comma_label,
           "is read as a list of symbols. JFLAP itself reads it as one string, comma and all: "
           "there, draw a move for each symbol.");
      for (const std::string& part : comma_listed_symbols(text, place_)) read_member(part, true);
      return words_;
    }
    if (text.size() != spaced.size()) {
      warn(Code::spaced_label, text.empty() ? "is only a space, and is read as ε. Delete the space."
                                            : "has a stray space, which is ignored. JFLAP itself "
                                              "would read it as a symbol.");
    }
    read_member(text, false);
    return words_;
  }

 private:
  void warn(Code code, std::string_view rest) {
    constexpr std::size_t longest_quoted = 60;
    const std::string name =
        label_.size() > longest_quoted ? "This label" : fmt::format("The label `{}`", label_);
    builder_.report(Warning(code, place_, "{} {}", name, rest));
  }

  bool is_spelt_in_symbols(std::string_view text) const {
    const auto characters = code_points(text);
    return all_of(characters, [&](std::string_view each) { return builder_.expects_symbol(each); });
  }

  void add_symbol(std::string_view name) { words_.push_back({builder_.symbol(name, place_)}); }

  void read_member(std::string_view text, bool in_list) {
    if (builder_.expects_symbol(text)) return add_symbol(text);
    if (text.size() == 5 && text[0] == '[' && text[2] == '-' && text[4] == ']' && text[1] > ' ' &&
        text[1] <= text[3] && text[3] <= '~') {
      for (char c = text[1]; c <= text[3]; ++c) add_symbol({&c, 1});
      return;
    }
    if (const auto members = written_range(text); !members.empty() && is_spelt_in_symbols(text)) {
      // A list is not JFLAP's reading to begin with, so there the range wins.
      if (in_list && read_shorthand(text)) return;
      warn(Code::range_label,
           fmt::format("looks like a range, but `{}` is a symbol here, so it is read as JFLAP "
                       "reads it: one character after another. For a range, write [{}-{}].",
                       code_points(text)[1], members.front(), members.back()));
    }
    if (!is_spelt_in_symbols(text) && read_shorthand(text)) return;
    Word word;
    for (const std::string_view character : code_points(text)) {
      if (character == " " && !builder_.expects_symbol(" ")) continue;
      word.push_back(builder_.symbol(character, place_));
    }
    words_.push_back(std::move(word));
  }

  // False if the text is to be read a character at a time.
  bool read_shorthand(std::string_view text) {
    if (may_mean_epsilon(text)) {
      warn(Code::typed_epsilon,
           "is read as ε. JFLAP itself takes it for an ordinary symbol: there, leave the label "
           "empty.");
      words_.emplace_back();
      return true;
    }
    if (text.find('[') != text.npos && !builder_.expects_symbol("[")) {
      throw InputError(Code::bad_label, place_,
                       "The label `{}` has a `[` but is not a range. Write one range, "
                       "such as [0-9], or draw a move for each symbol.",
                       label_);
    }
    if (const auto members = written_range(text); !members.empty()) {
      warn(Code::range_label,
           fmt::format("is read as a range. JFLAP itself needs [{}-{}] for that.", members.front(),
                       members.back()));
      for (const std::string& member : members) add_symbol(member);
      return true;
    }
    if (text.size() > 1 && text.find_first_of("+|*()/") != text.npos) {
      warn(Code::expression_label,
           "looks like an expression, but is read as JFLAP reads it: one character after another. "
           "For a choice, draw a move for each symbol.");
    } else if (text.find("..") != text.npos || text.find("…") != text.npos) {
      warn(Code::range_label, "is read one character after another. A range is written [0-9].");
    } else if (text.find(' ') != text.npos && !builder_.expects_symbol(" ")) {
      warn(Code::spaced_label,
           "is read without its spaces, as one symbol after another. For a choice, draw a move "
           "for each symbol.");
    }
    return false;
  }

  std::string_view label_;
  Place place_;
  MachineBuilder& builder_;
  std::vector<Word> words_;
};

}  // namespace

std::vector<Word> read_jflap_label(std::string_view label, Place place, MachineBuilder& builder) {
  return LabelReader(label, place, builder).read();
}

}  // namespace deltahat
