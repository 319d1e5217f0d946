#include "grader/engine/regex/pool.hpp"

#include <algorithm>
#include <array>

#include "grader/engine/regex/tokens.hpp"

namespace deltahat {

RegexPool::RegexPool(const Limits& limits, Budget& budget) : limits_(limits), budget_(budget) {
  add({Regex::Op::nothing});
  add({Regex::Op::empty_word, nothing, nothing, true});
}

RegexPool::Id RegexPool::symbol(Symbol symbol) {
  return symbol == epsilon ? empty_word : add({Regex::Op::symbol, symbol});
}

RegexPool::Id RegexPool::either(Id left, Id right) {
  if (left == nothing || left == right) return right;
  if (right == nothing) return left;
  if (left == empty_word) return or_empty_word(right);
  if (right == empty_word) return or_empty_word(left);
  return add_binary(Regex::Op::either, left, right,
                    nodes_[left].has_empty_word || nodes_[right].has_empty_word);
}

RegexPool::Id RegexPool::sequence(Id left, Id right) {
  if (left == nothing || right == nothing) return nothing;
  // (ε + r)r* = r*(ε + r) = r*
  const auto absorbs = [&](Id starred, Id other) {
    return nodes_[other].has_empty_word && is_star_of(starred, without_empty_word(other));
  };
  if (left == empty_word || absorbs(right, left)) return right;
  if (right == empty_word || absorbs(left, right)) return left;
  return add_binary(Regex::Op::sequence, left, right,
                    nodes_[left].has_empty_word && nodes_[right].has_empty_word);
}

RegexPool::Id RegexPool::star(Id body) {
  body = without_empty_word(body);
  if (body == nothing || body == empty_word) return empty_word;
  const Node inner = nodes_[body];
  if (inner.op == Regex::Op::repeat) return body;
  return add({Regex::Op::repeat, body, nothing, true, inner.height + 1, inner.size + 1});
}

bool RegexPool::is_star_of(Id id, Id body) const {
  return nodes_[id].op == Regex::Op::repeat && nodes_[id].left == body;
}

RegexPool::Id RegexPool::or_empty_word(Id id) {
  const Node node = nodes_[id];
  if (node.has_empty_word) return id;
  // ε + rr* = ε + r*r = r*
  if (node.op == Regex::Op::sequence && is_star_of(node.right, node.left)) return node.right;
  if (node.op == Regex::Op::sequence && is_star_of(node.left, node.right)) return node.left;
  return add_binary(Regex::Op::either, empty_word, id, true);
}

// r for ε + r; anything else as it is.
RegexPool::Id RegexPool::without_empty_word(Id id) const {
  const Node& node = nodes_[id];
  return node.op == Regex::Op::either && node.left == empty_word ? node.right : id;
}

RegexPool::Id RegexPool::add_binary(Regex::Op op, Id left, Id right, bool has_empty_word) {
  const auto height_over = [&](Id id) { return nodes_[id].height + (nodes_[id].op == op ? 0 : 1); };
  return add({op, left, right, has_empty_word, std::max(height_over(left), height_over(right)),
              size(left) + size(right) + (op == Regex::Op::either ? 1 : 0)});
}

RegexPool::Id RegexPool::add(const Node& node) {
  if (node.size > limits_.regex_size) refuse_regex_size(limits_);
  if (node.height > Regex::tallest) {
    throw LimitReached(Code::regex_too_deep,
                       "The expression would have operators more than {} deep. Keep "
                       "this language as an automaton.",
                       Regex::tallest);
  }
  const std::array<std::uint64_t, 2> key{static_cast<std::uint64_t>(node.op),
                                         pack(node.left, node.right)};
  const auto [id, is_new] = numbers_.add(key);
  if (is_new) {
    budget_.hold(Interner::bytes_for(key.size()) + sizeof(Node));
    nodes_.push_back(node);
  }
  return id;
}

Regex RegexPool::tree(Id id) const {
  const Node& node = nodes_[id];
  Regex regex{node.op};
  if (node.op == Regex::Op::symbol) regex.symbol = node.left;
  if (node.op == Regex::Op::repeat) regex.operands.push_back(tree(node.left));
  if (node.op != Regex::Op::either && node.op != Regex::Op::sequence) return regex;
  // A chain of one operator can be as long as the automaton, so it is flattened without recursion.
  for (std::vector<Id> pending{id}; !pending.empty();) {
    const Id part = pending.back();
    pending.pop_back();
    if (nodes_[part].op == node.op) {
      pending.push_back(nodes_[part].right);
      pending.push_back(nodes_[part].left);
    } else {
      regex.operands.push_back(tree(part));
    }
  }
  return regex;
}

}  // namespace deltahat
