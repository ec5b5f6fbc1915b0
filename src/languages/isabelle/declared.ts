import { recordTheory } from './names/index-file.ts';
import { textOf } from './names/recorder.ts';
import type { TheoryFile } from './parse.ts';

/** What a theory declares, as far as it tells `Theory.name` from `locale.name`. */
export interface Declared {
  /** Its locales, types, functions and prefixes that are spelt like a theory that moves. */
  readonly qualifiers: ReadonlySet<string>;
  /** Each of its names, with the locales and other qualifiers that it is under; `''` for none. */
  readonly owners: ReadonlyMap<string, readonly string[]>;
}

export function declaredIn(file: TheoryFile, name: string, words: ReadonlySet<string>): Declared {
  const wanted = words.has(name) ? [...recordTheory(file, new Set()).declared, ...words] : words;
  const qualifiers = new Set<string>();
  const owners = new Map<string, string[]>();
  for (const entry of recordTheory(file, new Set(wanted)).index.entries) {
    const text = textOf(entry.parts);
    if (entry.space === 'qualifier' && words.has(text)) qualifiers.add(text);
    if (entry.isLocal || entry.isVariable || /^(?:case|delimiter)$/.test(entry.space)) continue;
    const own = [entry.target ?? [], entry.qualifiers ?? []].flat();
    owners.set(text, [...(owners.get(text) ?? []), ...(own.length > 0 ? own : [''])]);
  }
  return { qualifiers, owners };
}
