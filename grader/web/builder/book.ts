// The student's edition, as chapters/book weaves it for the PDF too, cut into a page for each chapter.

import fs from "node:fs";
import path from "node:path";

import type { Machine } from "../shared/catalogue";
import { indexPage } from "./book-index";
import { exerciseMarkup } from "./exercise";
import type { Page } from "./frame";
import { anchorOf, type Listed } from "./listing";
import {
  attributesOf,
  div,
  type Document,
  type Element,
  elementsIn,
  headingLevel,
  partsOf,
  rawBlock,
  rewrite,
  targetOf,
  toHtml,
  toText,
} from "./pandoc";
import { drawGivens, type Picture, pictureMarkup, unmarked } from "./pictures";

export interface Chapter {
  file: string;
  heading: Element;
  blocks: Element[];
}

/** The contents link to every section, so each needs an id. */
function nameSections(blocks: Element[]): void {
  blocks.filter(headingLevel).forEach((heading, index) => {
    const attributes = partsOf(heading)[1] as [id: string];
    attributes[0] ||= `section-${index}`;
  });
}

function splitChapters(blocks: Element[]): Chapter[] {
  const chapters: Chapter[] = [];
  for (const block of blocks) {
    if (headingLevel(block) === 1) {
      const { id, values } = attributesOf(block);
      chapters.push({
        file: `${(values.name ?? id).replaceAll("_", "-")}.html`,
        heading: block,
        blocks: [],
      });
    }
    chapters.at(-1)?.blocks.push(block);
  }
  return chapters;
}

function numberedHeading(heading: Element): Element | undefined {
  const { number } = attributesOf(heading).values;
  if (!number) return undefined;
  const [level, attributes, inlines] = partsOf(heading) as [number, unknown, Element[]];
  const label = {
    t: "Span",
    c: [["", ["number"], []], [{ t: "Str", c: level === 1 ? `Chapter ${number}` : number }]],
  };
  return { t: "Header", c: [level, attributes, [label, { t: "Space" }, ...inlines]] };
}

/** Pandoc cannot always read \bigl and its kin. MathML sizes brackets by itself. */
function withoutSizes(math: Element): Element {
  const [display, tex] = partsOf(math) as [unknown, string];
  return { t: "Math", c: [display, tex.replace(/\\[Bb]igg?[lrm]?(?![A-Za-z])/g, "")] };
}

class Book {
  private readonly document: Document;
  private readonly chapters: Chapter[];
  private readonly byId = new Map<string, { file: string; element: Element }>();
  private readonly givens: Map<string, Picture>;

  constructor(
    private readonly folder: string,
    private readonly exercises: Listed[],
  ) {
    this.document = JSON.parse(this.read("book.json")) as Document;
    nameSections(this.document.blocks);
    this.chapters = splitChapters(this.document.blocks);
    for (const { file, blocks } of this.chapters) {
      for (const element of elementsIn(blocks))
        this.byId.set(attributesOf(element).id, { file, element });
    }
    this.givens = drawGivens(exercises);
  }

  pages(): Page[] {
    return [...this.chapters.map((chapter) => this.page(chapter)), indexPage(this.chapters)];
  }

  private read(file: string): string {
    return fs.readFileSync(path.join(this.folder, file), "utf8");
  }

  private page({ file, heading, blocks }: Chapter): Page {
    const sections = blocks.filter((block) => headingLevel(block) === 2);
    const titles = toText(
      this.document,
      [heading, ...sections].map((header) => partsOf(header)[2]),
    );
    return {
      file,
      number: attributesOf(heading).values.number ?? "",
      title: titles[0] ?? "",
      sections: sections.map((section, i) => ({
        id: attributesOf(section).id,
        title: titles[i + 1] ?? "",
      })),
      exercises: elementsIn(blocks).flatMap((element) => this.exerciseOf(element) ?? []),
      body: toHtml(this.document, this.forWeb(blocks)),
    };
  }

  private exerciseOf(element: Element): Listed | undefined {
    const { exercise } = attributesOf(element).values;
    return this.exercises.find((listed) => listed.exercise === exercise);
  }

  private forWeb(tree: unknown): unknown {
    return rewrite(tree, (element) => {
      const listed = this.exerciseOf(element);
      if (listed) return this.exercise(listed, element);
      if (element.t === "Header") return numberedHeading(element);
      if (element.t === "Math") return withoutSizes(element);
      if (element.t === "Link") return this.link(element);
      if (element.t === "Table") return div("scroll", [{ ...element, c: this.forWeb(element.c) }]);
      const [only, ...others] = element.t === "Para" ? (partsOf(element) as Element[]) : [];
      if (only?.t === "Image" && !others.length)
        return rawBlock(pictureMarkup(this.picture(only), true));
      return undefined;
    });
  }

  private picture(image: Element): Picture {
    const { machine } = attributesOf(image).values;
    return {
      svg: this.read(targetOf(image)),
      machine: machine ? (JSON.parse(this.read(machine)) as Machine) : null,
    };
  }

  /** Where print refers back to a figure for the given automaton, the page shows it again. */
  private exercise(listed: Listed, printed: Element): Element {
    const figure = elementsIn(printed)
      .filter((element) => element.t === "Link")
      .map((link) => this.byId.get(targetOf(link).slice(1))?.element);
    const images = elementsIn(figure).filter((element) => attributesOf(element).values.machine);
    const picture =
      images.length === 1 && images[0]
        ? unmarked(this.picture(images[0]))
        : this.givens.get(listed.exercise);
    return rawBlock(exerciseMarkup(listed, attributesOf(printed).values.number ?? "", 3, picture));
  }

  private link(link: Element): Element | undefined {
    const target = targetOf(link);
    if (!target.startsWith("#")) return undefined;
    const found = this.byId.get(target.slice(1));
    if (!found) throw new Error(`The book has a link to ${target}, which is not in it.`);
    const listed = this.exerciseOf(found.element);
    const [attributes, inlines] = partsOf(link);
    return {
      t: "Link",
      c: [attributes, inlines, [found.file + (listed ? `#${anchorOf(listed)}` : target), ""]],
    };
  }
}

/** `folder` holds book.json and figures/. */
export function bookPages(folder: string, exercises: Listed[]): Page[] {
  return new Book(folder, exercises).pages();
}
