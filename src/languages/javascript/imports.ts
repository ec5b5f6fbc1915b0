import { isBuiltin } from 'node:module';

import type { StaticImport } from 'oxc-parser';

import { formImportRuns, type ImportRun, type ImportStatement } from '../../syntax/imports.ts';
import { hasLineBreak, lineEnd } from '../../text/lines.ts';
import { firstIndexWhere, type Span } from '../../text/span.ts';
import type { Script } from './parse.ts';

const LEADING_DIRECTIVES = /^(?:[\s;]*(?:"[^"\n]*"|'[^'\n]*'))+/;
// TypeScript's `import a = require("a")` does not end the opening imports, but it is a wall.
const IMPORT_ASSIGNMENTS = /^(?:[\s;]*import\s+(?:type\s+)?[^\s=]+\s*=[^;\n]+(?![^;\n]))*[\s;]*$/;

const NEXT_LINE = [
  /@ts-(?:expect-error|ignore)|\$Flow(?:FixMe|ExpectedError|Ignore)/,
  /-next-line|(?:prettier|biome|deno-\w+)-ignore(?![-\w])/,
  /(?:istanbul|[cv]8) ignore next|@(?:deno|ts)-types/,
];

const PRAGMAS = [
  /^#!|^\/\/\/\s*</,
  /(?:^|[\s/*])@(?:ts-(?:no)?check|jsx\w*|(?:no)?flow|(?:jest|vitest)-environment)(?![-/\w])/,
  /^\/[/*]\s*(?:(?:es|ox)lint-(?:disable|enable|env)(?!-)|#(?:end)?region|\w+-ignore-(?:start|end|all|file))/,
  /^\/\*\s*(?:eslint|globals?)\s/,
];

export function findImports(script: Script): ImportRun[] {
  const { text } = script;
  const opening = openingImports(script);
  const [first] = opening;
  const last = opening.at(-1);
  if (!first || !last) return [];

  const until = endOfCommentsAfter(script, last.end);
  const comments = script.comments.filter(({ start }) => start < until);
  const statements = opening
    .filter(({ entries }) => entries.length > 0)
    .map((each): ImportStatement => {
      const name = each.moduleRequest.value;
      return { ...statementSpan(script, each), name, group: groupOf(name), phase: 0 };
    });
  const header = comments.find(({ start }) => start < first.start && !text.startsWith('#!', start));
  return formImportRuns(text, statements, {
    comments,
    headerStart: header?.start,
    speaksOfNextLine: (comment) => NEXT_LINE.some((pattern) => pattern.test(comment)),
    isPragma: (comment) => PRAGMAS.some((pattern) => pattern.test(comment)),
  });
}

/** Where the line at an offset ends, if block comments do not count as breaking it. */
export function endOfLineAfter({ text, comments }: Script, offset: number): number {
  let end = lineEnd(text, offset);
  for (const comment of comments) {
    if (comment.start >= end) break;
    if (comment.end > end) end = lineEnd(text, comment.end);
  }
  return end;
}

/** Where the line at an offset ends, together with the comments that come next. */
export function endOfCommentsAfter(script: Script, offset: number): number {
  let end = endOfLineAfter(script, offset);
  for (const comment of script.comments) {
    if (comment.start < end) continue;
    if (script.text.slice(end, comment.start).trim() !== '') break;
    end = comment.end;
  }
  return end;
}

/** The imports that no other code precedes. */
function openingImports(script: Script): StaticImport[] {
  const opening: StaticImport[] = [];
  for (const each of script.module.staticImports) {
    const previous = opening.at(-1);
    const gap = codeIn(script, { start: previous?.end ?? 0, end: each.start });
    if (!IMPORT_ASSIGNMENTS.test(previous ? gap : gap.replace(LEADING_DIRECTIVES, ''))) break;
    opening.push(each);
  }
  return opening;
}

/** The text of a span, with a space for each character of a comment. */
export function codeIn({ text, comments }: Script, { start, end }: Span): string {
  let code = '';
  let from = start;
  let at = firstIndexWhere(comments.length, (index) => (comments[index]?.start ?? 0) >= start);
  for (let comment; (comment = comments[at]) && comment.end <= end; at++) {
    code += text.slice(from, comment.start) + ' '.repeat(comment.end - comment.start);
    from = comment.end;
  }
  return code + text.slice(from, end);
}

/** In code without semicolons, the `;` of a later `;[a, b]` is parsed as the end of the import. */
export function statementSpan(script: Script, { start, end }: Span): Span {
  if (script.text[end - 1] !== ';') return { start, end };
  const lastToken = start + codeIn(script, { start, end: end - 1 }).trimEnd().length;
  return { start, end: hasLineBreak(script.text, lastToken, end) ? lastToken : end };
}

function groupOf(specifier: string): string {
  if (/^\.\.(?:\/|$)/.test(specifier)) return '4 parents';
  if (/^\.(?:\/|$)/.test(specifier)) return '5 siblings';
  if (/^(?:[@~]\/|#)/.test(specifier)) return '3 aliases';
  return specifier.startsWith('node:') || isBuiltin(specifier) ? '1 built-ins' : '2 packages';
}
