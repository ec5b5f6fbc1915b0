import { diffArrays } from 'diff';
import picocolors from 'picocolors';

import { findHunks, type Change } from './hunks.ts';
import { fileHeader, hunkHeader, NO_FINAL_NEWLINE, type PatchTarget } from './patch.ts';

const colours = picocolors.createColors(true);

// Beyond this many differing words, marks are slow to find and no help to read.
const MAX_MARKED_WORDS = 400;

/** The diff for a person at a terminal: decoded, coloured, with the changed words in reverse. */
export function colouredPatch(target: PatchTarget, before: string, after: string): Buffer {
  let text = fileHeader(target, before !== after)
    .map((line) => `${colours.bold(line)}\n`)
    .join('');
  for (const hunk of findHunks(before, after)) {
    text += `${colours.cyan(hunkHeader(hunk))}\n`;
    for (const change of hunk.changes) {
      const { removed, added } = markWords(change);
      text += paint(' ', change.context.map(printable), String);
      text += paint('-', removed, colours.red) + paint('+', added, colours.green);
    }
  }
  return Buffer.from(text);
}

function paint(sign: string, lines: readonly string[], colour: (text: string) => string): string {
  const painted = lines.map((line) =>
    line.endsWith('\n')
      ? `${colour(sign + line.slice(0, -1))}\n`
      : `${colour(sign + line)}\n${colours.dim(NO_FINAL_NEWLINE)}\n`,
  );
  return painted.join('');
}

/** Control characters in a source file must not drive the terminal. */
function printable(line: string): string {
  return line
    .replace(/\r\n$/, '\n')
    .replace(/[^\t\n -\uffff]/g, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)));
}

function markWords(change: Change): Pick<Change, 'removed' | 'added'> {
  const removed = change.removed.map(printable);
  const added = change.added.map(printable);
  if (removed.length !== added.length) return markTogether(removed, added);
  const pairs = removed.map((line, at) => markTogether([line], added.slice(at, at + 1)));
  return {
    removed: pairs.flatMap((pair) => pair.removed),
    added: pairs.flatMap((pair) => pair.added),
  };
}

function markTogether(removed: string[], added: string[]): Pick<Change, 'removed' | 'added'> {
  if (removed.length === 0 || added.length === 0) return { removed, added };
  const parts = diffArrays(words(removed), words(added), { maxEditLength: MAX_MARKED_WORDS });
  if (!parts) return { removed, added };
  const side = (without: 'added' | 'removed'): string[] =>
    parts
      .filter((part) => !part[without])
      .map((part) => {
        const text = part.value.join('');
        return part.added || part.removed ? text.replace(/[^\n]+/g, colours.inverse) : text;
      })
      .join('')
      .split(/(?<=\n)/);
  return { removed: side('added'), added: side('removed') };
}

function words(lines: readonly string[]): string[] {
  return lines.join('').match(/[\p{L}\p{N}\p{M}_$]+(?:-[\p{L}\p{N}\p{M}_]+)*| +|[^]/gu) ?? [];
}
