// The editor for automata: a canvas, an inspector and a table, all showing one drawing.

import { type AutomatonShape, epsilon, type Exercise } from "../../shared/catalogue";
import { button, html, iconButton, setAvailable } from "../dom";
import type { AnswerView } from "../exercise/answer-view";
import { Player } from "../player";
import type { Sheet } from "../work/sheet";
import type { Actions } from "./actions";
import { Canvas, type Part, type Scene } from "./canvas";
import { Gestures, type Surface } from "./gestures";
import { Inspector, toggleSymbol } from "./inspector";
import { freeSpot, tidy } from "./layout";
import {
  addState,
  changeState,
  type Drawing,
  drawingOf,
  emptyDrawing,
  findState,
  nextId,
  removeState,
  setSymbols,
  setTargets,
} from "./model";
import { cleanName, nameProblem, stateNamed, targetNames } from "./names";
import { Table } from "./table";

function firstDrawing({ given }: Exercise, shape: AutomatonShape): Drawing {
  if (!shape.starts_from_given || !given) return emptyDrawing;
  const placed = tidy(drawingOf(given));
  const states = placed.states.map((state) => ({ ...state, accepting: false }));
  return { ...placed, states, moves: [] };
}

export class Editor implements AnswerView, Actions, Surface {
  readonly element: HTMLElement;
  readonly canvas: Canvas;
  private readonly stage = html("div", { class: "stage", tabindex: -1 });
  private readonly message = html("p", { class: "message", role: "status" });
  private readonly add = button("Add state", () => this.addByButton());
  private readonly undo = iconButton("undo", "Undo", () => this.sheet.undo());
  private readonly redo = iconButton("redo", "Redo", () => this.sheet.redo());
  private readonly inspector: Inspector;
  private readonly table: Table;
  private readonly player: Player;
  private readonly symbols: string[];
  private readonly namesAreSets: boolean;
  private readonly first: Drawing;
  private marks: Omit<Scene, "drawing"> = { selected: null, suspects: [], active: [] };

  constructor(
    private readonly sheet: Sheet,
    shape: AutomatonShape,
  ) {
    const { alphabet } = sheet.exercise;
    this.symbols = shape.epsilon_moves ? [...alphabet, epsilon] : alphabet;
    this.namesAreSets = shape.names === "sets_of_given";
    this.first = firstDrawing(sheet.exercise, shape);
    this.canvas = new Canvas(this.symbols);
    this.inspector = new Inspector(this, this.symbols);
    this.table = new Table(this, this.symbols);
    this.player = new Player(
      alphabet,
      () => this.drawing(),
      (active) => this.mark({ active }),
    );
    this.stage.append(this.canvas.element);
    this.element = html(
      "div",
      { class: "editor" },
      html("div", { class: "board" }, this.toolbar(), this.stage, this.inspector.element),
      this.player.element,
      this.message,
      html("div", { class: "scroll" }, this.table.element),
    );
    new Gestures(this);
    new ResizeObserver(() => requestAnimationFrame(() => this.canvas.fit())).observe(this.stage);
    this.element.addEventListener("keydown", (event) => this.onKey(event));
  }

  private toolbar(): HTMLElement {
    const arrange = button("Tidy", () => this.edit(tidy(this.drawing(), this.canvas.width)));
    const clear = button("Clear", () => this.edit(this.first), { class: "last" });
    return html("div", { class: "toolbar" }, this.add, arrange, this.undo, this.redo, clear);
  }

  drawing(): Drawing {
    return this.sheet.draft?.type === "drawing" ? this.sheet.draft : this.first;
  }

  scene(): Scene {
    return { drawing: this.drawing(), ...this.marks };
  }

  edit(drawing: Drawing): void {
    this.message.textContent = "";
    this.sheet.edit(drawing === this.first || !drawing.states.length ? null : drawing);
  }

  select(selected: Part | null): void {
    // Taking the focus first commits a name that is being typed.
    this.stage.focus({ preventScroll: true });
    this.mark({ selected });
  }

  remove(part: Part): void {
    const drawing = this.drawing();
    if (this.table.element.contains(document.activeElement)) this.add.focus();
    else this.select(null);
    this.edit(
      typeof part === "number" ? removeState(drawing, part) : setSymbols(drawing, part, []),
    );
  }

  rename(id: number, typed: string): void {
    const name = cleanName(typed, this.namesAreSets);
    const problem = nameProblem(this.drawing(), id, name);
    if (problem) this.message.textContent = problem;
    else this.edit(changeState(this.drawing(), id, { name }));
  }

  setCells(from: number, symbols: string[], typed: string): void {
    let drawing = this.drawing();
    const added: string[] = [];
    const ids = targetNames(drawing, typed, this.namesAreSets).map((name) => {
      const id = stateNamed(drawing, name)?.id ?? nextId(drawing);
      if (!findState(drawing, id)) {
        drawing = addState(drawing, freeSpot(drawing, this.canvas.width), name);
        added.push(name);
      }
      return id;
    });
    this.edit(symbols.reduce((edited, symbol) => setTargets(edited, from, symbol, ids), drawing));
    if (added.length) this.message.textContent = `Added a row for ${added.join(" and ")}.`;
  }

  show(): void {
    const { selected } = this.marks;
    const ids =
      selected === null
        ? []
        : typeof selected === "number"
          ? [selected]
          : [selected.from, selected.to];
    if (!ids.every((id) => findState(this.drawing(), id))) this.marks.selected = null;
    this.player.refresh();
    this.render();
  }

  point(suspects: Part[]): void {
    this.mark({ suspects });
  }

  play(word: string): void {
    this.marks.selected = null;
    this.stage.scrollIntoView({ block: "nearest" });
    this.player.play(word);
  }

  private mark(change: Partial<Editor["marks"]>): void {
    this.marks = { ...this.marks, ...change };
    this.render();
  }

  private render(): void {
    const scene = this.scene();
    this.canvas.draw(scene);
    this.canvas.fit();
    this.inspector.show(scene.drawing, scene.selected);
    this.table.show(scene);
    this.player.element.hidden = !scene.drawing.states.length;
    setAvailable(this.undo, this.sheet.canUndo);
    setAvailable(this.redo, this.sheet.canRedo);
  }

  private addByButton(): void {
    const drawing = this.drawing();
    this.edit(addState(drawing, freeSpot(drawing, this.canvas.width)));
    if (this.add.matches(":focus-visible")) this.table.focusName(nextId(drawing));
    else this.select(nextId(drawing));
  }

  private onKey(event: KeyboardEvent): void {
    const { target, key } = event;
    const isTyping = target instanceof HTMLInputElement && target.type === "text";
    if (event.ctrlKey || event.metaKey) {
      // Text that is not yet committed has the field's own undo.
      if (!/^[zy]$/i.test(key) || (isTyping && target.value !== target.defaultValue)) return;
      if (event.shiftKey || key === "y") this.sheet.redo();
      else this.sheet.undo();
      event.preventDefault();
    } else if (target === this.stage && this.onCanvasKey(key)) event.preventDefault();
  }

  private onCanvasKey(key: string): boolean {
    const { selected } = this.marks;
    if (selected === null) return false;
    if (key === "Escape") this.select(null);
    else if (key === "Delete" || key === "Backspace") this.remove(selected);
    else if (typeof selected === "object" && this.symbols.includes(key)) {
      this.edit(toggleSymbol(this.drawing(), selected, key));
    } else return false;
    return true;
  }
}
