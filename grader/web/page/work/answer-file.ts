// A draft as an answer file. The page checks the very text that it offers for download, so the
// verdict here is the verdict that `deltahat grade` gives.

import type { Exercise, Shape } from "../../shared/catalogue";
import type { Value } from "../../shared/protocol";
import type { Part } from "../drawing/canvas";
import { type Drawing, nameOf } from "../drawing/model";
import { termOfAll } from "./conditions";
import { type Draft, isDraft, parseJson, type Values } from "./draft";

/** `part` is what the line describes, so that a finding can be shown on the diagram. */
interface Line {
  text: string;
  part?: Part;
  /** What the line is, where a message about it would not say. */
  title?: string;
}

const draftMark = "# deltahat-page 1: ";

const quote = (text: string) => JSON.stringify(text);
const flowList = (items: string[]) => `[${items.map(quote).join(", ")}]`;

function block(key: string, items: Line[]): Line[] {
  if (!items.length) return [{ text: `${key}: []` }];
  return [{ text: `${key}:` }, ...items.map((item) => ({ ...item, text: `  - ${item.text}` }))];
}

function drawingLines(drawing: Drawing): Line[] {
  const { states, start } = drawing;
  const stateLine = (id: number) => ({ text: quote(nameOf(drawing, id)), part: id });
  const moves = states
    .flatMap(({ id }) => drawing.moves.filter((move) => move.from === id))
    .map((move) => ({
      text: flowList([nameOf(drawing, move.from), move.symbol, nameOf(drawing, move.to)]),
      part: move,
    }));
  return [
    ...block(
      "states",
      states.map(({ id }) => stateLine(id)),
    ),
    start === null ? { text: "start:" } : { text: `start: ${stateLine(start).text}`, part: start },
    ...block(
      "accept",
      states.filter((state) => state.accepting).map(({ id }) => stateLine(id)),
    ),
    ...block("transitions", moves),
  ];
}

function valueText(value: Value): string {
  return value === null ? "" : typeof value === "string" ? quote(value.trim()) : flowList(value);
}

function valueLines({ lists }: Values, shape: Shape): Line[] {
  return Object.entries(lists).flatMap(([key, values]) => {
    // Only the answers to questions are told apart by their position.
    const kept = shape.type === "questions" ? values : values.filter((value) => value !== null);
    const single = shape.type === "words" && shape.lists.find((list) => list.key === key)?.single;
    if (single && kept.length < 2) return [{ text: `${key}: ${valueText(kept[0] ?? null)}` }];
    return block(
      key,
      kept.map((value) => ({ text: valueText(value) })),
    );
  });
}

function bodyLines(draft: Draft, shape: Shape): Line[] {
  switch (draft.type) {
    case "drawing":
      return drawingLines(draft);
    case "values":
      return valueLines(draft, shape);
    case "regex":
      return [
        { text: `regex_syntax: ${quote(draft.syntax)}` },
        { text: `regex: ${quote(draft.text)}` },
      ];
    case "invariants": {
      const claims = draft.claims.map(({ state, conditions }) => ({
        state,
        term: termOfAll(conditions),
      }));
      const lines = claims
        .filter(({ term }) => term)
        .map(({ state, term }) => ({
          text: `  ${quote(state)}: ${term}`,
          title: `The invariant of ${state}`,
        }));
      return [{ text: "invariants:" }, ...lines];
    }
  }
}

export function answerLines(exercise: Exercise, draft: Draft | null): Line[] {
  return [
    { text: `exercise: ${quote(exercise.id)}` },
    ...(draft ? bodyLines(draft, exercise.shape) : []),
  ];
}

/** All that is judged: two drafts that differ only in layout have the same text. */
export function answerText(exercise: Exercise, draft: Draft | null): string {
  return answerLines(exercise, draft)
    .map((line) => `${line.text.trimEnd()}\n`)
    .join("");
}

/** The answer, and a comment from which the page restores it exactly, however unfinished. */
export function answerFile(exercise: Exercise, draft: Draft | null): string {
  const ascii = JSON.stringify(draft).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `${answerText(exercise, draft)}\n${draftMark}${ascii}\n`;
}

/** The draft in a file's comment, unless the answer above it has been edited since. */
export function embeddedDraft(exercise: Exercise, file: string): Draft | null {
  const draft = parseJson(file.slice(file.lastIndexOf(`\n${draftMark}`) + 1 + draftMark.length));
  return isDraft(draft, exercise.shape) && answerFile(exercise, draft) === file ? draft : null;
}
