import type { Site } from '../../../syntax/names.ts';
import { builtinExports } from './builtins.ts';
import { fileFinder } from './files.ts';
import { createLookup, type Lookup } from './lookup.ts';
import type { AgdaIndex, Import, Scope } from './model.ts';

/** The files that one file imports, directly or not, and itself. */
export interface Reach {
  readonly indexes: ReadonlySet<AgdaIndex>;
  /** The modules of other libraries that they import. */
  readonly unknown: readonly string[];
}

export interface Project {
  lookup(spell: (site: Site) => string): Lookup;
  reachOf(index: AgdaIndex): Reach;
}

/** Ties the imports of indexed files to one another. */
export function linkProject(indexes: ReadonlyMap<string, AgdaIndex>): Project {
  const findFiles = fileFinder(
    new Map([...indexes].map(([path, { moduleName }]) => [path, moduleName])),
  );
  const targets = new Map<Import, AgdaIndex[]>();
  const importsOf = new Map<AgdaIndex, Import[]>();
  for (const [path, index] of indexes) {
    const imports = index.entries.flatMap(({ entry }) => (entry.type === 'import' ? [entry] : []));
    importsOf.set(index, imports);
    for (const entry of imports) {
      targets.set(
        entry,
        findFiles(path, entry.module).flatMap((each) => indexes.get(each) ?? []),
      );
    }
  }
  const bodiesOf = (entry: Import): Scope[] => targets.get(entry)?.map(({ body }) => body) ?? [];

  const reaches = new Map<AgdaIndex, Reach>();
  function reachOf(start: AgdaIndex): Reach {
    const known = reaches.get(start);
    if (known) return known;
    const reached = new Set([start]);
    const unknown = new Set<string>();
    for (const index of reached) {
      for (const entry of importsOf.get(index) ?? []) {
        const found = targets.get(entry) ?? [];
        if (found.length === 0 && !builtinExports(entry.module)) unknown.add(entry.module);
        for (const each of found) reached.add(each);
      }
    }
    const reach = { indexes: reached, unknown: [...unknown] };
    reaches.set(start, reach);
    return reach;
  }

  return { lookup: (spell) => createLookup(bodiesOf, spell), reachOf };
}
