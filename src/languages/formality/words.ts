import { codeWords, type CodeWord } from '../../syntax/code-words.ts';
import type { Tokens } from '../../syntax/tokens.ts';
import { isLineBreak, skipBlanksBack } from '../../text/lines.ts';

export interface Word extends CodeWord {
  /** Only spaces part it from the word before. A `(` or an operator continues a term only then. */
  readonly isAttached: boolean;
  /** Its column, if it begins a line; else -1. */
  readonly indent: number;
}

export function wordsOf(tokens: Tokens): Word[] {
  const { source } = tokens;
  let previousEnd = 0;
  return codeWords(tokens).map(({ text, kind, start, after }) => {
    const isAttached = /^ *$/.test(source.slice(previousEnd, start));
    const margin = skipBlanksBack(source, start);
    const beginsLine = margin === 0 || isLineBreak(source.charCodeAt(margin - 1));
    previousEnd = start + text.length;
    return { text, kind, start, after, isAttached, indent: beginsLine ? start - margin : -1 };
  });
}
