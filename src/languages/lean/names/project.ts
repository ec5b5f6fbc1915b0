import { groupBy } from '../../../text/group-by.ts';
import { moduleGraph, type ModuleGraph } from '../modules.ts';
import type { Version } from '../version.ts';
import { coreNames } from './core.ts';
import { nameOf, sitesIn, type Declaration, type LeanIndex } from './model.ts';

export interface File {
  readonly path: string;
  readonly index: LeanIndex;
}

/** A declaration with its file. One of Lean's own library has none. */
export interface Entry extends Declaration {
  readonly file: File | undefined;
  readonly version: Version;
}

/** Declarations by full name, and the namespaces that they are in. */
export interface Table {
  readonly entries: ReadonlyMap<string, readonly Entry[]>;
  readonly namespaces: ReadonlySet<string>;
}

/** What stays the same however the sites are spelt. */
export interface Project {
  readonly files: readonly File[];
  readonly graph: ModuleGraph;
  readonly all: readonly Entry[];
  readonly entryOf: ReadonlyMap<Declaration, Entry>;
  /** The declarations with no site in their full name. */
  readonly fixed: Table;
  readonly variable: readonly Entry[];
  readonly notationWords: ReadonlySet<string>;
  /** By the last component, as it is written now. */
  readonly byName: ReadonlyMap<string, readonly Entry[]>;
}

export function tableOf(all: readonly Entry[], keyOf: (entry: Entry) => string): Table {
  const entries = groupBy(all, keyOf);
  const namespaces = new Set<string>();
  for (const key of entries.keys()) {
    for (let dot = key.lastIndexOf('.'); dot > 0; dot = key.lastIndexOf('.', dot - 1))
      namespaces.add(key.slice(0, dot));
  }
  return { entries, namespaces };
}

export function projectOf(indexes: ReadonlyMap<string, LeanIndex>): Project {
  const files = [...indexes].map(([path, index]) => ({ path, index }));
  const graph = moduleGraph(new Map(files.map(({ path, index }) => [path, index.imports])));
  const entryOf = new Map<Declaration, Entry>();
  for (const file of files) {
    const { declarations, version } = file.index;
    for (const each of declarations) entryOf.set(each, { ...each, file, version });
  }
  const own = [...entryOf.values()];
  const keyOf = ({ path }: Pick<Entry, 'path'>): string => path.map(nameOf).join('.');
  // A project may be that library, or supply a name that its version of Lean lacks.
  const taken = new Set(own.map(keyOf));
  const core = [...new Set(files.map(({ index }) => index.version))].flatMap((version) =>
    coreNames(version, graph.outside)
      .filter((path) => !taken.has(keyOf({ path })))
      .map((path): Entry => {
        const isConstructor =
          /^(?:is_?(?:true|false)|some|none|nil|cons|zero|succ|in[lr]|ok|error|tt|ff|true|false)$/i.test(
            path.at(-1) ?? '',
          );
        return {
          path,
          sort: isConstructor ? 'constructor' : 'definition',
          visibleFrom: 0,
          file: undefined,
          version,
        };
      }),
  );
  const all = [...own, ...core];
  const varies = ({ path }: Entry): boolean => sitesIn(path).length > 0;
  return {
    files,
    all,
    entryOf,
    graph,
    fixed: tableOf(
      all.filter((entry) => !varies(entry)),
      keyOf,
    ),
    variable: all.filter(varies),
    notationWords: new Set(files.flatMap(({ index }) => index.notationWords)),
    byName: groupBy(all, ({ path }) => nameOf(path.at(-1))),
  };
}

/** Whether it is the project's, or else in the library of the version of Lean that a file is in. */
export function isOfProjectOr(entry: Entry, file: File): boolean {
  return entry.file !== undefined || entry.version === file.index.version;
}

/** Whether a declaration exists for the code at an offset of a file. */
export function isVisible({ graph }: Project, entry: Entry, file: File, at: number): boolean {
  if (!entry.file) return isOfProjectOr(entry, file);
  if (entry.file === file) return entry.visibleFrom <= at;
  return (!entry.isPrivate || file.index.seesPrivate) && graph.sees(file.path, entry.file.path);
}
