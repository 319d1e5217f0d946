// What release 1's site stored must open in this one. The README beside the data has the promises.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";

import { strFromU8, unzipSync } from "fflate";
import type { Page } from "playwright-core";
import { parse, parseDocument } from "yaml";

import { projectFolder } from "../builder/programs";
import { browserTest } from "./harness";
import {
  addressOf,
  buildSite,
  catalogueOf,
  grade,
  modelAnswers,
  scratch,
  workbook,
  workbookSpecs,
} from "./site";
import { Card, download, drop } from "./student";

/** Release 1's shapes, which stay as they are when the page's own types change. */
interface Saved {
  draft: {
    states?: { name: string }[];
    text?: string;
    lists?: Record<string, (string | string[])[]>;
    claims?: { conditions: { blanks: string[] }[] }[];
  };
  hintsShown: number;
  solved: boolean;
}

const release = path.join(projectFolder, "grader/tests/release/1");
const oldDownload = path.join(release, "site-download.zip");
const storage = Object.entries(
  JSON.parse(fs.readFileSync(path.join(release, "browser-storage.json"), "utf8")) as object,
) as [string, string][];
const answers = new Map(
  storage.flatMap(([key, text]) => {
    const id = /\/answer\/(.*)\//.exec(key)?.[1];
    return id ? [[id, JSON.parse(text) as Saved] as const] : [];
  }),
);

function answersIn(zip: string): Record<string, unknown> {
  const files = Object.entries(unzipSync(fs.readFileSync(zip)));
  return Object.fromEntries(
    files.map(([name, bytes]) => [path.basename(name), parse(strFromU8(bytes))]),
  );
}

function shownIn(card: Card): Promise<string[]> {
  return card.section
    .locator(".form")
    .locator("input, [aria-pressed=true]")
    .evaluateAll((all) =>
      all.map((each) => (each instanceof HTMLInputElement ? each.value : each.textContent)),
    );
}

/** Sees each answer on its page, and then every move of it in a new download, which is returned. */
async function expectAnswers(
  page: Page,
  site: string,
  expectMore?: (card: Card, saved: Saved) => Promise<void>,
): Promise<string> {
  assert.equal(answers.size, 15);
  const { exercises } = catalogueOf(site);
  for (const [id, saved] of answers) {
    await page.goto(addressOf(site, exercises.find((exercise) => exercise.id === id)?.href));
    const card = new Card(page, id);
    const { states, text, lists = {}, claims = [] } = saved.draft;
    const blanks = claims.flatMap(({ conditions }) => conditions.flatMap((each) => each.blanks));
    const typed = [text ?? [], ...Object.values(lists).flat(), blanks].flat();
    const shown = await (states ? card.stateNames() : shownIn(card));
    assert.deepEqual({ [id]: shown }, { [id]: states?.map(({ name }) => name) ?? typed });
    await expectMore?.(card, saved);
  }
  await page.locator("#work").click();
  const zip = await download(page.locator("dialog").getByText("Download answers"));
  assert.deepEqual(answersIn(zip), answersIn(oldDownload));
  return zip;
}

async function expectStorageOpens(page: Page, site: string): Promise<void> {
  await page.goto(addressOf(site));
  await page.evaluate((items) => {
    for (const [key, text] of items) localStorage.setItem(key, text);
  }, storage);
  await page.reload();
  await expectAnswers(page, site, async ({ section }, { solved, hintsShown }) => {
    assert.equal(
      await section.locator("[data-status-of]").textContent(),
      solved ? "Solved" : "Started",
    );
    assert.equal(await section.locator(".hints p").count(), hintsShown);
  });
  assert.equal(await page.getByLabel("Your name").inputValue(), "Sam Student");
}

/** The answered exercises with all their prose replaced, stored under the workbook's name. */
function rewordedSite(): string {
  const folder = scratch();
  for (const { id, spec } of modelAnswers().filter((model) => answers.has(model.id))) {
    const document = parseDocument(fs.readFileSync(spec, "utf8"));
    document.set("title", `Another title for ${id}`);
    document.set("prompt", "The same task in other words.\nlanguage: this line is only prose.");
    document.set("hints", ["One.", "Two.", "Three.", "Four."]);
    fs.writeFileSync(path.join(folder, `${id}.yaml`), document.toString());
  }
  const assignment = { title: catalogueOf(workbook).id, exercises: [...answers.keys()] };
  fs.writeFileSync(path.join(folder, "assignment.yaml"), JSON.stringify(assignment));
  return buildSite(folder);
}

browserTest("release 1's storage shows its 15 answers", (page) =>
  expectStorageOpens(page, workbook),
);

browserTest("release 1's storage shows them after their exercises are reworded", async (page) => {
  await expectStorageOpens(page, rewordedSite());
  assert.equal(await page.locator("[data-exercise]").getByText("Another title for").count(), 15);
});

browserTest("release 1's download loads, and still grades as 12 correct", async (page) => {
  await page.goto(addressOf(workbook));
  await drop(page.locator("h1"), oldDownload);
  assert.deepEqual(await page.locator(".refused").allInnerTexts(), []);
  const { statuses } = grade(workbookSpecs, await expectAnswers(page, workbook));
  assert.equal(Object.values(statuses).filter((status) => status === "correct").length, 12);
});
