#include "grader/judge/repair/expression/edits.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>
#include <span>

#include "grader/base/ranges.hpp"

namespace deltahat::regex_repair {
namespace {

using Topic = Change::Topic;
using Run = std::span<const Token>;

constexpr Token union_sign{Token::Kind::either}, opening{Token::Kind::open},
    closing{Token::Kind::close};
constexpr Token star_sign{Token::Kind::repeat, 0, 0}, plus_sign{Token::Kind::repeat, 0, 1};
constexpr Token option_sign{Token::Kind::repeat, 0, 0, 1};
constexpr std::array repeat_signs{star_sign, plus_sign, option_sign};
// Brackets are moved or added over no more tokens than this, which keeps the changes linear.
constexpr std::size_t farthest_bracket = 40;
constexpr std::size_t most_symbols_paired = 3;

Run just(const Token& token) { return {&token, 1}; }

class Editor {
 public:
  Editor(const Tokens& tokens, const std::vector<Atom>& atoms, const Stock& stock,
         bool may_add_words, const Trial& trial)
      : tokens_(tokens),
        atoms_(atoms),
        stock_(stock),
        may_add_words_(may_add_words),
        trial_(trial) {
    units_ = stock.symbols;
    append(units_, stock.choices);
  }

  void run() {
    for (const auto edit :
         {&Editor::change_class, &Editor::change_repeat, &Editor::drop_alternative,
          &Editor::change_piece, &Editor::move_bracket, &Editor::add_brackets,
          &Editor::insert_piece, &Editor::change_union, &Editor::add_alternative}) {
      for (std::size_t at = 0; at < tokens_.size() && goes_on_; ++at) (this->*edit)(at);
    }
  }

 private:
  using Kind = Token::Kind;

  bool is(std::size_t at, Kind kind) const {
    return at < tokens_.size() && tokens_[at].kind == kind;
  }
  bool begins_factor(std::size_t at) const { return is(at, Kind::atom) || is(at, Kind::open); }
  bool begins_alternative(std::size_t at) const {
    return at == 0 || is(at - 1, Kind::open) || is(at - 1, Kind::either);
  }
  std::size_t operand_end(std::size_t at) const { return at + tokens_[at].width; }
  std::size_t factor_end(std::size_t at) const {
    at = operand_end(at);
    while (is(at, Kind::repeat)) ++at;
    return at;
  }
  std::size_t alternative_end(std::size_t at) const {
    while (begins_factor(at)) at = factor_end(at);
    return at;
  }
  Run part(std::size_t begin, std::size_t end) const {
    return Run(tokens_).subspan(begin, end - begin);
  }

  // Tries `runs` in place of the tokens from `begin` to `end`.
  void splice(const Change& change, std::size_t begin, std::size_t end,
              std::initializer_list<Run> runs) {
    if (!goes_on_ || (change.only_adds_words && !may_add_words_)) return;
    changed_.clear();
    append(changed_, part(0, begin));
    for (const Run run : runs) append(changed_, run);
    append(changed_, part(end, tokens_.size()));
    goes_on_ = trial_(change, changed_);
  }

  void change_repeat(std::size_t at) {
    if (!begins_factor(at)) return;
    const std::size_t signs = operand_end(at);
    const std::size_t end = factor_end(at);
    const Token old = signs == end ? Token{Kind::repeat, 0, 1, 1} : tokens_[end - 1];
    const auto offer = [&](const Token& sign) {
      if (sign.at_least > sign.at_most || sign.at_most == 0) return;
      if (sign.at_least == old.at_least && sign.at_most == old.at_most) return;
      const bool wider = sign.at_least <= old.at_least && sign.at_most >= old.at_most;
      splice({Topic::repeat, at, end, wider}, signs, end, {just(sign)});
    };
    if (signs != end) splice({Topic::repeat, at, end}, signs, end, {});
    for (const Token& sign : repeat_signs) offer(sign);
    const bool loops = old.at_most == Token::none;
    if ((loops ? old.at_least : old.at_most) <= 1) return;
    for (const int step : {-1, 1}) {
      const auto least = static_cast<std::uint16_t>(std::max(old.at_least + step, 0));
      const auto most = static_cast<std::uint16_t>(old.at_most + (loops ? 0 : step));
      offer({Kind::repeat, 0, least, most});
      offer({Kind::repeat, 0, least, old.at_most});
      offer({Kind::repeat, 0, old.at_least, most});
    }
    offer({Kind::repeat, 0, old.at_least});
    for (const Token& sign : repeat_signs) {
      splice({Topic::repeat, at, end, true}, end, end, {just(sign)});
    }
  }

  // It stays the student's token, as most of it is their work.
  void change_class(std::size_t at) {
    const auto near = stock_.near_classes.find(tokens_[at].atom);
    if (!is(at, Kind::atom) || near == stock_.near_classes.end()) return;
    for (const std::uint16_t atom : near->second) {
      splice({Topic::piece, at, at + 1}, at, at + 1,
             {just({.atom = atom, .source = tokens_[at].source})});
    }
  }

  // A piece is a symbol or a choice of symbols, with or without a repeat.
  void change_piece(std::size_t at) {
    if (!is(at, Kind::atom) && plain_choice(tokens_, at, atoms_).empty()) return;
    const std::size_t signs = operand_end(at);
    const std::size_t end = factor_end(at);
    const Change change{Topic::piece, at, end};
    for (const std::uint16_t unit : units_) {
      if (is(at, Kind::atom) && tokens_[at].atom == unit) continue;
      splice(change, at, signs, {just({.atom = unit})});
    }
    splice(change, at, end, {});
    const bool is_starred =
        signs != end && tokens_[signs].at_least == 0 && tokens_[signs].at_most == Token::none;
    if (!is_starred) splice(change, at, end, {just({.atom = stock_.any_symbol}), just(star_sign)});
  }

  // The `count` tokens at `at` go to each gap near them.
  void move(const Change& change, std::size_t at, std::size_t count) {
    const Run moved = part(at, at + count);
    for (std::size_t step = 1; step <= farthest_bracket; ++step) {
      const std::size_t later = at + count + step;
      const bool stacks_repeats = moved.back().kind == Kind::repeat && is(later, Kind::repeat);
      if (later <= tokens_.size() && !stacks_repeats) {
        splice(change, at, later, {part(at + count, later), moved});
      }
      if (step <= at) splice(change, at - step, at + count, {moved, part(at - step, at)});
    }
  }

  void move_bracket(std::size_t at) {
    if (!is(at, Kind::open)) return;
    const std::size_t close = operand_end(at) - 1;
    const std::size_t end = factor_end(at);
    const Change change{Topic::grouping, at, end};
    move(change, close, end - close);
    move(change, at, 1);
    if (is(close + 1, Kind::repeat)) {
      splice(change, close, end, {part(close + 1, end), part(close, close + 1)});
    } else if (is(close - 1, Kind::repeat)) {
      splice(change, close - 1, end, {part(close, end), part(close - 1, close)});
    }
    splice(change, at, close + 1, {part(at + 1, close)});
  }

  // Around each stretch of factors that begins at `at`, with or without a new repeat.
  void add_brackets(std::size_t at) {
    if (!begins_factor(at)) return;
    bool has_union = false;
    for (std::size_t last = at; goes_on_ && begins_factor(last);) {
      const std::size_t end = factor_end(last);
      const bool whole_alternatives = begins_alternative(at) && !begins_factor(end);
      const auto wrap = [&](const Change& change, std::size_t until, Run sign) {
        splice(change, at, until, {just(opening), part(at, until), just(closing), sign});
      };
      // A sign after a group that is there already is no new bracket.
      const bool fills_group = at > 0 && is(at - 1, Kind::open) && is(end, Kind::close);
      if (last > at && (end - at <= farthest_bracket || whole_alternatives)) {
        if (operand_end(last) < end) wrap({Topic::grouping, at, end}, operand_end(last), {});
        if (has_union && !whole_alternatives) {
          wrap({Topic::grouping, at, end}, end, {});
        } else if (!fills_group) {
          for (const Token& sign : repeat_signs)
            wrap({Topic::repeat, at, end, true}, end, just(sign));
        }
      }
      if (at > 0 && end - at > farthest_bracket) return;
      has_union = has_union || is(end, Kind::either);
      last = is(end, Kind::either) ? end + 1 : end;
    }
  }

  void insert_at(std::size_t gap, Change change) {
    for (const std::uint16_t unit : units_) {
      const Token atom{.atom = unit};
      change.only_adds_words = false;
      splice(change, gap, gap, {just(atom)});
      for (const Token& sign : repeat_signs) {
        change.only_adds_words = sign.at_least == 0;
        splice(change, gap, gap, {just(atom), just(sign)});
      }
    }
  }

  void insert_piece(std::size_t at) {
    if (!begins_factor(at)) return;
    const std::size_t end = factor_end(at);
    if (begins_alternative(at)) insert_at(at, {Topic::gap_before, at, end});
    insert_at(end, {Topic::gap_after, at, end});
  }

  // Concatenation for union or the reverse.
  void change_union(std::size_t at) {
    if (!begins_factor(at)) return;
    const std::size_t end = factor_end(at);
    if (is(end, Kind::either)) {
      splice({Topic::joint, at, end}, end, end + 1, {});
    } else if (begins_factor(end)) {
      // After POSIX's `+`, a `|` would hide that the `+` itself was meant as one.
      const Token& last = tokens_[end - 1];
      if (!stock_.is_posix || last.kind != Kind::repeat || last.at_least != 1) {
        splice({Topic::joint, at, end}, end, end, {just(union_sign)});
      }
    }
  }

  void drop_alternative(std::size_t at) {
    if (!begins_alternative(at)) return;
    const std::size_t last = alternative_end(at);
    if (is(last, Kind::either)) {
      splice({Topic::piece, at, last}, at, last + 1, {});
    } else if (at > 0 && is(at - 1, Kind::either)) {
      splice({Topic::piece, at, last}, at - 1, last, {});
    }
    if (!stock_.is_posix && last == at + 1) {
      splice({Topic::piece, at, last}, at, last, {just({.atom = Notation::empty_word})});
    }
  }

  // To the alternatives that end at `gap`.
  void extend_union(const Change& change, std::size_t gap) {
    for (const std::uint16_t unit : units_) {
      const Token atom{.atom = unit};
      splice(change, gap, gap, {just(union_sign), just(atom)});
      splice(change, gap, gap, {just(union_sign), just(atom), just(star_sign)});
      splice(change, gap, gap, {just(union_sign), just(atom), just(plus_sign)});
    }
    if (stock_.symbols.size() > most_symbols_paired) return;
    for (const std::uint16_t first : stock_.symbols) {
      for (const std::uint16_t second : stock_.symbols) {
        splice(change, gap, gap, {just(union_sign), just({.atom = first}), just({.atom = second})});
      }
    }
  }

  // A group that lists longer words, all of one length, may lack a piece of the missed word.
  void extend_list(const Change& change, std::size_t gap) {
    const std::size_t length = alternative_end(change.begin + 1) - (change.begin + 1);
    if (length <= 2 || (change.end - change.begin - 1) % (length + 1) != 0) return;
    for (Run rest = stock_.missed_word; rest.size() >= length; rest = rest.subspan(1)) {
      splice(change, gap, gap, {just(union_sign), rest.first(length)});
    }
  }

  void add_alternative(std::size_t at) {
    if (at == 0) {
      const Change change{Topic::cases, 0, tokens_.size(), true};
      extend_union(change, change.end);
      splice(change, change.end, change.end, {just(union_sign), stock_.missed_word});
    }
    if (is(at, Kind::open)) {
      const Change change{Topic::cases, at, operand_end(at), true};
      extend_union(change, change.end - 1);
      extend_list(change, change.end - 1);
    } else if (is(at, Kind::atom)) {
      for (const std::uint16_t symbol : stock_.symbols) {
        if (symbol == tokens_[at].atom) continue;
        splice({Topic::piece, at, at + 1, true}, at, at + 1,
               {just(opening), part(at, at + 1), just(union_sign), just({.atom = symbol}),
                just(closing)});
      }
    }
  }

  const Tokens& tokens_;
  const std::vector<Atom>& atoms_;
  const Stock& stock_;
  bool may_add_words_;
  const Trial& trial_;
  std::vector<std::uint16_t> units_;
  Tokens changed_;
  bool goes_on_ = true;
};

}  // namespace

void for_each_change(const Tokens& tokens, const std::vector<Atom>& atoms, const Stock& stock,
                     bool may_add_words, const Trial& trial) {
  Editor(tokens, atoms, stock, may_add_words, trial).run();
}

}  // namespace deltahat::regex_repair
