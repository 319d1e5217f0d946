// The browser's storage. Each exercise has a key of its own, so tabs that work on different
// exercises never write over each other. docs/site.md describes the keys.

import type { Exercise } from "../../shared/catalogue";
import { type Draft, isDraft, isObject, parseJson } from "./draft";

const version = 1;

export interface Saved {
  draft: Draft | null;
  hintsShown: number;
  solved: boolean;
}

export const nothingSaved: Saved = { draft: null, hintsShown: 0, solved: false };

/** Work that had to make way for other work, kept until the student discards it. */
export interface KeptCopy {
  key: string;
  exercise: string;
  reason: string;
  text: string;
}

export function encodeSaved(saved: Saved): string {
  return JSON.stringify({ version, ...saved });
}

export function decodeSaved(text: string, exercise: Exercise): Saved | "newer" | "damaged" {
  const value = parseJson(text);
  if (!isObject(value) || typeof value.version !== "number") return "damaged";
  if (value.version > version) return "newer";
  const { draft, hintsShown, solved } = value;
  if (draft !== null && !isDraft(draft, exercise.shape)) return "damaged";
  return { draft, hintsShown: Number(hintsShown) || 0, solved: solved === true };
}

/** Storage can be forbidden or full. Then reads give null and writes give false. */
export function readStored(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

export function writeStored(key: string, text: string | null): boolean {
  try {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

export function storageWorks(): boolean {
  return writeStored("deltahat/probe", "1") && writeStored("deltahat/probe", null);
}

/**
 * Whether another page is known to use the same storage as this one. Some browsers give each local
 * file its own.
 */
export function storageIsShared(): boolean {
  const key = "deltahat/first-page";
  const first = readStored(key) ?? location.pathname;
  const isShared = location.protocol !== "file:" || first !== location.pathname;
  writeStored(key, isShared ? "shared" : first);
  return isShared;
}

function keysUnder(prefix: string): string[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(prefix))
      .sort();
  } catch {
    return [];
  }
}

export class Store {
  /** Copies that storage refused, which last until the page is closed. */
  private unstored: KeptCopy[] = [];

  constructor(private readonly site: string) {}

  private key(...parts: string[]): string {
    return ["deltahat", this.site, ...parts].map(encodeURIComponent).join("/");
  }

  answerKey(exercise: Exercise): string {
    return this.key("answer", exercise.id, exercise.fingerprint);
  }

  /** An answer to an exercise of the same name that set a different task. */
  answerToOtherVersion(exercise: Exercise): Draft | null {
    for (const key of keysUnder(this.key("answer", exercise.id, ""))) {
      const saved = decodeSaved(readStored(key) ?? "", exercise);
      if (key !== this.answerKey(exercise) && typeof saved === "object" && saved.draft)
        return saved.draft;
    }
    return null;
  }

  /** False if the copy will not outlive the page. */
  keep(exercise: Exercise, reason: string, text: string): boolean {
    const isSame = (copy: KeptCopy) => copy.exercise === exercise.id && copy.text === text;
    if (this.storedCopies().some(isSame)) return true;
    const key = this.key("kept", `${Date.now()}-${Math.random().toString(36).slice(2)}`);
    const copy = { exercise: exercise.id, reason, text };
    const isStored = writeStored(key, JSON.stringify({ version, ...copy }));
    this.unstored = this.unstored.filter((other) => !isSame(other));
    if (!isStored) this.unstored.push({ key, ...copy });
    return isStored;
  }

  discard(key: string): void {
    writeStored(key, null);
    this.unstored = this.unstored.filter((copy) => copy.key !== key);
  }

  keptCopies(): KeptCopy[] {
    return [...this.storedCopies(), ...this.unstored];
  }

  private storedCopies(): KeptCopy[] {
    return keysUnder(this.key("kept", "")).flatMap((key) => {
      const copy = parseJson(readStored(key) ?? "");
      if (!isObject(copy)) return [];
      return {
        key,
        exercise: String(copy.exercise),
        reason: String(copy.reason),
        text: String(copy.text),
      };
    });
  }
}
