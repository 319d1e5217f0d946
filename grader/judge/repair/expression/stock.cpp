#include "grader/judge/repair/expression/stock.hpp"

#include <numeric>

#include "grader/base/ranges.hpp"

namespace deltahat::regex_repair {
namespace {

constexpr std::size_t most_stocked_symbols = 10;
constexpr std::size_t most_stocked_choices = 4;
constexpr std::size_t most_varied_classes = 20;
constexpr std::size_t longest_added_word = 8;

std::vector<std::uint16_t> classes_near(const std::vector<Symbol>& members, const Stock& stock,
                                        Notation& notation) {
  std::vector<std::uint16_t> near;
  for (const std::uint16_t atom : stock.symbols) {
    const Symbol symbol = notation.atoms()[atom].symbols[0];
    std::vector<Symbol> changed = members;
    if (std::erase(changed, symbol) == 0) changed.push_back(symbol);
    near.push_back(notation.atom_for(changed));
  }
  return near;
}

}  // namespace

std::vector<Symbol> plain_choice(const Tokens& tokens, std::size_t at,
                                 const std::vector<Atom>& atoms) {
  std::vector<Symbol> symbols;
  for (std::size_t offset = 1; offset + 1 < tokens[at].width; ++offset) {
    const Token& token = tokens[at + offset];
    if (token.kind != (offset % 2 == 1 ? Token::Kind::atom : Token::Kind::either)) return {};
    if (token.kind == Token::Kind::atom) append(symbols, atoms[token.atom].symbols);
  }
  return symbols;
}

Stock take_stock(Notation& notation, Symbol symbols, RegexSyntax syntax, const Word& missed,
                 const Word& surplus) {
  Stock stock{.is_posix = syntax == RegexSyntax::posix};
  const auto add = [&](std::vector<std::uint16_t>& atoms, std::size_t most,
                       const std::vector<Symbol>& members) {
    const auto is_foreign = [&](Symbol symbol) { return symbol >= symbols; };
    if (atoms.size() == most || any_of(members, is_foreign)) return;
    const std::uint16_t atom = notation.atom_for(members);
    if (!contains(atoms, atom) && !contains(stock.symbols, atom)) atoms.push_back(atom);
  };
  std::vector<Symbol> alphabet(symbols);
  std::iota(alphabet.begin(), alphabet.end(), 0);
  for (const Word& word : {missed, surplus, alphabet}) {
    for (const Symbol symbol : word) add(stock.symbols, most_stocked_symbols, {symbol});
  }
  stock.any_symbol = notation.atom_for(alphabet);
  add(stock.choices, most_stocked_choices, alphabet);
  const Tokens& written = notation.written();
  for (std::size_t at = 0; at < written.size(); ++at) {
    const bool is_atom = written[at].kind == Token::Kind::atom;
    const auto members = is_atom ? notation.atoms()[written[at].atom].symbols
                                 : plain_choice(written, at, notation.atoms());
    if (members.size() < 2) continue;
    add(stock.choices, most_stocked_choices, members);
    if (is_atom && symbols > 2 && stock.near_classes.size() < most_varied_classes) {
      stock.near_classes[written[at].atom] = classes_near(members, stock, notation);
    }
  }
  if (missed.size() > longest_added_word) return stock;
  for (const Symbol symbol : missed)
    stock.missed_word.push_back({.atom = notation.atom_for({symbol})});
  return stock;
}

}  // namespace deltahat::regex_repair
