import type { Syntax } from '../../syntax/language.ts';
import { MARKDOWN_TAB_STOP } from '../../syntax/literate.ts';
import { lex } from './lexer.ts';
import { findProse, isLiterate } from './literate.ts';

export function parse(text: string, path: string): Syntax {
  const prose = isLiterate(text, path) ? findProse(text) : [];
  return { text, tokens: lex(text, prose), proseTabStop: MARKDOWN_TAB_STOP };
}
