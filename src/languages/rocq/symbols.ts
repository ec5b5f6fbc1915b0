import { basename } from 'node:path';

import type { Survey, Syntax } from '../../syntax/language.ts';
import { reachableFrom } from '../../syntax/reachable.ts';
import { Kind } from '../../syntax/tokens.ts';
import { groupBy } from '../../text/group-by.ts';
import { isIdentifier } from './characters.ts';
import { notationAt } from './notations.ts';
import { codeOf, sentencesOf } from './sentences.ts';

/** The binary operators of the standard library, ssreflect's included. */
const STANDARD = String.raw`+ - * / ^ /\ \/ <-> = <> < > <= >= && || ++ :: == != =? <? <=? >? >=? ?= mod
  ∧ ∨ ↔ ≠ ≤ ≥ ∘ ==> ++> --> === =/= \in \notin \o =1 =2 =i <>b ==b <<= << >>`;

interface Summary {
  readonly binary: string[];
  /** The last tokens of notations that end in one: postfix operators, constants and closers. */
  readonly enders: string[];
  readonly exportedEnders: string[];
  /** The first tokens of notations that end in a term. */
  readonly prefixes: string[];
  readonly symbols: string[];
  /** The file names of the libraries that it requires. */
  readonly requires: string[];
}

/** What the notations of the project make of the symbols in one file. */
export interface Symbols {
  readonly binary: readonly string[];
  readonly enders: readonly string[];
  readonly prefixes: readonly string[];
  readonly all: readonly string[];
}

export const survey: Survey<Syntax, Summary, Symbols> = { summarise, combine };

function summarise({ tokens }: Syntax): Summary {
  const summary: Summary = {
    binary: [],
    enders: [],
    exportedEnders: [],
    prefixes: [],
    symbols: [],
    requires: [],
  };
  for (const sentence of sentencesOf(tokens)) {
    const command = tokens.text(sentence.first);
    if (command === 'Require' || command === 'From') {
      for (const index of codeOf(tokens, sentence))
        summary.requires.push(tokens.text(index).replace(/.*\./, ''));
    }
    for (let at = sentence.first; at < sentence.last; at++) {
      const parts = tokens.kind(at) === Kind.Literal ? notationAt(tokens, at) : undefined;
      const [first, second] = parts ?? [];
      const last = parts?.at(-1);
      if (!parts || !first || !last) continue;
      for (const { text, isVariable } of parts) if (!isVariable) summary.symbols.push(text);
      if (!last.isVariable) {
        summary.enders.push(last.text);
        if (command !== 'Local') summary.exportedEnders.push(last.text);
      } else if (!first.isVariable) summary.prefixes.push(first.text);
      else if (parts.length === 3 && second?.isVariable === false) summary.binary.push(second.text);
    }
  }
  return summary;
}

function combine(summaries: ReadonlyMap<string, Summary>): (path: string) => Symbols {
  const gather = (pick: (summary: Summary) => string[]): string[] => [
    ...new Set([...summaries.values()].flatMap(pick)),
  ];
  const standard = STANDARD.split(/\s+/);
  const declared = [...standard, ...gather(({ binary }) => binary)];
  const signs = declared.filter((symbol) => !isIdentifier(symbol));
  const all = [...standard, ...gather(({ symbols }) => symbols)];
  const prefixes = gather((summary) => summary.prefixes);
  const filesByName = groupBy(summaries.keys(), (path) => basename(path, '.v'));
  return (start) => {
    const inReach = [
      ...reachableFrom(start, (path) =>
        (summaries.get(path)?.requires ?? []).flatMap((name) => filesByName.get(name) ?? []),
      ),
    ].flatMap((path) => summaries.get(path) ?? []);
    // Where its notation is not loaded, an operator such as `o` is a plain name.
    const words = inReach.flatMap(({ binary }) => binary.filter(isIdentifier));
    const enders = inReach.flatMap(({ exportedEnders }) => exportedEnders);
    return {
      binary: [...new Set([...signs, ...words, 'mod'])],
      enders: [...new Set([...enders, ...(summaries.get(start)?.enders ?? [])])],
      prefixes,
      all,
    };
  };
}
