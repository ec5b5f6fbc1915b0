import { Kind } from '../../../syntax/tokens.ts';
import { SourceError } from '../../../text/source-error.ts';
import type { Word } from '../words.ts';
import type { Reading, Scope, Surroundings, Written } from './model.ts';

export interface Cursor {
  /** A copy of the file's words, since a word may lose the holes at its front. */
  readonly words: Word[];
  readonly surroundings: Surroundings;
  readonly found: Reading;
  at: number;
  depth: number;
}

export function peek({ words, at }: Cursor, ahead = 0): string {
  return words[at + ahead]?.text ?? '';
}

export function unexpected({ words, at }: Cursor): SourceError {
  return new SourceError('this is not Formality', words[at]?.start);
}

export function accept(cursor: Cursor, text: string): boolean {
  const found = peek(cursor) === text;
  if (found) cursor.at++;
  return found;
}

export function expect(cursor: Cursor, text: string): void {
  if (!accept(cursor, text)) throw unexpected(cursor);
}

export function takeName(cursor: Cursor): Written {
  const word = cursor.words[cursor.at];
  if (word?.kind !== Kind.Name) throw unexpected(cursor);
  cursor.at++;
  return { name: word.text, start: word.start };
}

export function withVariable(outer: Scope, written: Written): Scope {
  return { name: written.name, parts: [{ name: written.name, origin: [written] }], outer };
}

/** Declares variables that are bound together, and gives the scope that has them. */
export function bind(cursor: Cursor, outer: Scope, variables: Written[]): Scope {
  cursor.found.binderLists.push(variables);
  return variables.reduce(withVariable, outer);
}

/** Notes that the word before the cursor stands for terms which the parser looks up by name. */
export function imply(cursor: Cursor, notation: string, ...names: string[]): void {
  const start = cursor.words[cursor.at - 1]?.start ?? 0;
  for (const name of names) {
    cursor.found.uses.push({ written: { name, start }, scope: undefined, notation });
  }
}
