// Questions about the given automaton: a set of states, or yes or no, for each.

import type { Question } from "../../shared/catalogue";
import type { Value } from "../../shared/protocol";
import { button, html, richText, setPressed } from "../dom";
import type { AnswerView } from "../exercise/answer-view";
import type { Sheet } from "../work/sheet";
import { form } from "./form";

const emptySet = "∅";

function isChosen(value: Value, option: string): boolean {
  if (!Array.isArray(value)) return value === option;
  return value.length ? value.includes(option) : option === emptySet;
}

function toggled(value: Value, option: string, question: Question): Value {
  const wasChosen = isChosen(value, option);
  if (question.yes_or_no) return wasChosen ? null : option;
  if (option === emptySet) return wasChosen ? null : [];
  const others = [value ?? []].flat().filter((member) => member !== option);
  if (wasChosen) return others.length ? others : null;
  return [...others, option];
}

function questionFields(
  question: Question,
  states: string[],
  first: Value,
  change: (value: Value) => void,
): HTMLElement {
  let value = first;
  const offered = question.yes_or_no ? ["yes", "no"] : [...states, emptySet];
  // A loaded file may hold a reply that the form would not offer.
  const options = [...new Set([...offered, ...[first ?? []].flat()])];
  const chips = options.map((option) => {
    const choose = () => {
      value = toggled(value, option, question);
      refresh();
      change(value);
    };
    return { option, chip: button(option, choose, { class: "chip" }) };
  });
  const refresh = () => {
    for (const { option, chip } of chips) setPressed(chip, isChosen(value, option));
  };
  refresh();
  const row = html("div", { class: "fields" }, ...chips.map(({ chip }) => chip));
  return html(
    "fieldset",
    { class: "question" },
    html("legend", {}, ...richText(question.text)),
    row,
  );
}

export function questionsForm(sheet: Sheet, questions: Question[]): AnswerView {
  const { given } = sheet.exercise;
  return form(sheet, (save) => {
    const saved = sheet.draft?.type === "values" ? sheet.draft.lists.answers : undefined;
    const answers = questions.map((_, index) => saved?.[index] ?? null);
    return questions.map((question, index) =>
      questionFields(
        { ...question, text: `${index + 1}.\u2002${question.text}` },
        given?.states ?? [],
        answers[index] ?? null,
        (value) => {
          answers[index] = value;
          save(
            answers.some((answer) => answer !== null)
              ? { type: "values", lists: { answers } }
              : null,
          );
        },
      ),
    );
  });
}
