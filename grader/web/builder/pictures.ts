// The book's SVG, made fit to stand inside a page.

import path from "node:path";

import type { Machine } from "../shared/catalogue";
import type { Listed } from "./listing";
import { Markup, markup } from "./markup";
import { projectFolder, run, webFolder } from "./programs";

export interface Picture {
  svg: string;
  /** The automaton that it shows, if it shows one. */
  machine: Machine | null;
}

/** The figures are drawn for 10-point text; the page's is larger. */
const pixelsPerPoint = 1.7;
/** On a narrow screen a figure scrolls rather than shrink further. */
const leastScale = 0.58;

/** The `given` automata that are small enough to draw, by exercise. */
export function drawGivens(exercises: Listed[]): Map<string, Picture> {
  const withGiven = exercises.filter(({ given }) => given);
  if (!withGiven.length) return new Map();
  const python = path.join(projectFolder, "chapters/book/python.sh");
  const machines = JSON.stringify(withGiven.map(({ given }) => given));
  const drawn = run(python, [path.join(webFolder, "builder/diagrams.py")], machines);
  const svgs = JSON.parse(drawn) as (string | null)[];
  return new Map(
    withGiven.flatMap(({ exercise, given }, index) => {
      const svg = svgs[index];
      return svg ? [[exercise, { svg, machine: given }]] : [];
    }),
  );
}

/** Without the run that a figure of the book picks out. */
export function unmarked(picture: Picture): Picture {
  return { ...picture, svg: picture.svg.replace(/ marked"[^>]*?(?= id=| stroke=)/g, '"') };
}

function describe({ states, start, accept, transitions }: Machine): string {
  const moves = transitions.map(([from, symbol, to]) => `${from} on ${symbol} to ${to}`);
  const summary = `State diagram with ${states.length} states. Start: ${start}. Accepting: ${accept.join(", ") || "none"}.`;
  return moves.length <= 24 ? `${summary} Moves: ${moves.join("; ")}.` : summary;
}

/** With `runnable`, the reader can step through words on it. */
export function pictureMarkup({ svg, machine }: Picture, runnable: boolean): Markup {
  // Print shrinks some diagrams to fit its page; their own units are in the viewBox.
  const points = (machine ? /viewBox="\S+ \S+ ([\d.]+)/ : /\swidth="([\d.]+)/).exec(svg)?.[1];
  const width = Number(points) * pixelsPerPoint;
  const size = `width:${width.toFixed()}px;min-width:${(width * leastScale).toFixed()}px`;
  // Ids must be unique in a page, and every figure has an "s0".
  const inline = svg
    .slice(svg.indexOf("<svg"))
    .replace("<svg", `<svg style="${size}"`)
    .replace(/<g [^>]*>/g, (tag) => tag.replace(/ id="(s\d+|e\d+-\d+)"/, ' data-part="$1"'));
  const data = runnable && machine !== null && markup` data-machine="${JSON.stringify(machine)}"`;
  const label = machine ? describe(machine) : "Illustration";
  return markup`<div class="picture${!machine && " illustration"}" role="img" aria-label="${label}"${data}>${new Markup(inline)}</div>`;
}
