// The working part of an exercise: the answer, the Check button, the verdict and the hints.

import type { Finding, Judgement } from "../../shared/protocol";
import { messageOf } from "../../shared/text";
import { button, html, setChildren } from "../dom";
import { Editor } from "../drawing/editor";
import { ask } from "../engine";
import { invariantsForm } from "../forms/invariants";
import { questionsForm } from "../forms/questions";
import { regexForm } from "../forms/regex";
import { wordsForm } from "../forms/words";
import { answerFile, answerLines, answerText } from "../work/answer-file";
import { filePicker, uploadReport } from "../work/dialog";
import type { Sheet } from "../work/sheet";
import { loadFiles } from "../work/upload";
import type { AnswerView } from "./answer-view";
import { feedbackElement } from "./feedback";
import { Hints } from "./hints";

function viewFor(sheet: Sheet): AnswerView {
  const { shape } = sheet.exercise;
  switch (shape.type) {
    case "automaton":
      return new Editor(sheet, shape);
    case "expression":
      return regexForm(sheet);
    case "words":
      return wordsForm(sheet, shape.lists);
    case "questions":
      return questionsForm(sheet, shape.questions);
    case "invariants":
      return invariantsForm(sheet);
  }
}

export class Panel {
  private readonly view: AnswerView;
  private readonly hints: Hints;
  private readonly notice = html("div", { role: "alert" });
  private readonly result = html("div", { class: "result", role: "status" });
  /** The answer that `result` is about. */
  private judged: string | null = null;

  constructor(
    section: HTMLElement,
    private readonly sheet: Sheet,
    private readonly allSheets: Sheet[],
  ) {
    this.view = viewFor(sheet);
    this.hints = new Hints(sheet);
    const commitAndCheck = () => {
      // Leaving a cell of the table commits it.
      check.focus({ preventScroll: true });
      void this.check();
    };
    const check = button("Check", commitAndCheck, { class: "primary", title: "Ctrl+Enter" });
    // A cell committed on the press may add a row, and move the button from under the click.
    check.addEventListener("mousedown", (event) => event.preventDefault());
    const picker = filePicker("Open a file…", (files) => void this.load(files));
    picker.className = "last";
    const actions = html("div", { class: "actions" }, check, this.hints.button, picker);
    section.append(
      html(
        "div",
        { class: "work" },
        this.notice,
        this.view.element,
        actions,
        this.result,
        this.hints.list,
      ),
    );
    section.addEventListener("keydown", (event) => {
      const inForm = event.target instanceof HTMLInputElement && event.target.closest(".form");
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey || inForm)) return;
      event.preventDefault();
      if (inForm) void this.check();
      else commitAndCheck();
    });
    sheet.onChange(() => this.show());
    this.show();
  }

  async load(files: File[]): Promise<void> {
    const uploads = await loadFiles(files, this.allSheets, this.sheet);
    this.judged = null;
    this.result.classList.remove("stale");
    setChildren(this.result, uploadReport(uploads));
    this.result.scrollIntoView({ block: "nearest" });
  }

  private show(): void {
    this.view.show();
    this.hints.show();
    this.showNotice();
    if (this.judged === null || this.judged === answerText(this.sheet.exercise, this.sheet.draft))
      return;
    this.judged = null;
    this.result.classList.add("stale");
    this.view.point?.([]);
    this.hints.offer([]);
  }

  private showNotice(): void {
    const { notice, draft, exercise, store } = this.sheet;
    const other = draft || notice ? null : store.answerToOtherVersion(exercise);
    if (other) {
      const use = button("Use it", () => this.sheet.edit(other));
      setChildren(
        this.notice,
        html(
          "p",
          { class: "notice" },
          "You have an answer to another version of this exercise. ",
          use,
        ),
      );
    } else if (this.notice.textContent !== notice) {
      setChildren(this.notice, notice ? html("p", { class: "notice" }, notice) : null);
    }
  }

  private async check(): Promise<void> {
    const { exercise, draft } = this.sheet;
    const bytes = new TextEncoder().encode(answerFile(exercise, draft));
    this.result.setAttribute("aria-busy", "true");
    try {
      const request = {
        exercise: exercise.id,
        spec: exercise.spec,
        name: `${exercise.id}.yaml`,
        bytes,
      };
      const judgement = await ask("check", request);
      // An answer that changed meanwhile has not been judged.
      if (answerText(exercise, draft) === answerText(exercise, this.sheet.draft))
        this.showVerdict(judgement);
    } catch (error) {
      this.result.classList.remove("stale");
      setChildren(this.result, html("p", { class: "notice" }, messageOf(error)));
    }
    this.result.removeAttribute("aria-busy");
  }

  private showVerdict({ verdict, repair }: Judgement): void {
    const { exercise, draft } = this.sheet;
    const lines = answerLines(exercise, draft);
    const partOf = ({ line, pointer }: Finding) =>
      pointer && line ? lines[line - 1]?.part : undefined;
    const isMarked = (remark: Finding) => partOf(remark) !== undefined;
    const findings = verdict.findings.map((finding) => {
      const title = verdict.status === "invalid" && lines[(finding.line ?? 0) - 1]?.title;
      return {
        ...finding,
        message: (title ? `${title}: ` : "") + (finding.on_page ?? finding.message),
      };
    });
    const expression = draft?.type === "regex" ? draft.text : "";
    const play = this.view.play?.bind(this.view);
    this.judged = answerText(exercise, draft);
    this.result.classList.remove("stale");
    setChildren(this.result, feedbackElement({ ...verdict, findings }, isMarked, expression, play));
    this.result.scrollIntoView({ block: "nearest" });
    this.view.point?.(verdict.findings.flatMap((remark) => partOf(remark) ?? []));
    this.hints.offer(repair);
    this.sheet.record({ solved: verdict.status === "correct" });
  }
}
