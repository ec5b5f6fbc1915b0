import type { Language } from '../syntax/language.ts';
import { tokenGuard } from '../syntax/token-guard.ts';
import { Kind, Tokens } from '../syntax/tokens.ts';

/** For the other files that a move touches, such as a project file. All of the text is data. */
export const language: Language = {
  parse(text) {
    const tokens = new Tokens(text);
    tokens.push(Kind.Verbatim, text.length);
    return { text, tokens };
  },
  guard: tokenGuard({ statements: () => [] }),
};
