import type { Language, Syntax } from '../syntax/language.ts';
import { operatorsAtBreaks } from '../syntax/operators.ts';
import { Kind } from '../syntax/tokens.ts';
import { configuredTabWidth } from './editorconfig.ts';
import type { FileView } from './transform.ts';

/** A text with its language. It is parsed at most once, when that is first needed. */
export interface Source {
  readonly path: string;
  readonly languageName: string;
  readonly language: Language;
  readonly dialect?: string;
  readonly text: string;
  readonly syntax: () => Syntax;
}

export function sourceOf(file: Omit<Source, 'syntax'>): Source {
  let syntax: Syntax | undefined;
  return {
    ...file,
    syntax: () => (syntax ??= file.language.parse(file.text, file.path, file.dialect)),
  };
}

/** `facts` are what the language's survey found for the part that the transform needs. */
export function viewOf(source: Source, facts: unknown): FileView {
  const { path, text, language, syntax } = source;
  const kindAt = (offset: number): Kind => syntax().tokens.kind(syntax().tokens.indexAt(offset));
  return {
    path,
    text,
    language: source.languageName,
    isData: (offset) => kindAt(offset) === Kind.Literal || kindAt(offset) === Kind.Verbatim,
    fixedTabStop: (offset) => (kindAt(offset) === Kind.Prose ? syntax().proseTabStop : undefined),
    configuredTabWidth: () => configuredTabWidth(path),
    imports: () => language.imports?.find(syntax(), facts) ?? [],
    importOrderMatters: language.importOrderMatters ?? false,
    operators: (side) =>
      language.operators
        ? operatorsAtBreaks(syntax().tokens, language.operators.find(syntax(), facts), side)
        : [],
    usualCases: () => language.names?.usualCases ?? [],
    declaredNames: () => language.names?.declared(syntax()) ?? [],
  };
}
