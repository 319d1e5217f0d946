#include "grader/classroom/reports/figures.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "grader/base/text.hpp"
#include "grader/engine/run.hpp"
#include "grader/formats/answer_file.hpp"
#include "grader/formats/diagram/layout.hpp"
#include "grader/views/html.hpp"

namespace deltahat::classroom {
namespace {

constexpr std::size_t most_table_cells = 4'000;
constexpr std::size_t most_source_lines = 40;
constexpr std::size_t most_source_bytes = 4'000;

// Every state and move that the machine's runs on the word pass through.
Highlight run_of(const Machine& machine, const std::vector<std::string>& symbols) {
  Word word;
  for (const std::string& name : symbols) {
    word.push_back(machine.alphabet.find(name).value_or(machine.alphabet.size()));
  }
  const Nfa nfa = machine.nfa();
  const std::vector<StateSet> sets = trace(nfa, word);
  std::set<State> states;
  std::set<Edge> edges;
  for (std::size_t i = 0; i < sets.size(); ++i) {
    for (const State state : sets[i]) {
      states.insert(state);
      for (const Move& move : nfa.moves(state)) {
        if (move.symbol == epsilon || (i < word.size() && move.symbol == word[i])) {
          edges.insert({state, move.symbol, move.to});
        }
      }
    }
  }
  return {{states.begin(), states.end()}, {edges.begin(), edges.end()}};
}

void mark_failing_run(Figure& figure, const Verdict& told) {
  const auto& accepted = told.wrongly_accepted;
  const auto& rejected = told.wrongly_rejected;
  if (!accepted && !rejected) return;
  const Counterexample& example = accepted ? *accepted : *rejected;
  figure.highlight = run_of(*figure.machine, example.symbols);
  figure.caption = fmt::format("The run on {}, which is wrongly {}.", word_html(example.word),
                               accepted ? "accepted" : "rejected");
}

// What the student wrote, without the starter's comments.
std::string excerpt_of(std::string_view source) {
  std::vector<std::string> lines;
  std::size_t bytes = 0;
  for (const std::string_view line : split(source, '\n')) {
    if (trim(line).empty() || line.starts_with('#') || line.starts_with("exercise:")) continue;
    bytes += line.size();
    if (lines.size() == most_source_lines || bytes > most_source_bytes) {
      lines.emplace_back("…");
      break;
    }
    lines.emplace_back(line);
  }
  return join(lines, "\n");
}

std::vector<Symbol> table_symbols(const Machine& machine) {
  std::vector<Symbol> symbols;
  for (Symbol symbol = 0; symbol < machine.alphabet.size(); ++symbol) symbols.push_back(symbol);
  if (std::ranges::count(machine.edges, epsilon, &Edge::symbol) != 0) symbols.push_back(epsilon);
  return symbols;
}

std::string table_html(const Machine& machine, const Highlight& highlight) {
  const std::vector<Symbol> symbols = table_symbols(machine);
  if (machine.size() * symbols.size() > most_table_cells) {
    return element("p class=\"quiet\"",
                   fmt::format("Its {} are too many to show.", counted(machine.size(), "state")));
  }
  std::set<std::pair<State, Symbol>> taken;
  for (const Edge& edge : highlight.edges) taken.emplace(edge.from, edge.symbol);
  const auto cells = table_cells(machine);
  std::string html;
  for (std::size_t row = 0; row < cells.size(); ++row) {
    std::string line;
    for (std::size_t column = 0; column < cells[row].size(); ++column) {
      const char* tag = "th";
      if (row > 0 && column > 0) {
        const bool on_run = taken.contains({static_cast<State>(row - 1), symbols[column - 1]});
        tag = on_run ? "td class=\"run\"" : "td";
      }
      line += text_element(tag, cells[row][column]);
    }
    html += element("tr", line);
  }
  return element("table class=\"machine\"", html);
}

}  // namespace

std::string source_of(const Result& result, const Limits& limits) {
  if (result.file == nullptr || result.file->fault) return "";
  try {
    std::vector<Finding> in_the_verdict;
    return decode_text(result.file->bytes, limits, in_the_verdict);
  } catch (const Failure&) {
    return "";
  }
}

Figure figure_of(const Result& result, const Verdict& told, const Exercise& exercise,
                 const Limits& limits) {
  Figure figure;
  if (told.status == Status::missing || result.file == nullptr || result.file->fault) return figure;
  try {
    Answer answer =
        read_answer(result.file->bytes, result.file->name, exercise.read_context(limits));
    if (auto* machine = std::get_if<Machine>(&answer.content)) {
      figure.machine = std::move(*machine);
      mark_failing_run(figure, told);
    } else if (const auto* expression = std::get_if<Expression>(&answer.content)) {
      figure.text = excerpt_of(" " + expression->text).substr(1);
    } else {
      figure.text = excerpt_of(source_of(result, limits));
    }
  } catch (const Failure&) {
    return {};  // the verdict says why, and shows the line at fault
  }
  return figure;
}

std::optional<Finding> Drawer::note() const {
  if (failures_.empty()) return std::nullopt;
  return Note(Code::no_graphviz, "{} The pages show tables in place of diagrams.",
              *failures_.begin());
}

std::vector<std::string> Drawer::draw(const std::vector<Figure>& figures) {
  std::map<std::string, std::size_t> numbers;
  std::vector<std::string> graphs;
  std::vector<std::optional<std::size_t>> graph_of(figures.size());
  for (std::size_t i = 0; i < figures.size(); ++i) {
    if (!figures[i].machine || !is_drawable(*figures[i].machine)) continue;
    const auto [entry, is_new] =
        numbers.try_emplace(write_dot(*figures[i].machine, figures[i].highlight), graphs.size());
    if (is_new) graphs.push_back(entry->first);
    graph_of[i] = entry->second;
  }
  std::vector<std::string> svgs;
  try {
    svgs = render_svgs(graphs);
  } catch (const Failure& failure) {
    const std::scoped_lock lock(mutex_);
    failures_.insert(failure.finding.message);
  }

  std::vector<std::string> drawn;
  for (std::size_t i = 0; i < figures.size(); ++i) {
    const Figure& figure = figures[i];
    std::string html;
    if (!svgs.empty() && graph_of[i]) {
      html = svgs[*graph_of[i]];
    } else if (figure.machine) {
      html = table_html(*figure.machine, figure.highlight);
    } else if (!figure.text.empty()) {
      html = text_element("pre", figure.text);
    }
    if (!figure.caption.empty()) html += element("figcaption", figure.caption);
    drawn.push_back(html.empty() ? "" : element("figure", html));
  }
  return drawn;
}

bool is_drawable(const Machine& machine) {
  constexpr State most_states = 30;
  if (machine.size() > most_states) return false;
  std::set<std::pair<State, State>> arrows;
  for (const Edge& edge : machine.edges) arrows.emplace(edge.from, edge.to);
  return arrows.size() <= std::max<std::size_t>(30, 3 * machine.size());
}

std::vector<std::vector<std::string>> table_cells(const Machine& machine) {
  const Nfa nfa = machine.nfa();
  const std::vector<Symbol> symbols = table_symbols(machine);
  std::vector<std::vector<std::string>> rows{{""}};
  for (const Symbol symbol : symbols) rows[0].push_back(machine.alphabet.name(symbol));
  for (State state = 0; state < machine.size(); ++state) {
    std::vector<std::string> row{fmt::format("{}{}{}", state == machine.start ? "→ " : "",
                                             nfa.is_accepting(state) ? "* " : "",
                                             machine.names[state])};
    for (const Symbol symbol : symbols) {
      StateSet targets;
      for (const Move& move : nfa.moves(state, symbol)) targets.push_back(move.to);
      const bool single = nfa.is_deterministic() && targets.size() == 1;
      row.push_back(single ? machine.names[targets[0]] : machine.show(targets));
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace deltahat::classroom
