import { Kind } from '../../../syntax/tokens.ts';
import { SourceError } from '../../../text/source-error.ts';
import type { Word } from '../words.ts';
import { accept, peek, takeName, type Cursor } from './cursor.ts';
import type { Constructor, Reading, Scope, Surroundings } from './model.ts';
import { readBinders, readTerm } from './terms.ts';

/** A file read by itself: its declarations come out right, but not what each `case` binds. */
const ALONE: Surroundings = { typesWith: () => [], partsOf: () => [] };

export function readFile(words: readonly Word[], surroundings = ALONE): Reading {
  const found: Reading = {
    imports: [],
    definitions: [],
    types: [],
    binderLists: [],
    uses: [],
    branches: [],
    unread: [],
    infixes: new Set(),
    binderArrows: new Set(),
  };
  const cursor: Cursor = { words: [...words], surroundings, found, at: 0, depth: 0 };
  // Nothing marks the end of a definition, so an error may show only in what looks like the next.
  let start = 0;
  while (cursor.at < words.length) {
    const first = cursor.at;
    if (isAtMargin(words[first])) start = first;
    try {
      readDeclaration(cursor);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      cursor.depth = 0;
      cursor.at = Math.max(first + 1, cursor.at);
      while (cursor.at < words.length && !isAtMargin(words[cursor.at])) cursor.at++;
      giveUp(found, words.slice(start, cursor.at));
    }
  }
  return found;
}

function isAtMargin(word: Word | undefined): boolean {
  return word?.indent === 0 && word.kind === Kind.Name;
}

function giveUp(found: Reading, words: readonly Word[]): void {
  for (const { kind, text, start } of words) {
    if (kind === Kind.Name) found.unread.push({ name: text, start });
    found.infixes.delete(start);
    found.binderArrows.delete(start);
  }
}

function readDeclaration(cursor: Cursor): void {
  const isNamed = cursor.words[cursor.at + 1]?.kind === Kind.Name;
  if (isNamed && accept(cursor, 'import')) {
    const file = takeName(cursor).name;
    const alias = accept(cursor, 'as') ? takeName(cursor).name : undefined;
    cursor.found.imports.push({ file, alias });
  } else if (isNamed && accept(cursor, 'T')) readDataType(cursor);
  else if (peek(cursor, 1) === '|' && accept(cursor, 'enum')) {
    while (accept(cursor, '|')) cursor.found.definitions.push(takeName(cursor));
  } else readDefinition(cursor);
}

function readDefinition(cursor: Cursor): void {
  const written = takeName(cursor);
  cursor.found.definitions.push(written);
  // After a space, a bracket begins the body.
  const hasParameters = cursor.words[cursor.at]?.start === written.start + written.name.length;
  const scope =
    hasParameters && accept(cursor, '(') ? readBinders(cursor, undefined, ')').scope : undefined;
  if (accept(cursor, ':')) readTerm(cursor, scope);
  accept(cursor, ';');
  readTerm(cursor, scope);
}

function readDataType(cursor: Cursor): void {
  const written = takeName(cursor);
  cursor.found.definitions.push(written);
  let scope: Scope;
  if (accept(cursor, '{')) ({ scope } = readBinders(cursor, scope, '}'));
  else if (peek(cursor) === '<') scope = readOlderParameters(cursor);
  const indices = accept(cursor, '(') ? readBinders(cursor, scope, ')').variables : [];
  const constructors: Constructor[] = [];
  cursor.found.types.push({ written, indices, constructors });
  while (accept(cursor, '|')) {
    const name = takeName(cursor);
    cursor.found.definitions.push(name);
    const fields = accept(cursor, '(') ? readBinders(cursor, scope, ')') : { scope, variables: [] };
    constructors.push({ written: name, fields: fields.variables });
    if (accept(cursor, ':')) readTerm(cursor, fields.scope);
  }
}

/** Reads `<A, B : A -> Type>`, whose end must not be taken for an operator. */
function readOlderParameters(cursor: Cursor): Scope {
  const { words } = cursor;
  let end = ++cursor.at;
  for (let word; (word = words[end]) && word.text !== '>' && word.indent !== 0;) end = word.after;
  const close = words[end];
  if (close?.text === '>') words[end] = { ...close, text: '}' };
  return readBinders(cursor, undefined, '}').scope;
}
