// Lists of words.

import { epsilon, type WordList } from "../../shared/catalogue";
import type { Value } from "../../shared/protocol";
import { html } from "../dom";
import type { AnswerView } from "../exercise/answer-view";
import type { Sheet } from "../work/sheet";
import { advice, form, liveInput, symbolKeys } from "./form";

function listFields({ title }: WordList, words: Value[], changed: () => void): HTMLElement {
  const inputs = words.map((word, index) =>
    liveInput(
      words.length > 1 ? `${title}, word ${index + 1}` : title,
      String(word ?? ""),
      (typed) => {
        words[index] = typed.trim() ? typed : null;
        changed();
      },
    ),
  );
  return html(
    "fieldset",
    {},
    html("legend", {}, title),
    html("div", { class: "fields" }, ...inputs),
  );
}

export function wordsForm(sheet: Sheet, wanted: WordList[]): AnswerView {
  return form(sheet, (save) => {
    const saved = sheet.draft?.type === "values" ? sheet.draft.lists : {};
    const lists: Record<string, Value[]> = {};
    const changed = () => {
      save(
        Object.values(lists)
          .flat()
          .some((word) => word !== null)
          ? { type: "values", lists }
          : null,
      );
    };
    const scope = html("div");
    for (const list of wanted) {
      const words = saved[list.key] ?? [];
      const length = Math.max(list.count, words.length);
      if (!length) continue;
      const padded = Array.from({ length }, (_, index) => words[index] ?? null);
      lists[list.key] = padded;
      scope.append(listFields(list, padded, changed));
    }
    const spaces = sheet.exercise.alphabet.some((symbol) => Array.from(symbol).length > 1);
    return [
      scope,
      advice(
        spaces && "Put spaces between symbols. ",
        "The empty word is ",
        ...symbolKeys(scope, [epsilon]),
      ),
    ];
  });
}
