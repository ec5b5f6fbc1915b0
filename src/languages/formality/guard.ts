import type { Syntax } from '../../syntax/language.ts';
import { tokenGuard } from '../../syntax/token-guard.ts';
import { Kind, type Tokens } from '../../syntax/tokens.ts';
import { hasLineBreak } from '../../text/lines.ts';
import { SourceError } from '../../text/source-error.ts';
import { openingImports } from './imports.ts';
import { isInfix } from './infix.ts';

export const guard = tokenGuard<Syntax>({
  statements({ tokens, text }) {
    const opening = openingImports(tokens);
    return [...opening, { start: opening.at(-1)?.end ?? 0, end: text.length }];
  },
  compareLayout({ tokens }, after) {
    let other = -1;
    for (let at = tokens.nextCode(-1); at < tokens.count; at = tokens.nextCode(at)) {
      other = after.tokens.nextCode(other);
      const follows = tokens.kind(tokens.previousCode(at));
      if (follows === Kind.Symbol || follows === Kind.Open) continue;
      const led = beginsLine(tokens, at);
      if (led === beginsLine(after.tokens, other)) continue;
      const word = tokens.text(at);
      const mayEndBinders = word === '->' && follows === Kind.Close;
      if (word === '(' || (!led && isInfix(word) && !mayEndBinders)) {
        throw new SourceError('a term would end at another place', tokens.start(at));
      }
    }
  },
});

function beginsLine(tokens: Tokens, index: number): boolean {
  return hasLineBreak(tokens.source, tokens.end(tokens.previousCode(index)), tokens.start(index));
}
