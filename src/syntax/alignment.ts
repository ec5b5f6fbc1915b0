import type { Edit } from '../text/edits.ts';
import { countCodePoints, lineEnd, lineStart, skipBlanks, skipBlanksBack } from '../text/lines.ts';
import { growthOnLine } from './layout.ts';
import { isCode, Kind, type Tokens } from './tokens.ts';

/** A line's first `:`, `=` or `:=`, with the spaces before it. */
interface Sign {
  readonly line: number;
  readonly start: number;
  readonly column: number;
  readonly gap: number;
}

const SIGNS = new Set([':', '=', ':=', '::']);

/** The edits that keep signs in one column through these sorted edits, where padding put them there. */
export function keepAlignment(tokens: Tokens, edits: readonly Edit[]): Edit[] {
  const text = tokens.source;
  const padding: Edit[] = [];
  let doneUntil = -1;
  for (const edit of edits) {
    if (edit.start <= doneUntil) continue;
    const group = columnAround(tokens, lineStart(text, edit.start), doneUntil);
    doneUntil = lineEnd(text, group.at(-1)?.start ?? edit.start);
    const growths = group.map(({ line, start }) => growthOnLine(text, edits, line, start));
    if (!group.some(({ gap }) => gap > 1) || growths.every((growth) => growth === growths[0]))
      continue;

    // A column that hugged the longest name goes on doing so. A roomier one stays if it can.
    const gaps = group.map(({ gap }, at) => gap - (growths[at] ?? 0));
    const wasTight = group.some(({ gap }) => gap === 1);
    const shortfall = 1 - gaps.reduce((least, gap) => Math.min(least, gap));
    const move = wasTight ? shortfall : Math.max(shortfall, 0);
    group.forEach(({ start, gap }, at) =>
      padding.push({ start: start - gap, end: start, text: ' '.repeat((gaps[at] ?? 0) + move) }),
    );
  }
  return padding;
}

/** The signs in one column with that of a line. Comment lines and deeper lines may come between. */
function columnAround(tokens: Tokens, line: number, floor: number): Sign[] {
  const text = tokens.source;
  const own = signOf(tokens, line);
  if (!own) return [];
  const neighbours = (step: (from: number) => number | undefined): Sign[] => {
    const found: Sign[] = [];
    for (let at = step(line); at !== undefined; at = step(at)) {
      const first = skipBlanks(text, at);
      const sign = signOf(tokens, at);
      const isComment = tokens.kind(tokens.indexAt(first)) === Kind.Comment;
      if (sign?.column === own.column) found.push(sign);
      else if (first === lineEnd(text, at) || (!isComment && first - at < own.column)) break;
    }
    return found;
  };
  const above = neighbours((from) =>
    from - 1 > floor && from > 0
      ? lineStart(text, from - (text.startsWith('\r\n', from - 2) ? 2 : 1))
      : undefined,
  );
  const below = neighbours((from) => {
    const end = lineEnd(text, from);
    return end < text.length ? end + (text.startsWith('\r\n', end) ? 2 : 1) : undefined;
  });
  return [...above.reverse().filter(({ start }) => start > floor), own, ...below];
}

function signOf(tokens: Tokens, line: number): Sign | undefined {
  const text = tokens.source;
  const end = lineEnd(text, line);
  for (let at = tokens.indexAt(line); at < tokens.count && tokens.start(at) < end; at++) {
    if (!isCode(tokens.kind(at)) || !SIGNS.has(tokens.text(at))) continue;
    const start = tokens.start(at);
    const gapStart = skipBlanksBack(text, start);
    const isPaddable =
      gapStart > line && gapStart < start && !text.slice(line, start).includes('\t');
    return isPaddable
      ? { line, start, column: countCodePoints(text, line, start), gap: start - gapStart }
      : undefined;
  }
  return undefined;
}
