import { addRenaming } from '../../../syntax/moves.ts';
import { recordTheory } from '../names/index-file.ts';
import { textOf } from '../names/recorder.ts';
import type { TheoryFile } from '../parse.ts';
import { refuse, theoryName, type Layout } from './layout.ts';
import type { Qualified } from './references.ts';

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

/** Mends the names that begin with that of a theory in reach. */
export function mendQualified(
  layout: Layout,
  path: string,
  names: readonly Qualified[],
  inReach: ReadonlyMap<string, Declared>,
): void {
  for (const { parts, start, setting } of names) {
    const [from = '', next = ''] = parts;
    const alike = [...inReach.keys()].filter((each) => theoryName(each) === from);
    const file = alike.find((each) => theoryName(layout.place.file(each)) !== from);
    if (file === undefined) continue;
    const stop = (reason: string): void => {
      if (setting !== 'prose') refuse(layout, path, start, `${parts.join('.')} ${reason}`);
    };
    const owners = inReach.get(file)?.owners.get(next) ?? [];
    const hasRival = [...inReach.values()].some(({ qualifiers }) => qualifiers.has(from));
    const isDeclared = owners.some((owner) => owner !== from);
    if (hasRival && !isDeclared) continue;
    if (alike.length > 1 || (hasRival && next !== from && owners.includes(from)))
      stop(`may be of the theory ${from}, or of something else of that name`);
    else if (setting === 'inString' ? isDeclared : setting === 'opaque' && !isDeclared)
      stop('may be a name of the theory that moves');
    else if (setting === 'logic' || isDeclared)
      addRenaming(layout.mending, path, start, from, theoryName(layout.place.file(file)));
  }
}
