#include "grader/judge/diagnosis/slip.hpp"

#include <fmt/core.h>

#include <optional>

#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

std::optional<Slip> unknown_member(const book::Enfa& given, const book::States& written) {
  const book::States unknown = without(written, given.states);
  if (unknown.empty()) return std::nullopt;
  return Slip{Code::not_a_state,
              fmt::format("The given automaton has no state {}.", *unknown.begin())};
}

// A member of `written` with an ε-move to a state outside it.
std::optional<book::State> open_member(const book::Enfa& given, const book::States& written) {
  for (const book::State& state : written) {
    if (!without(book::delta(given, state, book::epsilon), written).empty()) return state;
  }
  return std::nullopt;
}

// `written` holds all of `reached`, and only a part of its closure.
Slip unfinished_closure(const book::Enfa& given, const book::States& reached,
                        const book::States& written) {
  const book::State open = *open_member(given, written);
  if (written == reached) {
    return {Code::closure_not_taken,
            fmt::format("The ε-closure was not taken: {} has an ε-move that leads out of this set.",
                        open)};
  }
  if (without(written, reached) == without(book::step(given, reached, book::epsilon), reached)) {
    return {Code::closure_one_step,
            fmt::format("The ε-closure was taken one step only: {} has an ε-move too. Keep "
                        "following them until nothing new turns up.",
                        open)};
  }
  return {Code::closure_unfinished,
          fmt::format("The ε-closure is not finished: {} has an ε-move that leads out of this set.",
                      open)};
}

}  // namespace

std::string wrong_cell_message(const std::string& row, const book::Symbol& symbol,
                               const book::States& written) {
  return fmt::format("In row {}, the entry for {} should not be {}.", row, symbol_text(symbol),
                     written.empty() ? "empty" : show_set(written));
}

Slip closure_slip(const book::Enfa& given, const book::States& from, const book::States& written) {
  if (auto slip = unknown_member(given, written)) return *slip;
  const book::States extra = without(written, book::closure(given, from));
  if (!extra.empty()) {
    return {Code::extra_state, fmt::format("{} cannot be reached from {} without reading a symbol.",
                                           *extra.begin(), show_set(from))};
  }
  const book::States dropped = without(from, written);
  if (!dropped.empty()) {
    return {
        Code::own_state_left_out,
        fmt::format("{} is left out: a state reaches itself without any move.", *dropped.begin())};
  }
  return unfinished_closure(given, from, written);
}

Slip move_slip(const book::Enfa& given, const book::States& from, const book::Symbol& symbol,
               bool closing, const book::States& written) {
  if (auto slip = unknown_member(given, written)) return *slip;
  const auto result = [&](const book::Symbol& on) {
    const book::States moved = book::step(given, from, on);
    return closing ? book::closure(given, moved) : moved;
  };
  const book::States extra = without(written, result(symbol));
  if (!extra.empty()) {
    for (const book::Symbol& other : given.alphabet) {
      if (result(other) != written) continue;
      return {Code::wrong_column, fmt::format("That is the entry for {}, not for {}.",
                                              symbol_text(other), symbol_text(symbol))};
    }
    const bool has_closure = closing && open_member(given, book::step(given, from, symbol));
    return {Code::extra_state,
            fmt::format("No move on {} leads from {} to {}{}.", symbol_text(symbol), show_set(from),
                        *extra.begin(), has_closure ? ", even with ε-moves after it" : "")};
  }
  for (const book::State& member : from) {
    const book::States targets = book::delta(given, member, symbol);
    if (without(targets, written).empty()) continue;
    const bool several = targets.size() > 1;
    const bool wholly = without(targets, written) == targets;
    return {Code::moves_left_out,
            fmt::format("{} of {} on {} {} left out.",
                        !several ? "The move"
                        : wholly ? "The moves"
                                 : "A move",
                        member, symbol_text(symbol), several && wholly ? "are" : "is")};
  }
  return unfinished_closure(given, book::step(given, from, symbol), written);
}

}  // namespace deltahat
