#include "grader/views/terminal.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "grader/base/text.hpp"

namespace deltahat {
namespace {

std::optional<std::string_view> source_line(std::string_view text, std::uint32_t number) {
  if (text.empty()) return std::nullopt;
  for (; number > 1; --number) {
    const std::size_t end = text.find('\n');
    if (end == std::string_view::npos) return std::nullopt;
    text.remove_prefix(end + 1);
  }
  return text.substr(0, text.find('\n'));
}

// The line and its carets. Of a long line, only the part around the place.
std::string marked_line(std::string_view line, const Finding& finding, Style style) {
  constexpr std::size_t before = 60;
  constexpr std::size_t shown = 100;
  const std::string spaced = replace_all(line, "\t", " ");
  const auto characters = code_points(spaced);
  const std::size_t count = characters.size();
  const auto part = [&](std::size_t begin, std::size_t end) {
    std::string text;
    for (std::size_t i = begin; i < std::min(end, count); ++i) text += characters[i];
    return printable(text);
  };
  const std::size_t at = std::min<std::size_t>(std::max(finding.place.column, 1U) - 1, count);
  const std::size_t indent = std::min(at, spaced.find_first_not_of(' '));
  const std::size_t first = count > shown && at > indent + before ? at - before : indent;
  const std::size_t last = first + shown;
  const std::string lead = (first > indent ? "…" : "") + part(first, at);

  std::string text = "    " + lead + part(at, last) + (last < count ? "…" : "") + "\n";
  if (finding.place.column == 0 && finding.pointer.empty()) return text;
  const std::size_t width = display_width(part(at, std::min(at + finding.place.length, last)));
  std::string carets(std::max<std::size_t>(width, 1), '^');
  if (!finding.pointer.empty()) carets += " " + printable(finding.pointer);
  return text + std::string(4 + display_width(lead), ' ') + style.paint(Colour::yellow, carets) +
         "\n";
}

std::string place_text(const Finding& finding, const Source& source, Style style) {
  const Place& place = finding.place;
  std::string where = printable(finding.file.empty() ? source.name : finding.file);
  if (!place.known()) {
    const bool said = finding.message.find(finding.file) != std::string::npos;
    return said ? "" : "  " + style.paint(Colour::blue, where) + "\n";
  }
  where += fmt::format(":{}", place.line);
  if (place.column != 0) where += fmt::format(":{}", place.column);
  std::string text = "  " + style.paint(Colour::blue, where) + "\n";
  const bool same_file = finding.file.empty() || finding.file == source.name;
  if (const auto line = source_line(source.text, place.line); line && same_file) {
    text += marked_line(*line, finding, style);
  }
  return text;
}

std::string message_text(const Finding& finding, Style style) {
  constexpr std::array labels{"Error:", "Warning:", "Note:"};
  constexpr std::array colours{Colour::red, Colour::yellow, Colour::dim};
  const auto severity = static_cast<std::size_t>(finding.severity);
  const std::string label = labels[severity];
  return style.paint(colours[severity], label) +
         wrap(label + " " + printable(finding.message)).substr(label.size());
}

std::string evidence_text(const Finding& finding, const Source& source, Style style) {
  std::string text;
  for (const std::string& line : finding.detail) text += "    " + printable(line) + "\n";
  const std::string place = place_text(finding, source, style);
  return text + (text.empty() || place.empty() ? "" : "\n") + place;
}

// Those that a full screen can do without, the least useful first. The first remark and the first
// counterexample always stay.
std::vector<std::size_t> spare_remarks(const Verdict& verdict) {
  const std::vector<Remark>& remarks = verdict.remarks;
  const auto is_evidence = [](const Remark& remark) {
    return remark.level == Feedback::counterexample && remark.finding.severity == Severity::error;
  };
  const auto first_evidence = find_if(remarks, is_evidence);
  std::vector<std::size_t> spare;
  const auto add = [&](const auto& is_spare) {
    for (std::size_t i = remarks.size(); i-- > 0;) {
      if (i > 0 && remarks.begin() + static_cast<std::ptrdiff_t>(i) != first_evidence &&
          !contains(spare, i) && is_spare(remarks[i]))
        spare.push_back(i);
    }
  };
  for (const Code code : {Code::unreachable_state, Code::missing_move, Code::more_mistakes}) {
    add([&](const Remark& remark) { return remark.finding.code == code; });
  }
  add(is_evidence);
  if (verdict.repair || !verdict.repaired_regex.empty()) {
    add([](const Remark& remark) {
      return remark.level == Feedback::full && remark.finding.code != Code::repair_place;
    });
  }
  add([](const Remark& remark) { return remark.finding.severity == Severity::note; });
  add([](const Remark&) { return true; });
  return spare;
}

}  // namespace

std::string Style::paint(Colour how, std::string_view text) const {
  constexpr std::array codes{"1;31", "1;32", "33", "36", "1", "2"};
  if (!colour || text.empty()) return std::string(text);
  return fmt::format("\x1b[{}m{}\x1b[0m", codes[static_cast<std::size_t>(how)], text);
}

std::string finding_text(const Finding& finding, const Source& source, Style style) {
  if (finding.severity != Severity::error) return problem_text(finding, source, style);
  return wrap(printable(finding.message)) + evidence_text(finding, source, style);
}

std::string problem_text(const Finding& finding, const Source& source, Style style) {
  return message_text(finding, style) + evidence_text(finding, source, style);
}

std::string verdict_headline(const Verdict& verdict, Style style) {
  const std::string name = style.paint(Colour::bold, printable(verdict.exercise)) + ": ";
  const std::string score =
      fmt::format(" ({} of {})", format_score(verdict.score), format_score(verdict.points));
  switch (verdict.status) {
    case Status::correct: return name + style.paint(Colour::green, "correct") + score;
    case Status::wrong: return name + style.paint(Colour::red, "not yet") + score;
    case Status::invalid: return name + style.paint(Colour::red, "the answer cannot be read");
    case Status::undecided: return name + style.paint(Colour::yellow, "undecided");
    case Status::missing: break;
  }
  return name + style.paint(Colour::yellow, "no answer yet");
}

std::string verdict_text(const Verdict& verdict, const Source& source, Style style,
                         std::size_t most_lines) {
  std::vector<std::string> remarks = mapped(verdict.remarks, [&](const Remark& remark) {
    return "\n" + finding_text(remark.finding, source, style);
  });
  std::size_t left_out = 0;
  const auto whole_text = [&] {
    std::string end = verdict.status == Status::wrong ? verdict.credit_reason : "";
    if (left_out > 0) {
      end += fmt::format("{}{} did not fit; --json shows all.", end.empty() ? "" : " ",
                         counted(left_out, "more remark"));
    }
    if (!end.empty()) end = "\n" + style.paint(Colour::dim, trim(wrap(printable(end)))) + "\n";
    return verdict_headline(verdict, style) + "\n" + join(remarks, "") + end;
  };
  for (const std::size_t spare : spare_remarks(verdict)) {
    if (count_if(whole_text(), [](char c) { return c == '\n'; }) <= most_lines) break;
    remarks[spare].clear();
    ++left_out;
  }
  return whole_text();
}

std::string wrap(std::string_view text, std::string_view indent, std::size_t width) {
  std::string wrapped;
  for (const std::string_view paragraph : split(text, '\n')) {
    std::string line(indent);
    std::size_t used = display_width(indent);
    bool first = true;
    for (const std::string_view word : split(paragraph, ' ')) {
      const std::size_t size = display_width(word);
      if (!first && size > 0 && used + 1 + size > width) {
        wrapped += line + "\n";
        line = indent;
        used = display_width(indent);
        first = true;
      }
      line.append(first ? "" : " ").append(word);
      used += size + (first ? 0 : 1);
      first = false;
    }
    wrapped += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  }
  return wrapped;
}

std::string printable(std::string_view text) {
  std::string shown;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    const auto next = static_cast<unsigned char>(i + 1 < text.size() ? text[i + 1] : 0);
    if (byte == 0xC2 && next >= 0x80 && next < 0xA0) {
      shown += fmt::format("\\u{:04x}", next);
      ++i;
    } else if ((byte < ' ' && byte != '\n') || byte == 0x7F) {
      shown += fmt::format("\\x{:02x}", byte);
    } else {
      shown += text[i];
    }
  }
  return shown;
}

}  // namespace deltahat
