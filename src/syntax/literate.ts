import type { Span } from '../text/span.ts';
import { Kind } from './tokens.ts';

/** A stretch of a literate file that is not code. */
export interface ProseRegion extends Span {
  readonly kind: typeof Kind.Prose | typeof Kind.Verbatim;
}

export interface Line extends Span {
  /** Without the line's break, which the span takes in. */
  readonly text: string;
}

export const MARKDOWN_TAB_STOP = 4;

export function linesIn(text: string): Line[] {
  return Array.from(text.matchAll(/([^\r\n]*)(?:\r\n?|\n)|([^\r\n]+)/g), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
    text: match[1] ?? match[0],
  }));
}

/** Appends a span, joining it to the last region where that is of the same kind. */
export function addRegion(regions: ProseRegion[], span: Span, kind: ProseRegion['kind']): void {
  const last = regions.at(-1);
  const joins = last?.kind === kind && last.end === span.start;
  if (joins) regions.pop();
  regions.push({ start: joins ? last.start : span.start, end: span.end, kind });
}

/** If the line opens a Markdown fence, the test for the line that closes it. */
export function markdownFenceEnd(line: string): RegExp | undefined {
  const fence = /^[\s>]*(?:[-*+]\s+|\d+[.)]\s+)?(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
  return fence === undefined ? undefined : new RegExp(`^[\\s>]*${fence}+\\s*$`);
}
