import type { Meaning, Site } from '../syntax/names.ts';
import { newNameOf, spellingsOf, type RenameEntry } from './entries.ts';

export interface ExternalUses {
  readonly targets: Map<Site, string>;
  /** Uses that several entries may mean. */
  readonly undecided: Site[];
  /** Uses of an entry's spelling that seem to come from another module, with those modules. */
  readonly unrelated: Map<Site, readonly string[]>;
}

/** Finds the uses of declarations that are in a dependency, going by the modules that they come through. */
export function findExternalUses(
  meanings: ReadonlyMap<Site, Meaning>,
  entries: readonly RenameEntry[],
): ExternalUses {
  const found: ExternalUses = { targets: new Map(), undecided: [], unrelated: new Map() };
  for (const [site, { declarations, caution, origins, partOf }] of meanings) {
    const name = partOf ?? site.name;
    const named = entries.filter(({ from }) => spellingsOf(from).includes(name));
    if (
      (declarations.length > 0 && caution === undefined) ||
      named.length === 0 ||
      origins?.length === 0
    )
      continue;
    const closeness = named.map(({ from }) =>
      Math.max(
        ...(origins ?? ['']).map((origin) =>
          closenessOf(origin, from.slice(0, -name.length - 1), name === from),
        ),
      ),
    );
    const best = Math.max(...closeness);
    const [to, ...others] = new Set(
      named.filter((_, at) => closeness[at] === best).map((entry) => newNameOf(entry, name)),
    );
    if (best === 0) found.unrelated.set(site, origins ?? []);
    else if (to === undefined || others.length > 0) found.undecided.push(site);
    else found.targets.set(site, to);
  }
  return found;
}

/** How well a module fits the qualifier of an entry. A module is taken to re-export those below it. */
function closenessOf(origin: string, qualifier: string, isBare: boolean): number {
  if (origin === qualifier || origin.endsWith(`.${qualifier}`)) return 3;
  if (qualifier.startsWith(`${origin}.`) || origin.startsWith(`${qualifier}/`)) return 2;
  // The path of a source file says nothing of the package that it is published in.
  return isBare || origin === '' || /\.[cm]?[jt]sx?$/.test(qualifier) ? 1 : 0;
}
