#include "grader/engine/lazy_dfa.hpp"

#include <algorithm>
#include <utility>

#include "grader/base/ranges.hpp"

namespace deltahat {
namespace {

constexpr std::uint64_t steps_per_lookup = 30;
// Rows are computed ahead so that their look-ups can overlap, but only by this much.
constexpr State rows_in_a_batch = 64;
constexpr std::size_t most_chunks_waiting = 1024;

std::uint64_t cell_key(const Move& move) { return pack(move.symbol, move.to / chunk_width); }

// Ascending. A list of all possible cells needs no sorting, but can be far longer than the NFA.
std::vector<std::uint64_t> list_cells(const Nfa& nfa) {
  std::vector<std::uint64_t> cells;
  const std::uint32_t chunks = chunk_count(nfa.size());
  if (std::uint64_t{nfa.symbols()} * chunks <= nfa.edge_count()) {
    cells.reserve(std::size_t{nfa.symbols()} * chunks);
    for (Symbol symbol = 0; symbol < nfa.symbols(); ++symbol) {
      for (std::uint32_t index = 0; index < chunks; ++index) cells.push_back(pack(symbol, index));
    }
    return cells;
  }
  for (State state = 0; state < nfa.size(); ++state) {
    for (const Move& move : nfa.moves(state)) {
      if (move.symbol != epsilon) cells.push_back(cell_key(move));
    }
  }
  sort_unique(cells);
  return cells;
}

}  // namespace

LazyDfa::LazyDfa(const Nfa& nfa, Budget& budget)
    : budget_(budget),
      cells_(list_cells(nfa)),
      accepting_bits_(chunk_count(nfa.size())),
      epsilon_bits_(nfa.has_epsilon() ? accepting_bits_.size() : 0),
      found_{nfa.symbols()},
      row_buffer_(cells_.size()),
      closure_buffer_(accepting_bits_.size()) {
  // Enough for a small automaton, which would otherwise spend most of its time in growing these.
  constexpr std::size_t room = 32;
  found_.table.reserve(2 * room);
  found_.accepting.reserve(room);
  targets_.reserve(room);
  target_chunks_.reserve(room);
  compile_moves(nfa);
  for (State state = 0; state < nfa.size(); ++state) {
    const Chunk bit = chunk_of(state);
    if (nfa.is_accepting(state)) accepting_bits_[high_half(bit)] |= low_half(bit);
    if (!epsilon_moves(state).empty()) epsilon_bits_[high_half(bit)] |= low_half(bit);
  }
}

void LazyDfa::compile_moves(const Nfa& nfa) {
  const std::uint32_t chunks = chunk_count(nfa.size());
  const bool all_listed = cells_.size() == std::uint64_t{nfa.symbols()} * chunks;
  const auto index_of = [&](const Move& move) -> std::uint32_t {
    if (move.symbol == epsilon) return move.to / chunk_width;
    if (all_listed) return move.symbol * chunks + move.to / chunk_width;
    return std::lower_bound(cells_.begin(), cells_.end(), cell_key(move)) - cells_.begin();
  };

  moves_.reserve(nfa.edge_count());
  first_move_.assign(std::size_t{nfa.size()} * 2 + 1, 0);
  for (State state = 0; state < nfa.size(); ++state) {
    std::uint32_t* const bounds = &first_move_[std::size_t{state} * 2];
    bounds[1] = bounds[0];
    const Move* previous = nullptr;
    for (const Move& move : nfa.moves(state)) {
      if (previous == nullptr || cell_key(*previous) != cell_key(move)) {
        moves_.push_back(pack(index_of(move), 0));
        if (move.symbol != epsilon) ++bounds[1];
      }
      moves_.back() |= low_half(chunk_of(move.to));
      previous = &move;
    }
    bounds[2] = static_cast<std::uint32_t>(moves_.size());
  }
}

Chunks LazyDfa::symbol_moves(State state) const {
  const std::uint32_t* const bounds = &first_move_[std::size_t{state} * 2];
  return {moves_.data() + bounds[0], moves_.data() + bounds[1]};
}

Chunks LazyDfa::epsilon_moves(State state) const {
  const std::uint32_t* const bounds = &first_move_[std::size_t{state} * 2];
  return {moves_.data() + bounds[1], moves_.data() + bounds[2]};
}

State LazyDfa::state_for(const StateSet& states) {
  for (const State state : states) closure_buffer_.add(chunk_of(state));
  closure_buffer_.move_to(target_);
  close(target_);
  return number(target_);
}

void LazyDfa::compute_row(State state) {
  std::uint64_t steps = symbols();
  for_each_member(members(state), [&](State member) {
    const Chunks moves = symbol_moves(member);
    row_buffer_.add(moves);
    steps += 2 + moves.size();
  });
  budget_.spend(steps + row_buffer_.move_to(row_));

  auto cell = row_.begin();
  for (Symbol symbol = 0; symbol < symbols(); ++symbol) {
    target_.clear();
    for (; cell != row_.end() && high_half(cells_[high_half(*cell)]) == symbol; ++cell) {
      target_.push_back(pack(low_half(cells_[high_half(*cell)]), low_half(*cell)));
    }
    const auto entry = static_cast<std::uint32_t>(std::size_t{state} * symbols() + symbol);
    if (target_.empty() && empty_set_ != unknown) {
      found_.table[entry] = empty_set_;
      continue;
    }
    close(target_);
    targets_.push_back(
        {entry, Interner::hash_of(target_), static_cast<std::uint32_t>(target_.size())});
    for (const Chunk chunk : target_) target_chunks_.push_back(chunk);
    if (target_chunks_.size() > most_chunks_waiting) number_targets();
  }
}

void LazyDfa::number_targets() {
  for (const Target& target : targets_) sets_.prefetch(target.hash);
  const Chunk* chunks = target_chunks_.data();
  for (const Target& target : targets_) {
    const State state = number({chunks, target.size}, target.hash);
    found_.table[target.cell] = state;
    chunks += target.size;
  }
  targets_.clear();
  target_chunks_.clear();
}

void LazyDfa::close(std::vector<Chunk>& set) {
  if (epsilon_bits_.empty()) return;
  std::uint64_t steps = 0;
  const auto include = [&](Chunks chunks) {
    for (const Chunk chunk : chunks) {
      const std::uint32_t open = closure_buffer_.add(chunk) & epsilon_bits_[high_half(chunk)];
      if (open != 0) unclosed_.push_back(pack(high_half(chunk), open));
    }
    steps += 2 + 2 * chunks.size();
  };
  include(set);
  while (!unclosed_.empty()) {
    const Chunk chunk = unclosed_.back();
    unclosed_.pop_back();
    for_each_member(Chunks(&chunk, 1), [&](State member) { include(epsilon_moves(member)); });
  }
  budget_.spend(steps + closure_buffer_.move_to(set));
}

State LazyDfa::number(Chunks set, std::uint32_t hash) {
  budget_.spend(steps_per_lookup + 2 * set.size());
  const auto [state, is_new] = sets_.add(set, hash);
  if (!is_new) return state;
  budget_.add_state();
  budget_.hold(Interner::bytes_for(set.size()) + std::uint64_t{symbols()} * sizeof(State));
  std::uint32_t accepted = 0;
  for (const Chunk chunk : set) accepted |= low_half(chunk) & accepting_bits_[high_half(chunk)];
  found_.accepting.push_back(accepted != 0 ? 1 : 0);
  for (Symbol symbol = 0; symbol < symbols(); ++symbol) found_.table.push_back(unknown);
  if (set.empty()) empty_set_ = state;
  return state;
}

bool LazyDfa::explore(State most) {
  while (explored_ < size() && size() <= most) {
    const State end = std::min(size(), explored_ + rows_in_a_batch);
    while (explored_ < end) compute_row(explored_++);
    number_targets();
  }
  return explored_ == size();
}

Dfa LazyDfa::finish() {
  explore();
  return std::move(found_);
}

}  // namespace deltahat
