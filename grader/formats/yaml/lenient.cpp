// Turns YAML as beginners and word processors write it into strict YAML for the parser: it adds
// the spaces, quotes and brackets that a parser needs, and refuses what a parser would misread.
#include <algorithm>
#include <string>
#include <utility>

#include "grader/base/ranges.hpp"
#include "grader/formats/yaml/lookahead.hpp"
#include "grader/formats/yaml/tight_dashes.hpp"
#include "grader/formats/yaml/tree_builder.hpp"
#include "grader/formats/yaml/values.hpp"
#include "grader/formats/yaml/yaml.hpp"

namespace deltahat {
namespace {

constexpr std::size_t usual_tab = 4;

// Goes through the lines, following their indentation, and hands each value to a ValueMender.
class LineMender : ValueMender {
 public:
  LineMender(Rewrite& out, const Limits& limits, std::vector<Finding>& findings,
             bool dash_may_start_word)
      : ValueMender(out, limits),
        nesting_limits_(limits),
        findings_(findings),
        tight_dashes_(text, dash_may_start_word, findings) {}

  void run() {
    for (; at < text.size(); ++at) {
      line();
      blanks();
      // A comma or semicolon at the end of a row is a habit from other languages.
      if (is_one_of(byte_at(text, at), ",;") && is_line_done(text, at + 1)) drop_rest_of_line();
      if (byte_at(text, at) == '#') drop_rest_of_line();
      if (byte_at(text, at) != '\n') {
        throw InputError(Code::bad_yaml, place(at, plain_line_end(text, at)),
                         "This text follows a value that has already ended. Remove it, put it on "
                         "a line of its own, or put the whole value in quotes.");
      }
    }
  }

 private:
  struct Level {
    std::string_view indent;  // as written
    std::size_t seen;         // its width as written
    std::size_t width;        // its width as the parser gets it
    Topic topic;              // of the keys at this level
    Topic below;              // of the latest key's value
  };

  Topic topic_below() const { return levels_.empty() ? Topic::other : levels_.back().below; }
  static bool allows_tight(Topic topic) { return topic != Topic::regex && topic != Topic::prose; }

  void line() {
    const std::size_t first = after_blanks(text, at);
    const std::string_view rest = text.substr(first);
    if (is_line_done(text, first) || rest.starts_with("```") ||
        (rest.starts_with("//") && topic_below() != Topic::prose)) {
      warn_of_hash_key(first);
      return drop_rest_of_line();
    }
    if (first == at && document_marker()) return;
    // An unindented line is a key even after prose.
    const bool tight = first == at || allows_tight(topic_below()) || !awaits_value_;
    const bool after_item = std::exchange(after_item_, false);
    std::size_t dash = dash_length(text, first);
    if (dash == 0 && !levels_.empty() && (awaits_value_ || after_item)) {
      dash = tight_dashes_.take(first, topic_below(), after_item);
    }
    const bool item = dash > 0 || is_explicit_key(first);
    if (!item && !find_key(first, tight, first == at)) return lone_value(first);
    if (title_) throw not_a_key(*title_);
    indent(text.substr(at, first - at));
    if (item) return list_item(dash);
    key_and_value(tight);
  }

  void warn_of_hash_key(std::size_t first) {
    if (first == at || topic_below() != Topic::states || !text.substr(first).starts_with("#:") ||
        warned_of_hash_) {
      return;
    }
    warned_of_hash_ = true;
    findings_.push_back(
        Warning(Code::hash_comment, place(first, first + 1),
                "`#` starts a comment, so this line is ignored. If # is a symbol, write "
                "it in quotes: \"#\"."));
  }

  bool document_marker() {
    const std::string_view rest = text.substr(at);
    if (rest.starts_with("%YAML") || rest.starts_with("%TAG")) {
      at = line_end(text, at);
      return true;
    }
    if ((!rest.starts_with("---") && !rest.starts_with("...")) || !is_break(text, at + 3)) {
      return false;
    }
    at += 3;
    levels_.clear();
    value(Topic::other, false);
    return true;
  }

  bool is_explicit_key(std::size_t offset) const {
    return is_one_of(byte_at(text, offset), "?:") && byte_at(text, offset + 1) == ' ' &&
           byte_at(text, after_blanks(text, offset + 1)) != ':';
  }

  std::optional<KeyEnd> find_key(std::size_t offset, bool tight, bool unindented) const {
    if (unindented) {
      if (const auto assignment = find_assignment(text, offset)) {
        if (!find_key_end(text, offset, false) ||
            byte_at(text, after_blanks(text, assignment->colon + 1)) == '{') {
          return assignment;
        }
      }
    }
    return find_key_end(text, offset, tight);
  }

  InputError not_a_key(std::size_t first) const {
    return {
        Code::bad_yaml, place(first, plain_line_end(text, first)),
        "Expected `key: value` here. Add the colon, or start the line with # if it is a comment."};
  }

  // A value on a line of its own, under its key.
  void lone_value(std::size_t first) {
    if (!awaits_value_ && !levels_.empty()) throw not_a_key(first);
    if (levels_.empty() && !is_one_of(text[first], "[{&!")) title_ = first;
    const std::size_t width = levels_.empty() ? 0 : levels_.back().width + 1;
    if (first > at) {
      const std::size_t seen = indent_width(text.substr(at, first - at), usual_tab);
      swap(first - at, std::string(std::max(width, seen), ' '));
    }
    value(topic_below(), false);
  }

  // How wide a tab is depends on the editor, so it takes the width that makes sense of the line.
  std::size_t seen_width(std::string_view written) const {
    if (written.find('\t') == std::string_view::npos) return indent_width(written, 1);
    for (const Level& level : levels_) {
      if (level.indent == written) return level.seen;
    }
    for (const std::size_t tab : {4, 8, 2}) {
      const std::size_t width = indent_width(written, tab);
      const bool fits =
          awaits_value_ ? levels_.empty() || width > levels_.back().seen
                        : any_of(levels_, [&](const Level& level) { return level.seen == width; });
      if (fits) return width;
    }
    return indent_width(written, usual_tab);
  }

  void indent(std::string_view written) {
    const std::size_t seen = seen_width(written);
    // A line that is deeper than the top but short of the rows is one more row.
    while (levels_.size() > 1 && seen < levels_.back().seen &&
           (levels_.size() > 2 || seen <= levels_.front().seen)) {
      levels_.pop_back();
      awaits_value_ = false;
    }
    if (levels_.empty() || (awaits_value_ && seen > levels_.back().seen)) {
      push_level(written, seen, levels_.empty() ? 0 : std::max(seen, levels_.back().width + 1));
    } else if (seen != levels_.back().seen) {
      note_uneven(written);
      if (levels_.size() > 1) levels_.back().seen = seen;
    }
    const std::size_t width = levels_.back().width;
    if (written.size() == width && written.find_first_not_of(' ') == std::string_view::npos) {
      at += width;
    } else {
      swap(written.size(), std::string(width, ' '));
    }
  }

  void push_level(std::string_view written, std::size_t seen, std::size_t width) {
    if (levels_.size() > deepest_nesting(nesting_limits_)) {
      throw too_deep(nesting_limits_, place(at, at + 1));
    }
    levels_.push_back({written, seen, width, topic_below(), topic_below()});
  }

  void note_uneven(std::string_view written) {
    if (noted_uneven_) return;
    noted_uneven_ = true;
    findings_.push_back(
        Note(Code::uneven_indentation,
             place(at + written.size(), plain_line_end(text, at + written.size())),
             "This line's indentation matches no line above it. It is read as if it "
             "lined up with the nearest."));
  }

  void list_item(std::size_t dash) {
    count_value();
    const std::size_t begin = at;
    swap(std::max<std::size_t>(dash, 1), dash > 0 ? "-" : text.substr(at, 1));
    if (!is_break(text, at)) swap(0, " ");
    const std::size_t gap = indent_width(text.substr(at, after_blanks(text, at) - at), 1);
    blanks();
    const Topic topic = topic_below();
    const bool nested =
        (dash_length(text, at) > 0 || is_explicit_key(at)) && !is_line_done(text, at + 1);
    if (!nested && (is_line_done(text, at) || !find_key_end(text, at, topic == Topic::states))) {
      after_item_ = dash > 0;
      return value(topic, true);
    }
    const std::size_t step = 1 + std::max<std::size_t>(gap, 1);
    push_level(text.substr(begin, 1), levels_.back().seen + step, levels_.back().width + step);
    if (nested) return list_item(dash_length(text, at));
    key_and_value(topic == Topic::states);
  }

  void key_and_value(bool tight) {
    const Topic topic = levels_.back().topic;
    const auto end = find_key(at, tight, at == 0 || text[at - 1] == '\n');
    const std::string_view key = text.substr(at, end->text - at);
    if (key.starts_with('&') && key.find(' ') != key.npos) anchors_and_tags(topic);
    if (at >= end->text) return;
    if (topic == Topic::states) refuse_key_without_colon(key);
    if (quote_length(text, at) > 0) {
      quoted_key(end->text, topic);
    } else if (is_one_of(text[at], "[{")) {
      bracketed(topic);
    } else if (!alias()) {
      plain(end->text, topic, false);
    }
    levels_.back().below = topic_under(key, topic, levels_.size() == 1);
    blanks();
    if (at != end->colon) return;
    colon(std::max<std::size_t>(colon_length(text, at), 1));
    value(levels_.back().below, true);
  }

  // In `A {0: B}` YAML finds the key `A {0`.
  void refuse_key_without_colon(std::string_view key) const {
    const std::size_t brace = key.find('{');
    if (brace == 0 || brace == key.npos || key.find('}') != key.npos || quote_length(key, 0) > 0)
      return;
    throw InputError(Code::bad_yaml, PlaceFinder(text).of(key.substr(brace, 1)),
                     "A colon is missing before this brace. Write `A: {0: A, 1: B}`.");
  }

  // `"0", "1": A` has a list for its key.
  void quoted_key(std::size_t end, Topic topic) {
    const bool several = closing_quote() < end;
    if (several) swap(0, "[");
    quoted(closing_quote(), topic);
    while (at < end && byte_at(text, after_blanks(text, at)) == ',') {
      blanks();
      ++at;
      blanks();
      if (quote_length(text, at) > 0) quoted(closing_quote(), topic);
    }
    if (several) swap(0, "]");
  }

  void value(Topic topic, bool inline_value) {
    blanks();
    anchors_and_tags(topic);
    awaits_value_ = is_line_done(text, at);
    if (awaits_value_ || alias() || block_scalar() || delimited_value(topic)) return;
    if (inline_value && allows_tight(topic) && has_pairs_without_braces()) {
      return unbracketed("{}", topic);
    }
    if (topic == Topic::states && find_key_end(text, at, false)) {
      throw InputError(Code::bad_yaml, place(at, plain_line_end(text, at)),
                       "This line has a second `key: value` in it. Give each a line of its own, or "
                       "put them in braces, as in `A: {0: A, 1: B}`.");
    }
    plain(plain_value_end(topic, inline_value), topic, false);
  }

  // `A: 0: A, 1: B`
  bool has_pairs_without_braces() const {
    const auto key = find_key_end(text, at, false);
    return key && text.substr(at, key->text - at).find(' ') == std::string_view::npos &&
           (text[at] != '(' || key->text == at + 1);
  }

  // A value that starts with a quote or a bracket. False if that is only the start of plain text.
  bool delimited_value(Topic topic) {
    const std::size_t quote = quote_length(text, at);
    if (quote == 0 && !opens_collection(topic)) return false;
    if (quote > 1 && topic == Topic::prose) return false;
    const auto end = quote > 0 ? quote_end(text, at, line_end(text, at)) : group_end(text, at);
    if (topic == Topic::prose && (end ? !is_line_done(text, *end) : quote > 0 && closes_early())) {
      return false;
    }
    if (quote > 1 && !end && topic == Topic::other && closes_early()) return false;
    const std::size_t next = end ? after_blanks(text, *end) : at;
    if (comma_length(text, next) == 1 && !is_line_done(text, next + 1)) {
      unbracketed("[]", topic);
    } else if (quote > 0) {
      quoted(closing_quote(), topic);
    } else {
      bracketed(topic, levels_.empty());
    }
    return true;
  }

  // `"Big" things`
  bool closes_early() const {
    const std::size_t end = line_end(text, at);
    if (quote_length(text, at) == 1) return straight_quote_end(text, at, end).has_value();
    for (std::size_t i = at + 1; i < end; ++i) {
      if (quote_length(text, i) > 0) return true;
    }
    return false;
  }

  bool is_deeper(std::size_t line, std::size_t first) const {
    return levels_.empty() ||
           indent_width(text.substr(line, first - line), usual_tab) > levels_.back().seen;
  }

  // Unquoted text goes on over deeper lines, unless one is a key that slipped to the right.
  std::size_t plain_value_end(Topic topic, bool inline_value) const {
    std::size_t end = plain_line_end(text, at);
    for (std::size_t line = after_blanks(text, end); line < text.size() && text[line] == '\n';) {
      const std::size_t first = after_blanks(text, line + 1);
      if (byte_at(text, first) == '\n') {
        line = first;
        continue;
      }
      if (text[first] == '#' || !is_deeper(line + 1, first)) break;
      if (first == line + 1 && is_one_of(text[first], "-.")) break;
      if (topic == Topic::states && dash_length(text, first) > 0) break;
      if (after_item_ && tight_dashes_.starts_item(first, topic)) break;
      if (const auto key = find_key_end(text, first, allows_tight(topic))) {
        const std::string_view name = text.substr(first, key->text - first);
        const bool word = name.find_first_not_of("abcdefghijklmnopqrstuvwxyz_") == name.npos;
        if (topic != Topic::prose || (word && inline_value)) break;
      }
      end = plain_line_end(text, first);
      line = after_blanks(text, end);
    }
    return end;
  }

  // `|` or `>` and the deeper lines after it, whose text is left as it is.
  bool block_scalar() {
    if (!is_one_of(text[at], "|>")) return false;
    const std::size_t header = std::min(text.find_first_not_of("+-123456789", at + 1), text.size());
    if (header > at + 3 || !is_break(text, header) || !is_line_done(text, header)) return false;
    count_value();
    for (at = line_end(text, at); at + 1 < text.size(); at = line_end(text, at)) {
      const std::size_t first = after_blanks(text, at + 1);
      if (byte_at(text, first) != '\n' && !is_deeper(at + 1, first)) break;
      ++at;
      const std::string_view written = text.substr(at, first - at);
      const std::size_t spaces = std::min(written.find_first_not_of(' '), written.size());
      if (!is_deeper(at, at + spaces)) {
        swap(written.size(), std::string(indent_width(written, usual_tab), ' '));
      }
    }
    return true;
  }

  const Limits& nesting_limits_;
  std::vector<Finding>& findings_;
  TightDashes tight_dashes_;
  std::vector<Level> levels_;
  bool after_item_ = false;           // the last line was a list's item
  bool awaits_value_ = false;         // the last line ended at a colon or a dash
  std::optional<std::size_t> title_;  // where text stands before any key
  bool noted_uneven_ = false;
  bool warned_of_hash_ = false;
};

}  // namespace

Node parse_lenient_yaml(std::string_view text, const Limits& limits, std::vector<Finding>& findings,
                        bool dash_may_start_word) {
  Rewrite yaml(text);
  LineMender(yaml, limits, findings, dash_may_start_word).run();
  yaml.finish();
  TreeBuilder tree(yaml, limits);
  parse_yaml(yaml.text(), tree);
  return tree.take_root();
}

}  // namespace deltahat
