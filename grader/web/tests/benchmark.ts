// How long a student waits: for a chapter to open, and for a verdict.

import type { Browser, Locator } from "playwright-core";

import { addressOf, catalogueOf, launchChromium, modelAnswers, workbook } from "./site";
import { Card, drop } from "./student";

type Timings = [name: string, milliseconds: number][];

function report(title: string, timings: Timings): void {
  const sorted = [...timings].sort(([, a], [, b]) => a - b);
  const at = (share: number) =>
    sorted[Math.floor(share * (sorted.length - 1))]?.[1].toFixed() ?? "";
  console.log(
    `| ${title} | ${sorted.length} | ${at(0.5)} ms | ${at(0.95)} ms | ${at(1)} ms (${sorted.at(-1)?.[0] ?? ""}) |`,
  );
}

/** In a new profile, from the start of navigation to the first frame after the load event. */
async function timeOpening(browser: Browser, file: string): Promise<number> {
  const page = await browser.newPage();
  await page.addInitScript(() => {
    const mark = () => (document.body.dataset.opened = String(performance.now()));
    addEventListener("load", () => requestAnimationFrame(() => setTimeout(mark)));
  });
  await page.goto(addressOf(workbook, file));
  const opened = Number(await page.locator("body[data-opened]").getAttribute("data-opened"));
  await page.close();
  return opened;
}

/** From the click on Check until the verdict is in the page. */
function timeCheck(section: Locator): Promise<number> {
  return section.evaluate((element) => {
    const start = performance.now();
    element.querySelector<HTMLElement>(".primary")?.click();
    return new Promise<number>((resolve) => {
      const result = element.querySelector(".result") ?? element;
      new MutationObserver(() => resolve(performance.now() - start)).observe(result, {
        childList: true,
      });
    });
  });
}

async function main(): Promise<void> {
  const browser = await launchChromium();
  const { exercises } = catalogueOf(workbook);
  const answers = new Map(modelAnswers().map(({ id, file }) => [id, file]));
  const files = new Set(exercises.map(({ href }) => href.replace(/#.*/, "")));
  const [opening, right, wrong, far]: [Timings, Timings, Timings, Timings] = [[], [], [], []];
  for (const file of files) {
    const times: number[] = [];
    while (times.length < 3) times.push(await timeOpening(browser, file));
    opening.push([file, times.sort((a, b) => a - b)[1] ?? NaN]);
  }

  const page = await browser.newPage();
  await page.goto(addressOf(workbook));
  await drop(page.locator("h1"), ...answers.values());
  for (const file of files) {
    await page.goto(addressOf(workbook, file));
    await page.waitForTimeout(2000);
    for (const { id } of exercises.filter(({ href }) => href.startsWith(file))) {
      const { section } = new Card(page, id);
      right.push([id, await timeCheck(section)]);
      const expression = section.getByRole("textbox", { name: "Regular expression", exact: true });
      if (await expression.count()) {
        // Three copies in a row are too far from right to repair, so the whole budget is spent.
        const model = await expression.inputValue();
        await expression.fill(`(${model})(${model})(${model})`);
        far.push([id, await timeCheck(section)]);
      }
      const lastAccepting = section.getByRole("checkbox").last();
      if (!(await lastAccepting.count())) continue;
      await lastAccepting.click();
      wrong.push([id, await timeCheck(section)]);
    }
  }
  console.log(
    `Chromium ${browser.version()}\n\n| | Cases | Median | 95th percentile | Slowest |\n|---|---|---|---|---|`,
  );
  report("Opening a chapter", opening);
  report("Checking a model answer", right);
  report("Checking an automaton with one slip", wrong);
  report("Checking an expression written three times", far);
  await browser.close();
}

void main();
