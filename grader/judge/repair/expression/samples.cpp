#include "grader/judge/repair/expression/samples.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "grader/base/ranges.hpp"

namespace deltahat::regex_repair {

void Samples::add(const Word& word, bool wanted) {
  constexpr std::size_t positions = 64;
  if (word.size() >= positions) return;
  auto pack =
      find_if(packs_, [&](const Pack& each) { return each.used + word.size() < positions; });
  if (pack == packs_.end()) pack = packs_.insert(pack, {std::vector<Bits>(atoms_.size())});
  pack->starts |= Bits{1} << pack->used;
  for (const Symbol symbol : word) {
    for (std::size_t atom = 0; atom < atoms_.size(); ++atom) {
      const std::vector<Symbol>& symbols = atoms_[atom].symbols;
      if (std::binary_search(symbols.begin(), symbols.end(), symbol)) {
        pack->reads[atom] |= Bits{1} << pack->used;
      }
    }
    ++pack->used;
  }
  (wanted ? pack->wanted_ends : pack->unwanted_ends) |= Bits{1} << pack->used++;
}

bool Samples::all_pass(const Tokens& tokens) {
  for (Pack& pack : packs_) {
    if ((ends(pack, tokens) & (pack.wanted_ends | pack.unwanted_ends)) == pack.wanted_ends)
      continue;
    // The next edit is much like this one, and will probably fail here too.
    if (&pack != &packs_.front()) std::swap(pack, packs_.front());
    return false;
  }
  return true;
}

Samples::Errors Samples::errors(const Tokens& tokens) {
  Errors errors;
  for (const Pack& pack : packs_) {
    const Bits reached = ends(pack, tokens);
    errors.wrongly_accepted += std::popcount(reached & pack.unwanted_ends);
    errors.wrongly_rejected += std::popcount(~reached & pack.wanted_ends);
  }
  return errors;
}

Samples::Bits Samples::ends(const Pack& pack, const Tokens& tokens) {
  reads_ = pack.reads.data();
  return through_alternatives(tokens.data(), tokens.data() + tokens.size(), pack.starts);
}

Samples::Bits Samples::through_alternatives(const Token* at, const Token* end, Bits from) {
  Bits reached = 0;
  Bits now = from;
  while (at != end) {
    ++work;
    if (at->kind == Token::Kind::either) {
      reached |= std::exchange(now, from);
      ++at;
      continue;
    }
    const Token* next = at + at->width;
    while (next != end && next->kind == Token::Kind::repeat) ++next;
    if (now != 0) now = through_factor(at, next, now);
    at = next;
  }
  return reached | now;
}

Samples::Bits Samples::through_factor(const Token* at, const Token* end, Bits from) {
  const Token& last = end[-1];
  if (last.kind == Token::Kind::atom) {
    ++work;
    return at->atom == Notation::empty_word ? from : (from & reads_[at->atom]) << 1U;
  }
  // Stars within stars take exponential time.
  if (++work > most_work) return 0;
  if (last.kind == Token::Kind::close) return through_alternatives(at + 1, end - 1, from);
  int copies = 0;
  for (; copies < last.at_least && from != 0; ++copies) from = through_factor(at, end - 1, from);
  Bits reached = from;
  for (; copies < last.at_most && from != 0; ++copies) {
    from = through_factor(at, end - 1, from) & ~reached;
    reached |= from;
  }
  return reached;
}

}  // namespace deltahat::regex_repair
