// The calls that the page makes to the C++ in wasm/entry.cpp, and their replies.

import type { Machine } from "./catalogue";

export interface Finding {
  code: string;
  severity: "error" | "warning" | "note";
  message: string;
  /** The message in terms of the page's controls, where it differs. */
  on_page?: string;
  line: number | null;
  pointer?: string;
  detail?: string[];
  /** Those that the page uses: the part of an expression to look at, in code points. */
  facts?: { offset?: number; length?: number };
}

/** What `deltahat check --json` prints. */
export interface Verdict {
  status: "correct" | "wrong" | "invalid" | "undecided" | "missing";
  score: number;
  points: number;
  credit_reason: string | null;
  wrongly_accepted: string | null;
  wrongly_rejected: string | null;
  findings: Finding[];
}

export interface Judgement {
  verdict: Verdict;
  /** The edits of the smallest repair, in words. */
  repair: string[];
}

/** An automaton whose states are numbers, so that their names cannot matter. */
export interface Graph {
  alphabet: string[];
  accepting: boolean[];
  start: number;
  moves: [from: number, symbol: string, to: number][];
}

export interface Step {
  states: number[];
  /** The arrows that were followed to get here. */
  arrows: [from: number, to: number][];
}

export interface Run {
  symbols: string[];
  /** The symbols of the word that the alphabet lacks. */
  foreign: string[];
  /** Before each symbol and after the last. */
  steps: Step[];
  accepted: boolean;
}

/** A word, a set of states, or a question left open. */
export type Value = string | string[] | null;

export type Content =
  | { type: "other" }
  | { type: "machine"; machine: Machine; positions: ([x: number, y: number] | null)[] }
  | { type: "regex"; text: string; syntax: string }
  | { type: "values"; lists: Record<string, Value[]> }
  | {
      type: "invariants";
      claims: { state: string; conditions: { phrase: string; blanks: string[] }[] }[];
    };

interface FileRequest {
  exercise: string;
  spec: string;
  name: string;
  bytes: Uint8Array;
}

export interface Calls {
  check: { request: FileRequest; reply: Judgement };
  read: { request: FileRequest; reply: { content: Content; findings: Finding[] } };
  identify: {
    request: { name: string; bytes: Uint8Array };
    reply: { exercise: string; several: string[] };
  };
  run: { request: { graph: Graph; word: string }; reply: Run };
}

export type Call = keyof Calls;

export interface Letter {
  id: number;
  call: Call;
  request: Calls[Call]["request"];
}

/** `error` is the file's fault. After a `crash` the worker must not be used again. */
export type Outcome = { reply: unknown } | { error: string } | { crash: string };

export type Reply = { id: number } & Outcome;
