// A verdict, as the student reads it.

import { epsilon } from "../../shared/catalogue";
import type { Finding, Verdict } from "../../shared/protocol";
import { button, type Child, html, richText } from "../dom";

const headlines: Record<Verdict["status"], string> = {
  correct: "Correct",
  wrong: "Not yet",
  invalid: "This cannot be read as an answer",
  undecided: "Too large to decide",
  missing: "No answer yet",
};

function markedExpression({ facts, pointer }: Finding, expression: string): Child {
  if (facts?.offset === undefined || !expression) return null;
  const characters = Array.from(expression);
  const end = facts.offset + (facts.length ?? 1);
  return html(
    "pre",
    {},
    characters.slice(0, facts.offset).join(""),
    html("mark", { title: pointer ?? "" }, characters.slice(facts.offset, end).join("")),
    characters.slice(end).join(""),
  );
}

function remarkElement(remark: Finding, isMarked: boolean, expression: string): HTMLElement {
  const pointer = isMarked && remark.pointer && `Marked in your diagram: ${remark.pointer}.`;
  return html(
    "div",
    {},
    html("p", {}, ...richText(remark.message)),
    remark.detail ? html("pre", {}, remark.detail.join("\n")) : null,
    markedExpression(remark, expression),
    pointer ? html("p", { class: "pointer" }, pointer) : null,
  );
}

function playButtons(verdict: Verdict, play: (word: string) => void): Child {
  const words = [verdict.wrongly_accepted, verdict.wrongly_rejected].filter(
    (word) => word !== null,
  );
  const buttons = words.map((word) =>
    button(html("span", {}, "Play ", html("code", {}, word || epsilon), " on your diagram"), () =>
      play(word),
    ),
  );
  return buttons.length > 0 && html("div", { class: "actions" }, ...buttons);
}

export function feedbackElement(
  verdict: Verdict,
  isMarked: (remark: Finding) => boolean,
  expression: string,
  play?: (word: string) => void,
): HTMLElement {
  const isScored = verdict.status === "correct" || verdict.status === "wrong";
  const score =
    isScored && html("span", { class: "score" }, `${verdict.score} of ${verdict.points}`);
  const reason = verdict.status === "wrong" ? verdict.credit_reason : null;
  return html(
    "div",
    { class: `verdict ${verdict.status}` },
    html("p", { class: "headline" }, html("strong", {}, headlines[verdict.status]), " ", score),
    ...(verdict.status === "missing" ? [] : verdict.findings).map((remark) =>
      remarkElement(remark, isMarked(remark), expression),
    ),
    play ? playButtons(verdict, play) : null,
    reason ? html("p", { class: "reason" }, ...richText(reason)) : null,
  );
}
