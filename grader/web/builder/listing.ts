// The exercises, as the program lists them. Nothing here or later reads a model answer.

import { createHash } from "node:crypto";

import type { Exercise, Machine, Shape } from "../shared/catalogue";
import { run } from "./programs";

/** An entry of `deltahat list --json --full`. */
export interface Listed {
  exercise: string;
  title: string;
  kind: string;
  shape: Shape;
  stars: number;
  points: number;
  prompt: string;
  rules: string[];
  alphabet: string[];
  given: Machine | null;
  regex_syntax: string;
  hints: string[];
  spec: string;
}

export interface Listing {
  title: string;
  exercises: Listed[];
}

export function listExercises(program: string, exercises: string): Listing {
  // Without --json, a faulty spec is reported to its author with its source line.
  run(program, ["list", "--", exercises]);
  return JSON.parse(run(program, ["list", "--json", "--full", "--", exercises])) as Listing;
}

/** Of the spec's entries that say what is asked. The program writes each from the left margin. */
function fingerprint({ kind, alphabet, spec }: Listed): string {
  const entries = spec.split(/^(?=\S)/m);
  const task = entries.filter((entry) =>
    /^(language|nonregular|sealed|given|questions):/i.test(entry),
  );
  const hash = createHash("sha256").update(JSON.stringify([kind, alphabet, task.sort()]));
  return hash.digest("hex").slice(0, 12);
}

export function anchorOf(listed: Listed): string {
  return `exercise-${listed.exercise.replace(/\s/g, "_")}`;
}

export function catalogueEntry(listed: Listed, file: string): Exercise {
  return {
    id: listed.exercise,
    title: listed.title,
    shape: listed.shape,
    href: `${file}#${encodeURIComponent(anchorOf(listed))}`,
    fingerprint: fingerprint(listed),
    alphabet: listed.alphabet,
    given: listed.given,
    regexSyntax: listed.regex_syntax,
    hints: listed.hints,
    spec: listed.spec,
  };
}
