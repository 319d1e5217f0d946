#include "grader/judge/repair/search.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "grader/judge/repair/draft.hpp"
#include "grader/judge/repair/state_bits.hpp"

namespace deltahat {
namespace {

// A unit of work is about one operation on a machine word's worth of states.
constexpr std::uint64_t work_for_one_change = 400'000'000;
constexpr std::uint64_t work_for_more_changes = 5'000'000;
constexpr std::uint64_t work_for_a_better_repair = 500'000;
constexpr std::uint64_t most_cell_blocks = 1'000'000;

template <class Set>
class RepairSearch {
 public:
  RepairSearch(const Nfa& nfa, const Dfa& target, const RepairRules& rules)
      : nfa_(nfa),
        target_(target),
        rules_(rules),
        draft_(nfa, rules.epsilon_moves),
        ledger_(draft_.accepting_cell() + 1) {
    for (State state = 0; state < nfa.size(); ++state) {
      (rules.sheds_dead_ends && is_dead_end(nfa, state) ? shed_ : states_).flip(state);
    }
    for (State state = 0; state < nfa.size(); ++state) {
      for (Symbol symbol = 0; symbol <= nfa.symbols(); ++symbol) {
        const Cell cell = draft_.cell(state, symbol);
        if (is_crowded(cell) || is_gap(cell)) misshapen_.push_back(cell);
        ledger_[cell].had_several = draft_[cell].several();
      }
    }
  }

  std::optional<Changes> run(const std::vector<Word>& examples) {
    if (misshapen_.size() > most_changes) return std::nullopt;
    for (const Word& word : examples) remember(word);
    most_work_ = work_for_one_change;
    // Moving one of a cell's several targets takes two edits to spell out, so it comes second.
    for (const bool plain : {true, false}) {
      plain_edits_only_ = plain;
      if (finds_repair(1)) return best_;
      if (nfa_.is_deterministic()) break;
    }
    plain_edits_only_ = false;
    most_work_ = draft_.work + work_for_more_changes;
    for (int count = 2; count <= most_changes; ++count) {
      if (finds_repair(count)) return best_;
    }
    // A new state is of no use until two more changes connect it.
    if (!rules_.may_grow || rules_.complete) return std::nullopt;
    states_.flip(nfa_.size());
    finds_repair(most_changes);
    return best_;
  }

 private:
  struct Flip {
    Cell cell;
    State state;
  };
  struct Entry {
    Set settled;     // flipped already, or flipped by an earlier branch that failed
    int growth = 0;  // targets added, less targets removed
    bool had_several = false;
  };
  struct Example {
    Word word;
    bool wanted;
  };

  bool finds_repair(int count) {
    count_ = count;
    const int allowance = states_.has(nfa_.size()) ? count - 1 : count;
    draft_.start = nfa_.start();
    if (solve(allowance, nullptr)) return true;
    for (Set others = states_ - Set::only(nfa_.start()); others.any();) {
      draft_.start = others.take_first();
      if (solve(allowance - 1, nullptr)) return true;
    }
    return best_.has_value();
  }

  // The draft is right. Returns whether no other repair could be better.
  bool weigh_repair() {
    Changes found = changes();
    if (rules_.deterministic) use_dead_state(nfa_, rules_.own_symbols, found);
    const Harm harm = harm_of(nfa_, found);
    draft_.work += 20 * (nfa_.size() + nfa_.edge_count());
    if (!best_) most_work_ = std::min(most_work_, draft_.work + work_for_a_better_repair);
    if (!best_ || harm < least_harm_) {
      best_ = std::move(found);
      least_harm_ = harm;
    }
    return harm == Harm{};
  }

  // No word calls for a move that leads to no acceptance, but it may keep states in use.
  bool redirect_removed_move() {
    if (!rules_.deterministic || flips_.empty()) return false;
    const Cell cell = flips_.back().cell;
    return ledger_[cell].growth < 0 && !draft_[cell].any() && try_adding(cell, states_, 0, nullptr);
  }

  // Returns whether the search is over. If it is not, the draft is left as it was.
  bool solve(int allowance, const Example* last) {
    draft_.work += 8;
    if (draft_.work > most_work_) return false;
    const std::size_t settled_before = settled_.size();
    if (branch(allowance, last)) return true;
    for (; settled_.size() > settled_before; settled_.pop_back()) {
      ledger_[settled_.back().cell].settled.flip(settled_.back().state);
    }
    return false;
  }

  // Picks a fault, preferring those with few ways to mend them, and tries each way.
  bool branch(int allowance, const Example* last) {
    if (const auto cell = find_cell(&RepairSearch::is_crowded)) {
      const Set shed = draft_[*cell] & shed_;
      return try_removing(*cell, shed.any() ? shed : draft_[*cell], allowance, last);
    }
    const Example* failing = allowance == 0 && last && fails(*last) ? last : first_failing();
    if (!failing || failing->wanted) {
      if (const auto cell = find_cell(&RepairSearch::is_gap)) {
        return try_adding(*cell, states_, allowance, failing);
      }
    }
    if (!failing) {
      const auto word = draft_.difference(target_, most_work_);
      if (!word) return draft_.work <= most_work_ && (weigh_repair() || redirect_removed_move());
      failing = &remember(*word);
    }
    return failing->wanted ? open_a_path(*failing, allowance) : cut_a_path(*failing, allowance);
  }

  bool open_a_path(const Example& example, int allowance) {
    Set states = draft_.first_states();
    for (std::size_t i = 0;; ++i) {
      const bool at_end = i == example.word.size();
      for (Set sources = states; sources.any();) {
        const State from = sources.take_first();
        if (!at_end &&
            try_adding(draft_.cell(from, example.word[i]), states_, allowance, &example)) {
          return true;
        }
        if (rules_.epsilon_moves && try_adding(draft_.cell(from, epsilon),
                                               states_ - Set::only(from), allowance, &example)) {
          return true;
        }
      }
      if (at_end) return try_adding(draft_.accepting_cell(), states, allowance, &example);
      states = draft_.step(states, example.word[i]);
    }
  }

  bool cut_a_path(const Example& example, int allowance) {
    const std::size_t begin = path_.size();
    push_accepting_path(example.word);
    for (std::size_t i = begin, end = path_.size(); i < end; ++i) {
      if (try_removing(path_[i].cell, Set::only(path_[i].state), allowance, &example)) return true;
    }
    path_.resize(begin);
    return false;
  }

  // From the accepting state back to the start.
  void push_accepting_path(const Word& word) {
    entered_.assign(1, Set::only(draft_.start));
    for (const Symbol symbol : word) {
      entered_.push_back(draft_.move(draft_.closed(entered_.back()), symbol));
    }
    State state = (draft_.closed(entered_.back()) & draft_[draft_.accepting_cell()]).take_first();
    path_.push_back({draft_.accepting_cell(), state});
    for (std::size_t i = word.size();; --i) {
      while (!entered_[i].has(state)) {
        Set nearer = entered_[i];
        for (Set next; !(next = draft_.move(nearer, epsilon)).has(state);) nearer |= next;
        state = push_move_into(state, nearer, epsilon);
      }
      if (i == 0) return;
      state = push_move_into(state, draft_.closed(entered_[i - 1]), word[i - 1]);
    }
  }

  // Returns the move's source.
  State push_move_into(State state, Set sources, Symbol symbol) {
    State from = sources.take_first();
    while (!draft_[draft_.cell(from, symbol)].has(state)) from = sources.take_first();
    path_.push_back({draft_.cell(from, symbol), state});
    return from;
  }

  bool try_adding(Cell cell, const Set& states, int allowance, const Example* example) {
    return try_flips(cell, states - draft_[cell], 1, allowance, example);
  }

  bool try_removing(Cell cell, const Set& states, int allowance, const Example* example) {
    return try_flips(cell, states, -1, allowance, example);
  }

  bool try_flips(Cell cell, Set states, int growth, int allowance, const Example* example) {
    draft_.work += Set::blocks;
    Entry& entry = ledger_[cell];
    const bool completes_redirection = entry.growth * growth < 0 &&
                                       cell != draft_.accepting_cell() &&
                                       !(plain_edits_only_ && entry.had_several);
    if (!completes_redirection && --allowance < 0) return false;
    entry.growth += growth;
    for (states = states - entry.settled; states.any();) {
      const Flip flip{cell, states.take_first()};
      entry.settled.flip(flip.state);
      settled_.push_back(flip);
      draft_[cell].flip(flip.state);
      flips_.push_back(flip);
      if (solve(allowance, example)) return true;
      flips_.pop_back();
      draft_[cell].flip(flip.state);
    }
    entry.growth -= growth;
    return false;
  }

  // It has a target too many.
  bool is_crowded(Cell cell) {
    if ((draft_[cell] & shed_).any()) return true;
    if (!rules_.deterministic && rules_.epsilon_moves) return false;
    if (draft_.symbol_of(cell) == epsilon) return !rules_.epsilon_moves && draft_[cell].any();
    return rules_.deterministic && draft_[cell].several();
  }

  bool is_gap(Cell cell) {
    return rules_.complete && !draft_[cell].any() && draft_.symbol_of(cell) < rules_.own_symbols;
  }

  // Only a cell that began misshapen, or has been changed, can be misshapen now.
  std::optional<Cell> find_cell(bool (RepairSearch::*is_faulty)(Cell)) {
    for (const Cell cell : misshapen_) {
      if ((this->*is_faulty)(cell)) return cell;
    }
    if (!rules_.deterministic && !rules_.complete) return std::nullopt;
    for (const Flip& flip : flips_) {
      if (flip.cell != draft_.accepting_cell() && (this->*is_faulty)(flip.cell)) return flip.cell;
    }
    return std::nullopt;
  }

  bool fails(const Example& example) { return draft_.accepts(example.word) != example.wanted; }

  const Example* first_failing() {
    for (const Example* example : by_promise_) {
      if (fails(*example)) return example;
    }
    return nullptr;
  }

  const Example& remember(const Word& word) {
    examples_.push_back({word, target_.accepts(word)});
    const auto fewer_branches = [](const Example* a, const Example* b) {
      return std::pair(a->wanted, a->word.size()) < std::pair(b->wanted, b->word.size());
    };
    const Example* added = &examples_.back();
    by_promise_.insert(
        std::upper_bound(by_promise_.begin(), by_promise_.end(), added, fewer_branches), added);
    return *added;
  }

  Changes changes() {
    Changes found{count_, std::nullopt, states_.has(nfa_.size())};
    if (draft_.start != nfa_.start()) found.start = draft_.start;
    for (const auto& [cell, state] : flips_) {
      if (cell == draft_.accepting_cell()) {
        found.flipped.push_back(state);
      } else {
        (draft_[cell].has(state) ? found.added : found.removed)
            .push_back({draft_.state_of(cell), draft_.symbol_of(cell), state});
      }
    }
    return found;
  }

  const Nfa& nfa_;
  const Dfa& target_;
  RepairRules rules_;
  Draft<Set> draft_;
  std::vector<Entry> ledger_;  // for each cell
  Set states_;                 // those that a move may lead to
  Set shed_;                   // the others
  std::vector<Cell> misshapen_;
  bool plain_edits_only_ = false;
  std::uint64_t most_work_ = 0;
  int count_ = 0;
  std::optional<Changes> best_;
  Harm least_harm_;

  std::deque<Example> examples_;  // a deque, because branches hold on to its items
  std::vector<const Example*> by_promise_;
  std::vector<Flip> flips_, settled_, path_;  // stacks that follow the recursion
  std::vector<Set> entered_;                  // before each symbol, and before closing
};

template <class Set>
bool fits_in(const Nfa& nfa) {
  return nfa.size() < Set::capacity &&
         std::uint64_t{nfa.size()} * nfa.symbols() * Set::blocks <= most_cell_blocks;
}

}  // namespace

std::optional<Changes> search_for_repair(const Nfa& nfa, const Dfa& target,
                                         const RepairRules& rules,
                                         const std::vector<Word>& examples) {
  if (fits_in<StateBits<1>>(nfa)) {
    return RepairSearch<StateBits<1>>(nfa, target, rules).run(examples);
  }
  if (fits_in<StateBits<4>>(nfa)) {
    return RepairSearch<StateBits<4>>(nfa, target, rules).run(examples);
  }
  if (fits_in<StateBits<32>>(nfa)) {
    return RepairSearch<StateBits<32>>(nfa, target, rules).run(examples);
  }
  return std::nullopt;
}

}  // namespace deltahat
