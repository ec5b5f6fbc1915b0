import { addRegion, linesIn, markdownFenceEnd, type ProseRegion } from '../../syntax/literate.ts';
import { Kind } from '../../syntax/tokens.ts';

const OPENS_CODE = /^```\s*(?:\{\s*\.)?rzk(?:\s|$)/;

/** Rzk goes by the text alone: a `.rzk` file may be Markdown, and a `.rzk.md` file bare code. */
export function isLiterate(text: string, path: string): boolean {
  if (/^```rzk\r?\n/m.test(text)) return true;
  return /\.md$/i.test(path) && (text.includes('```') || !/^#lang\s/m.test(text));
}

/**
 * Rzk knows only fences of three backticks in the first column, while Markdown knows more. A block
 * is code if either of them takes it for an unindented `rzk` fence.
 */
export function findProse(text: string): ProseRegion[] {
  const regions: ProseRegion[] = [];
  let inCode = false;
  let isSkippedByRzk = false;
  let quotedEnd: RegExp | undefined;
  for (const line of linesIn(text)) {
    const isFence = line.text.startsWith('```');
    const closes = isFence && line.text.trimEnd() === '```';
    let kind: ProseRegion['kind'] = Kind.Prose;
    if (inCode) {
      if (!closes) continue;
      inCode = false;
    } else if (isFence && OPENS_CODE.test(line.text) && !(isSkippedByRzk && quotedEnd)) {
      inCode = true;
      isSkippedByRzk = false;
    } else {
      if (isFence) isSkippedByRzk = !(isSkippedByRzk && closes);
      if (!quotedEnd) quotedEnd = markdownFenceEnd(line.text);
      else if (quotedEnd.test(line.text)) quotedEnd = undefined;
      else kind = Kind.Verbatim;
    }
    addRegion(regions, line, kind);
  }
  return regions;
}
