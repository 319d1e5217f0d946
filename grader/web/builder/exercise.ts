// An exercise's statement. The page's script adds the part in which it is answered.

import { epsilon, type Machine } from "../shared/catalogue";
import { counted } from "../shared/text";
import { anchorOf, type Listed } from "./listing";
import { type Markup, markup, prose, sentence } from "./markup";
import { type Picture, pictureMarkup } from "./pictures";

function transitionTable({ alphabet, states, start, accept, transitions }: Machine): Markup {
  const hasEpsilon = transitions.some(([, symbol]) => symbol === epsilon);
  const symbols = hasEpsilon ? [...alphabet, epsilon] : alphabet;
  const targets = states.map((state) =>
    symbols.map((symbol) =>
      transitions.filter(([from, on]) => from === state && on === symbol).map(([, , to]) => to),
    ),
  );
  const asSets = hasEpsilon || targets.flat().some((cell) => cell.length > 1);
  const cellText = (cell: string[]) =>
    !cell.length ? "∅" : asSets ? `{${cell.join(", ")}}` : cell;
  const rows = states.map((state, index) => {
    const marks = `${state === start ? "→ " : ""}${accept.includes(state) ? "* " : ""}`;
    const cells = (targets[index] ?? []).map((cell) => markup`<td>${cellText(cell)}</td>`);
    return markup`<tr><th scope="row">${marks}${state}</th>${cells}</tr>`;
  });
  const head = symbols.map((symbol) => markup`<th scope="col"><code>${symbol}</code></th>`);
  return markup`<div class="scroll"><table class="given"><thead><tr><td></td>${head}</tr></thead><tbody>${rows}</tbody></table></div>`;
}

function givenMarkup({ given, shape }: Listed, picture: Picture | undefined): Markup | false {
  if (!given) return false;
  const table = transitionTable(given);
  if (!picture) return markup`<div class="figure"><div class="panel">${table}</div></div>`;
  // Running words on the diagram would answer the exercise's questions.
  return markup`<div class="figure">
<div class="panel">${pictureMarkup(picture, shape.type !== "questions")}</div>
<details><summary>As a table</summary>${table}</details>
</div>`;
}

/** `level` is that of its heading. */
export function exerciseMarkup(
  listed: Listed,
  number: string,
  level: 2 | 3,
  picture?: Picture,
): Markup {
  const { exercise, stars } = listed;
  const rating =
    stars > 0 &&
    markup`<span role="img" aria-label="Difficulty ${stars} of 5">${"★".repeat(stars)}</span>`;
  return markup`<section class="exercise" id="${anchorOf(listed)}" data-exercise="${exercise}">
<header>
<h${level}>${listed.title}</h${level}>
<span class="label">Exercise ${number}</span>${rating}<span>${exercise} · ${counted(listed.points, "point")}</span>
<span class="status" data-status-of="${exercise}"></span>
</header>
${prose(listed.prompt)}
${listed.rules.length > 0 && markup`<p class="rules">${sentence(listed.rules.join(" "))}</p>`}
${givenMarkup(listed, picture)}
<noscript><p class="notice">Answering here needs JavaScript.</p></noscript>
</section>`;
}
