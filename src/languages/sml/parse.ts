import type { Syntax } from '../../syntax/language.ts';
import { Tokens } from '../../syntax/tokens.ts';
import { lexMl } from './lexer.ts';

export interface MlFile extends Syntax {
  /** Whether Isabelle's antiquotations and infix operators hold here. */
  readonly isIsabelle: boolean;
}

export function parse(text: string, path: string): MlFile {
  const isIsabelle = !/\.(?:sml|sig)$/i.test(path) || /\\<(?:open|\^\w+)>/.test(text);
  const tokens = new Tokens(text);
  lexMl(tokens, text, isIsabelle);
  return { text, tokens, isIsabelle };
}

export function disown(text: string): string | undefined {
  const isArmoured = /^\s*(?:-----BEGIN [A-Z\d ]+-----|untrusted comment:)/.test(text);
  // A bare signature in Base64 or hex, or the bytes of a binary one that happen to hold no NUL.
  const isEncoded = /^[\w+/=-]{40,}(?:\r?\n[\w+/=-]+)*$/.test(text.slice(0, 4096).trim());
  const isBinary = /[^\t-\r -\uffff]/.test(text.slice(0, 16));
  return isArmoured || isEncoded || isBinary ? 'a digital signature, not Standard ML' : undefined;
}
