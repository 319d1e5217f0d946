// What the builder tells the page about a site's exercises.

/** An automaton as the program's JSON has it. */
export interface Machine {
  alphabet: string[];
  states: string[];
  start: string;
  accept: string[];
  transitions: [from: string, symbol: string, to: string][];
}

export interface AutomatonShape {
  type: "automaton";
  epsilon_moves: boolean;
  names: "free" | "sets_of_given" | "given";
  starts_from_given: boolean;
}

export interface WordList {
  key: string;
  title: string;
  count: number;
  single: boolean;
}

export interface Question {
  text: string;
  yes_or_no: boolean;
}

/** What an answer is made of. The page goes by this, and knows no kind of exercise. */
export type Shape =
  | AutomatonShape
  | { type: "expression" }
  | { type: "words"; lists: WordList[] }
  | { type: "questions"; questions: Question[] }
  | { type: "invariants" };

export interface Exercise {
  id: string;
  title: string;
  shape: Shape;
  /** The address of the exercise within the site. */
  href: string;
  /** Changes when the task does, but not when only its wording does. */
  fingerprint: string;
  alphabet: string[];
  given: Machine | null;
  regexSyntax: string;
  hints: string[];
  /** The text of the spec, for the judge. */
  spec: string;
}

export interface Catalogue {
  /** Keeps the saved work of different sites apart. */
  id: string;
  title: string;
  pageCount: number;
  exercises: Exercise[];
}

export const epsilon = "ε";
