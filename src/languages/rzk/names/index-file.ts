import { codeWords, type CodeWord } from '../../../syntax/code-words.ts';
import type { Syntax } from '../../../syntax/language.ts';
import type { Site } from '../../../syntax/names.ts';
import { Kind } from '../../../syntax/tokens.ts';
import { findMentions } from './mentions.ts';
import type { Assumption, Declaration, RzkIndex, Scope, Section } from './model.ts';
import { accept, peek, readParameters, readTerms, takeSite, type Reader } from './terms.ts';

interface OpenSection {
  readonly name: string;
  readonly section: Section | undefined;
  readonly assumptions: Assumption[];
}

interface Outline {
  readonly definitions: Declaration[];
  readonly assumptions: Assumption[];
  readonly sections: Section[];
  readonly open: OpenSection[];
}

export function indexFile({ tokens }: Syntax, isWanted: (name: string) => boolean): RzkIndex {
  const words = codeWords(tokens);
  const reader: Reader = { words, isWanted, binders: [], uses: [], at: 0, end: 0 };
  const outline: Outline = { definitions: [], assumptions: [], sections: [], open: [] };
  const { binders, uses } = reader;
  const unclear: Site[] = [];
  for (let start = 0; start < words.length; start = reader.end) {
    reader.at = start;
    do reader.end++;
    while (words[reader.end]?.text.startsWith('#') === false);
    const [binderCount, useCount] = [binders.length, uses.length];
    readCommand(reader, outline);
    if (isBalanced(words.slice(start, reader.end))) continue;
    for (const { site } of [...binders.slice(binderCount), ...uses.slice(useCount)])
      unclear.push(site);
  }

  const { definitions, assumptions, sections } = outline;
  const mentions = findMentions(tokens, isWanted);
  const sites = [definitions, assumptions, sections, binders, uses, mentions]
    .flat()
    .map(({ site }) => site)
    .concat(sections.flatMap(({ end }) => end ?? []));
  return { sites, definitions, assumptions, sections, binders, uses, mentions, unclear };
}

function isBalanced(words: readonly CodeWord[]): boolean {
  let depth = 0;
  for (const { kind } of words) {
    if (kind === Kind.Open) depth++;
    if (kind === Kind.Close && depth-- === 0) return false;
  }
  return depth === 0;
}

function readCommand(reader: Reader, outline: Outline): void {
  const from = reader.words[reader.end]?.start ?? Infinity;
  const isOneOf = (...commands: string[]): boolean => commands.some((each) => accept(reader, each));
  let scope: Scope;
  if (isOneOf('#def', '#define', '#postulate')) {
    const site = takeSite(reader);
    if (site) outline.definitions.push({ site, from });
    if (accept(reader, 'uses') && accept(reader, '(')) readTerms(reader, undefined);
    scope = readParameters(reader, undefined);
  } else if (isOneOf('#assume', '#variable', '#variables')) readAssumptions(reader, outline, from);
  else if (isOneOf('#section')) openSection(reader, outline);
  else if (isOneOf('#end')) closeSection(reader, outline);
  while (peek(reader)) readTerms(reader, scope);
}

function readAssumptions(reader: Reader, outline: Outline, from: number): void {
  const sections = outline.open.flatMap(({ name }) => name || []);
  while (peek(reader)?.kind === Kind.Name) {
    const site = takeSite(reader);
    if (!site) continue;
    const assumption = { site, from, until: Infinity, sections };
    outline.assumptions.push(assumption);
    outline.open.at(-1)?.assumptions.push(assumption);
  }
}

function openSection(reader: Reader, outline: Outline): void {
  const word = peek(reader);
  const site = takeSite(reader);
  const section = site && { site };
  if (section) outline.sections.push(section);
  outline.open.push({ name: word?.kind === Kind.Name ? word.text : '', section, assumptions: [] });
}

function closeSection(reader: Reader, outline: Outline): void {
  const until = reader.words[reader.at - 1]?.start ?? 0;
  const site = takeSite(reader);
  const { section, assumptions = [] } = outline.open.pop() ?? {};
  if (section && section.site.name === site?.name) section.end = site;
  for (const assumption of assumptions) assumption.until = until;
}
