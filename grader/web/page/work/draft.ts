// An answer as the page holds and stores it. These shapes are a stored format: to change one, raise
// `version` in store.ts and go on reading the old shape.

import type { Shape } from "../../shared/catalogue";
import type { Value } from "../../shared/protocol";
import type { Drawing } from "../drawing/model";

export interface Expression {
  type: "regex";
  text: string;
  syntax: string;
}

export interface Values {
  type: "values";
  /** By the key of the answer file: `answers`, or that of a list of words. */
  lists: Record<string, Value[]>;
}

/** One of the phrases in conditions.ts, with its blanks filled in. */
export interface Condition {
  phrase: string;
  blanks: string[];
}

export interface Invariants {
  type: "invariants";
  claims: { state: string; conditions: Condition[] }[];
}

export type Draft = Drawing | Expression | Values | Invariants;

export const draftTypes: Record<Shape["type"], Draft["type"]> = {
  automaton: "drawing",
  expression: "regex",
  words: "values",
  questions: "values",
  invariants: "invariants",
};

type Test = (value: unknown) => boolean;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

const isText: Test = (value) => typeof value === "string";
const isFlag: Test = (value) => typeof value === "boolean";
const isNumber: Test = Number.isFinite;
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const shape =
  (fields: Record<string, Test>): Test =>
  (value) =>
    isObject(value) && Object.entries(fields).every(([key, test]) => test(value[key]));
const isValue: Test = (value) => value === null || isText(value) || listOf(isText)(value);

const shapes: Record<Draft["type"], Test> = {
  drawing: shape({
    states: listOf(
      shape({ id: isNumber, name: isText, accepting: isFlag, x: isNumber, y: isNumber }),
    ),
    start: (value) => value === null || isNumber(value),
    moves: listOf(shape({ from: isNumber, symbol: isText, to: isNumber })),
  }),
  regex: shape({ text: isText, syntax: isText }),
  values: shape({
    lists: (value) => isObject(value) && Object.values(value).every(listOf(isValue)),
  }),
  invariants: shape({
    claims: listOf(
      shape({
        state: isText,
        conditions: listOf(shape({ phrase: isText, blanks: listOf(isText) })),
      }),
    ),
  }),
};

function hangsTogether({ states, start, moves }: Drawing): boolean {
  const ids = new Set(states.map((state) => state.id));
  return (
    ids.size === states.length &&
    (start === null || ids.has(start)) &&
    moves.every(({ from, to }) => ids.has(from) && ids.has(to))
  );
}

export function isDraft(value: unknown, wanted: Shape): value is Draft {
  const type = draftTypes[wanted.type];
  if (!isObject(value) || value.type !== type || !shapes[type](value)) return false;
  return type !== "drawing" || hangsTogether(value as unknown as Drawing);
}

/** Undefined for text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
