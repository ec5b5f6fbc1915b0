import type { Edit } from '../text/edits.ts';
import { countCodePoints, hasLineBreak, lineStart, skipBlanks } from '../text/lines.ts';
import { firstIndexWhere } from '../text/span.ts';
import { isCode, Kind, type Tokens } from './tokens.ts';

/** Code whose lines must keep their places relative to the column of its first token. */
export interface LayoutBlock {
  /** The indices of its first token and its last. */
  readonly first: number;
  readonly last: number;
  /** In code points, from 0. */
  readonly column: number;
}

interface OpenBlock extends LayoutBlock {
  readonly shift: number;
}

/**
 * The indentation edits that move each block along with its first token, where the given edits
 * shift that token. Edits are sorted and add no line break; blocks are in order of `first`.
 */
export function shiftBlocks(
  tokens: Tokens,
  blocks: readonly LayoutBlock[],
  edits: readonly Edit[],
): Edit[] {
  const text = tokens.source;
  const shifts: Edit[] = [];
  const open: OpenBlock[] = [];
  let nextBlock = 0;
  let lineShift = 0;
  let line = 0;
  let indented = -1;

  for (let index = 0; index < tokens.count; index++) {
    const kind = tokens.kind(index);
    const start = tokens.start(index);
    if (hasLineBreak(text, tokens.start(index - 1), start)) {
      line = lineStart(text, start);
      lineShift = 0;
      indented = skipBlanks(text, line);
    }
    if (start === indented && (isCode(kind) || kind === Kind.Comment)) {
      // After a comment that leads the line, it is the code's column that counts.
      const first = firstCodeOnLine(tokens, index) ?? index;
      const column = countCodePoints(text, line, tokens.start(first));
      lineShift = Math.max(shiftOfLine(open, tokens, first, column), line - start);
      if (lineShift > 0) shifts.push({ start: line, end: line, text: ' '.repeat(lineShift) });
      if (lineShift < 0) shifts.push({ start: line, end: line - lineShift, text: '' });
    }
    for (let block; (block = blocks[nextBlock]) && block.first === index; nextBlock++) {
      while ((open.at(-1)?.last ?? index) < index) open.pop();
      open.push({ ...block, shift: lineShift + growthOnLine(text, edits, line, start) });
    }
  }
  return shifts;
}

function firstCodeOnLine(tokens: Tokens, from: number): number | undefined {
  for (let index = from; index < tokens.count; index++) {
    if (isCode(tokens.kind(index))) return index;
    if (hasLineBreak(tokens.source, tokens.start(index), tokens.end(index))) break;
  }
  return undefined;
}

function shiftOfLine(open: OpenBlock[], tokens: Tokens, index: number, column: number): number {
  const isComment = tokens.kind(index) === Kind.Comment;
  let ended: OpenBlock | undefined;
  while (!isComment && (open.at(-1)?.last ?? index) < index) ended = open.pop();
  const owner = open.findLast((block) => block.column <= column && block.last >= index);
  const shift = owner?.shift ?? 0;
  // A line that ends a block by standing left of it must not be swallowed when the block moves left.
  if (ended && column < ended.column && column + shift >= ended.column + ended.shift) {
    return ended.shift;
  }
  return shift;
}

/** How many columns the edits add on a line before a token. Text put right before it counts. */
export function growthOnLine(
  text: string,
  edits: readonly Edit[],
  line: number,
  token: number,
): number {
  let growth = 0;
  let at = firstIndexWhere(edits.length, (index) => (edits[index]?.start ?? 0) >= line);
  for (let edit; (edit = edits[at]) && edit.end <= token; at++) {
    growth += countCodePoints(edit.text) - countCodePoints(text, edit.start, edit.end);
  }
  return growth;
}
