// YAML as the events of formats/yaml/tree_builder.hpp. What they mean is the C++'s business.

import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  parseAllDocuments,
} from "yaml";

import { byteOffsets } from "./offsets";

interface YamlEvent {
  type: "document" | "scalar" | "empty" | "alias" | "list" | "map" | "close" | "error";
  offset?: number;
  anchor?: number;
  text?: string;
}

/** The first is a false alarm after a map whose keys are sets; yaml-cpp lets the second pass. */
const harmless = /^(Map comment with trailing content|Comments must be separated)/;
/** A noncharacter, which stands in for the hyphen of `[+, -]` while the text is parsed. */
const hyphen = "\ufdd0";
const mostJoinedLines = 500;

/** Where the text ends, not counting the comments and blank lines at its end. */
function endOfContent(text: string): number {
  const lines = text.split("\n").map((line) => ({ line, content: line.replace(/(^|\s)#.*/, "") }));
  while (lines.length && !lines.at(-1)?.content.trim()) lines.pop();
  const last = lines.pop()?.content ?? "";
  return lines.reduce((length, { line }) => length + line.length + 1, last.length);
}

/**
 * Parses as yaml-cpp does, which is laxer than the standard: a lone hyphen may end an item in
 * brackets, and lines inside brackets need no indentation. No character changes its index.
 */
function parseLaxly(text: string): Document.Parsed[] {
  let source = text.replace(/-(?=[,\]}])/g, hyphen);
  const options = { schema: "failsafe", uniqueKeys: false, prettyErrors: false };
  for (let joined = 0; ; joined++) {
    const documents = parseAllDocuments(source, options);
    for (const document of documents)
      document.errors = document.errors.filter(({ message }) => !harmless.test(message));
    const error = documents.flatMap(({ errors }) => errors)[0];
    if (
      error?.code !== "BAD_INDENT" ||
      !error.message.startsWith("Flow") ||
      joined === mostJoinedLines
    )
      return documents;
    const [before, after] = [source.slice(0, error.pos[0]), source.slice(error.pos[0])];
    const next = before.slice(0, endOfContent(before)).padEnd(before.length) + after;
    if (next === source) return documents;
    source = next;
  }
}

export function yamlEvents(text: string): YamlEvent[] {
  const inBytes = byteOffsets(text);
  const events: YamlEvent[] = [];
  const anchors = new Map<string, number>();
  let anchorCount = 0;

  function visit(node: unknown, near: number): void {
    if (isPair(node)) {
      visit(node.key, near);
      visit(node.value, near);
      return;
    }
    const offset = isNode(node) && node.range ? inBytes(node.range[0]) : near;
    if (isAlias(node)) {
      const anchor = anchors.get(node.source);
      events.push({
        type: anchor ? "alias" : "error",
        offset,
        anchor,
        text: "the referenced anchor is not defined",
      });
      return;
    }
    const name = isNode(node) ? node.anchor : undefined;
    const anchor = name ? ++anchorCount : 0;
    if (name) anchors.set(name, anchor);
    if (isMap(node) || isSeq(node)) {
      events.push({ type: isMap(node) ? "map" : "list", offset, anchor });
      for (const item of node.items) visit(item, offset);
      events.push({ type: "close" });
    } else if (isScalar(node) && (node.source || node.type !== "PLAIN")) {
      events.push({ type: "scalar", offset, anchor, text: node.source?.replaceAll(hyphen, "-") });
    } else {
      events.push({ type: "empty", offset, anchor });
    }
  }

  for (const document of parseLaxly(text)) {
    const error = document.errors[0];
    if (error)
      return [...events, { type: "error", offset: inBytes(error.pos[0]), text: error.message }];
    const offset = inBytes(document.range[0]);
    events.push({ type: "document", offset });
    visit(document.contents, offset);
  }
  return events;
}
