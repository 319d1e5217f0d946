import assert from "node:assert/strict";

import { browserTest, siteOfSpec, writeFile } from "./harness";
import { addressOf } from "./site";
import { Card, drop } from "./student";

const binary = "alphabet: [0, 1]\n";
const endsIn1 = `${binary}language: {ends_with: "1"}\n`;
const given = "given: {start: A, accept: [B], transitions: {A: {0: A, 1: B}, B: {0: A, 1: B}}}\n";

/** `fill` enters a right answer, which must be there still after a reload. */
function formTest(name: string, spec: string, fill: (card: Card) => Promise<void>): void {
  browserTest(name, async (page) => {
    await page.goto(addressOf(siteOfSpec(spec)));
    const card = new Card(page, "q");
    assert.match(await card.check(), /^No answer yet/);
    await fill(card);
    await page.reload();
    assert.match(await card.check(), /^Correct/);
  });
}

formTest(
  "words, the empty one among them",
  `kind: words\naccepted: 1\nrejected: 2\n${endsIn1}`,
  async (card) => {
    await card.field("Accepted: in the language").fill("0 1");
    assert.match(await card.check(), /without spaces, and only one in each box\.$/);
    await card.field("Accepted: in the language").fill(" 01 ");
    assert.match(await card.check(), /2 different words listed as rejected,/);
    await card.field("Rejected: not in the language, word 1").fill("10");
    await card.field("Rejected: not in the language, word 2").click();
    await card.button("Type ε").click();
  },
);

formTest(
  "a word that refutes",
  `kind: refute\n${binary}${given}language: {contains: "1"}\n`,
  async (card) => {
    await card.field("A word that it gets wrong").fill("1");
    await card.page.keyboard.press("Enter");
    assert.match(await card.verdict(), /^Not yet/);
    await card.page.keyboard.type("0");
  },
);

formTest(
  "questions, answered in any order",
  `kind: compute\n${given}questions: [{delta_hat: {from: A, word: "01"}}, {accepts: "10"}]\n`,
  async (card) => {
    await card.button("no").click();
    assert.match(await card.check(), /Question 1 .* no answer yet/);
    await drop(card.section, writeFile("q.yaml", "answers:\n  1. {A, B}\n  2. no\n"));
    assert.match(await card.check(), /is not \{A, B\}/);
    await drop(card.section, writeFile("q.yaml", "answers:\n  - {A, B}\n  - {A}\n"));
    const chosen = await card.section.locator('[aria-pressed="true"]').allInnerTexts();
    assert.deepEqual(chosen, ["A", "B", "{A}"]);
    await card.button("A").click();
    await card.button("no").click();
  },
);

formTest("a regular expression", `kind: regex\n${endsIn1}`, async (card) => {
  await card.field("Regular expression").fill("(0*1)+");
  const verdict = await card.check();
  assert.match(verdict, /right in POSIX syntax/);
  assert.doesNotMatch(verdict, /regex_syntax/);
  await card.field("Regular expression").fill("(0 + 1)(1 + ∅)");
  assert.match(await card.check(), /One change is enough/);
  assert.equal(await card.section.locator(".verdict mark").innerText(), "(0 + 1)");
  await card.field("Regular expression").fill("(0 + 1)*1");
});

formTest("invariants from phrases", `kind: invariant\n${endsIn1}${given}`, async (card) => {
  await card.field("A, condition 1: word").fill("1");
  await card.field("A, condition 1").selectOption({ label: "has exactly" });
  assert.equal(await card.field("A, condition 1: n").inputValue(), "");
  assert.match(await card.check(), /The invariant of A: /);
  await card.field("A, condition 1").selectOption({ label: "does not end with" });
  await card.field("B, condition 1: word").fill("1");
  assert.match(await card.check(), /^Not yet/);
  await card.button("and…").last().click();
  await card.field("B, condition 2").selectOption({ label: "matches" });
  await card.field("B, condition 2: regular expression").fill("(0+1)*1");
});

formTest(
  "`else` fills the rest of a row",
  "kind: dfa\nalphabet: [a, b, c, d, e]\nlanguage: {ends_with: c}\n",
  async (card) => {
    await card.button("Add state").click();
    for (const state of ["q0", "q1"]) {
      await card.type(`From ${state} on c`, "q1");
      await card.type(`From ${state} on every other symbol`, "q0");
    }
    await card.field("q1 is accepting").check();
  },
);
