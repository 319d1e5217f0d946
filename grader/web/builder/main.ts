// Writes a site. make-site.sh builds the WebAssembly first, and has the usage.

import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";

import { fileName, messageOf } from "../shared/text";
import { assetFiles } from "./assets";
import { bookPages } from "./book";
import { documentText, type Page } from "./frame";
import { assignmentPage, workbookFront } from "./front";
import { catalogueEntry, type Listing, listExercises } from "./listing";
import { projectFolder, run } from "./programs";

function workbookPages(build: string, listing: Listing, bookOptions: string[]): Page[] {
  const woven = path.join(build, "web/book");
  const weave = ["--edition", "student", "--weave-only", "-o", woven, ...bookOptions];
  run(path.join(projectFolder, "chapters/book/make-book.sh"), [build, ...weave]);
  const pages = bookPages(path.join(woven, "student"), listing.exercises);
  return [workbookFront(listing.title, pages), ...pages];
}

/** Only a folder that is empty or holds an earlier site is written to. */
function checkOutput(folder: string): void {
  if (!fs.existsSync(folder) || fs.existsSync(path.join(folder, "assets/catalogue.js"))) return;
  if (fs.readdirSync(folder).length)
    throw new Error(`${folder} holds other files. Name a new folder with -o.`);
}

/** An earlier site may have had other pages. Files that somebody else put there stay. */
function removeOldPages(folder: string): void {
  for (const name of fs.readdirSync(folder).filter((file) => file.endsWith(".html"))) {
    const file = path.join(folder, name);
    if (fs.readFileSync(file, "utf8").includes('src="assets/catalogue.js"')) fs.rmSync(file);
  }
}

function writeSite(folder: string, build: string, title: string, id: string, pages: Page[]): void {
  const exercises = pages.flatMap((page) =>
    page.exercises.map((listed) => catalogueEntry(listed, page.file)),
  );
  const catalogue = { id, title, pageCount: pages.length, exercises };
  const assets = assetFiles(catalogue, path.join(build, "web/wasm/grader.js"));
  fs.mkdirSync(path.join(folder, "assets"), { recursive: true });
  removeOldPages(folder);
  for (const [name, content] of Object.entries(assets))
    fs.writeFileSync(path.join(folder, "assets", name), content);
  for (const page of pages)
    fs.writeFileSync(path.join(folder, page.file), documentText(title, pages, page));
}

function main(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      output: { type: "string", short: "o" },
      id: { type: "string" },
      chapters: { type: "string" },
      draft: { type: "boolean" },
    },
  });
  const [build = "", assignment, extra] = positionals.map((name) => path.resolve(name));
  if (extra) throw new Error("Name one spec, assignment file or folder.");
  const listing = listExercises(
    path.join(build, "deltahat"),
    assignment ?? path.join(projectFolder, "exercises"),
  );
  const name = assignment ? `site-${fileName(listing.title).toLowerCase()}` : "site";
  const folder = path.resolve(values.output ?? path.join(build, name));
  checkOutput(folder);
  const bookOptions = [
    ...(values.chapters ? ["--chapters", values.chapters] : []),
    ...(values.draft ? ["--draft"] : []),
  ];
  const pages = assignment ? [assignmentPage(listing)] : workbookPages(build, listing, bookOptions);
  writeSite(
    folder,
    build,
    listing.title,
    values.id ?? (assignment ? listing.title : "workbook"),
    pages,
  );
  console.log(`The site is at ${path.join(folder, "index.html")}`);
}

try {
  main();
} catch (error) {
  console.error(`site: ${messageOf(error)}`);
  process.exitCode = 1;
}
