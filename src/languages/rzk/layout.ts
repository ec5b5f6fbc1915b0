import type { Syntax } from '../../syntax/language.ts';
import { tokenGuard } from '../../syntax/token-guard.ts';
import type { Tokens } from '../../syntax/tokens.ts';
import { isLineBreak } from '../../text/lines.ts';
import { SourceError } from '../../text/source-error.ts';

export function isInFirstColumn(text: string, offset: number): boolean {
  return offset === 0 || isLineBreak(text.charCodeAt(offset - 1));
}

/**
 * Marks the tokens that no `( )` or `[ ]` encloses. Such a token begins a new command when it stands
 * in the first column, which is all the layout that Rzk has.
 */
export function exposedTokens(tokens: Tokens): Uint8Array {
  const exposed = new Uint8Array(tokens.count);
  let depth = 0;
  for (let at = tokens.nextCode(-1); at < tokens.count; at = tokens.nextCode(at)) {
    const first = tokens.source[tokens.start(at)];
    if (first === '#') depth = 0;
    if (depth === 0) exposed[at] = 1;
    if (first === '(' || first === '[') depth++;
    if ((first === ')' || first === ']') && depth > 0) depth--;
  }
  return exposed;
}

export const guard = tokenGuard<Syntax>({
  statements: ({ text }) => [{ start: 0, end: text.length }],
  compareLayout({ tokens, text }, after) {
    const exposed = exposedTokens(tokens);
    let other = -1;
    for (let at = tokens.nextCode(-1); at < tokens.count; at = tokens.nextCode(at)) {
      other = after.tokens.nextCode(other);
      const begins = isInFirstColumn(text, tokens.start(at));
      if (exposed[at] && begins !== isInFirstColumn(after.text, after.tokens.start(other))) {
        throw new SourceError('a command would end at another place', tokens.start(at));
      }
    }
  },
});
