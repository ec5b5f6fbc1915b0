import type { Import, ImportRun } from '../../syntax/imports.ts';
import type { Feature } from '../../syntax/language.ts';
import { Kind } from '../../syntax/tokens.ts';
import { countLineBreaks, isLineBreak, skipBlanks, skipBlanksBack } from '../../text/lines.ts';
import type { Span } from '../../text/span.ts';
import { importsOf, sessionOf } from './header.ts';
import type { TheoryFile } from './parse.ts';

export const imports: Feature<TheoryFile, ImportRun[]> = { find: importRuns };

function importRuns(file: TheoryFile): ImportRun[] {
  const { text } = file;
  const theories = importsOf(file);
  const isOneALine = theories.every(({ start }) => startsLine(text, start));
  const runs: Import[][] = [];
  for (const statement of theories) {
    const start = isOneALine ? withCommentsAbove(file, statement.start) : statement.start;
    const end = withCommentsBeside(file, statement.end);
    // Where a quote is all that parts two words, a bare name cannot take the place.
    if (!/\s/.test(text.charAt(start - 1)) || !/\s/.test(text.charAt(end))) continue;
    const previous = runs.at(-1)?.at(-1);
    if (!previous || text.slice(previous.end, start).trim() !== '') runs.push([]);
    const { name } = statement;
    runs.at(-1)?.push({ start, end, name, group: sessionOf(name), phase: 0, statement });
  }
  return runs.map((run) => ({ imports: run, keepsLayout: true }));
}

function startsLine(text: string, offset: number): boolean {
  return isLineBreak(text.charCodeAt(skipBlanksBack(text, offset) - 1));
}

function withCommentsAbove({ text, tokens }: TheoryFile, start: number): number {
  let top = tokens.indexAt(start);
  while (
    tokens.kind(top - 2) === Kind.Comment &&
    countLineBreaks(tokens.text(top - 1)) === 1 &&
    startsLine(text, tokens.start(top - 2))
  )
    top -= 2;
  return tokens.start(top);
}

function withCommentsBeside({ text, tokens }: TheoryFile, statementEnd: number): number {
  for (let end = statementEnd; ;) {
    const next = tokens.indexAt(skipBlanks(text, end));
    if (tokens.kind(next) !== Kind.Comment) return end;
    end = tokens.end(next);
  }
}

/** Each import, and what stands before and after them. */
export function statements(file: TheoryFile): Span[] {
  const theories = importsOf(file);
  return [
    { start: 0, end: theories[0]?.start ?? 0 },
    ...theories,
    { start: theories.at(-1)?.end ?? 0, end: file.text.length },
  ];
}
