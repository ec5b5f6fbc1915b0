import {
  mergedNames,
  noteMeeting,
  type Meaning,
  type Resolver,
  type Site,
} from '../../../syntax/names.ts';
import { groupBy } from '../../../text/group-by.ts';
import { exportGraph, type ExportGraph } from './exports.ts';
import type { Access, Binding, Occurrence, Scope, ScriptIndex } from './model.ts';
import { moduleResolver } from './modules.ts';

interface Context {
  readonly path: string;
  readonly graph: ExportGraph;
  readonly spell: (site: Site) => string;
  readonly meanings: Map<Site, Meaning>;
  /** Each scope's bindings by their present spelling. */
  readonly tables: Map<Scope, Map<string, Binding[]>>;
  /** Some module that cannot be resolved is handed on as a whole, so any object might be it. */
  readonly hasStrayModule: boolean;
  /** The declarations that classic scripts make global, by name. */
  readonly globals: (name: string) => Site[];
  /** The declarations that any module exports, by name. */
  readonly exports: (name: string) => Site[];
}

export function link(indexes: ReadonlyMap<string, ScriptIndex>): Resolver {
  const resolveModule = moduleResolver([...indexes.keys()]);
  return (spell) => {
    const graph = exportGraph(indexes, resolveModule, spell);
    const meanings = new Map<Site, Meaning>();
    const gather = (
      sitesOf: (path: string, index: ScriptIndex) => readonly Site[],
    ): Context['globals'] => {
      const byName = groupBy(
        new Set([...indexes].flatMap(([path, index]) => sitesOf(path, index))),
        spell,
      );
      return (name) => byName.get(name) ?? [];
    };
    const globals = gather((path, index) =>
      index.globals.flatMap((binding) => graph.declarationsOf(path, binding)),
    );
    const exports = gather((path, index) =>
      index.exports.flatMap(({ site }) =>
        site ? graph.exported(path, spell(site)).declarations : [],
      ),
    );
    const hasStrayModule = [...indexes].some(([path, { accesses }]) =>
      accesses.some(
        (access) =>
          access.escape && access.path.length === 0 && graph.follow(path, access)[0]?.isUnknown,
      ),
    );
    for (const [path, index] of indexes) {
      resolveFile(index, {
        path,
        graph,
        spell,
        meanings,
        tables: new Map(),
        hasStrayModule,
        globals,
        exports,
      });
    }
    noteBarrels(indexes, graph, spell, meanings);
    // Only an import comes from a package. Any other name without a declaration is a global's.
    for (const [site, meaning] of meanings)
      meanings.set(site, { ...meaning, origins: meaning.origins ?? [] });
    return meanings;
  };
}

/** Two `export *` that bring the same name cancel each other out, even if nothing imports it yet. */
function noteBarrels(
  indexes: ReadonlyMap<string, ScriptIndex>,
  graph: ExportGraph,
  spell: Context['spell'],
  meanings: Context['meanings'],
): void {
  const exported = [...indexes.values()].flatMap(({ exports }) =>
    exports.flatMap(({ site }) => site ?? []),
  );
  for (const name of mergedNames(exported, spell)) {
    for (const [path, { starExports }] of indexes) {
      if (starExports.length > 1) noteMeeting(graph.exported(path, name).declarations, meanings);
    }
  }
}

function resolveFile(index: ScriptIndex, context: Context): void {
  const { path, graph, spell, meanings } = context;
  for (const each of index.occurrences) meanings.set(each.site, meaningOf(each, context));
  for (const access of index.accesses) resolveAccess(access, context);
  for (const { site, isAlias } of index.exports) {
    if (!site) continue;
    // Two exports of one name clash, and an own export hides one that `export *` would pass on.
    const hidden = index.starExports.flatMap(
      (specifier) =>
        graph.follow(path, { specifier, path: [{ name: spell(site) }] })[1]?.declarations ?? [],
    );
    const { declarations } = graph.exported(path, spell(site));
    const meaning = isAlias
      ? {
          declarations: declarations.includes(site) ? [site] : [],
          fullName: fullNameOf(site, context),
        }
      : meanings.get(site);
    if (!meaning) continue;
    const rivals = [...(meanings.get(site)?.rivals ?? []), ...declarations, ...hidden];
    meanings.set(site, { ...meaning, rivals });
  }
  for (const site of index.globalProperties) {
    const declarations = context.globals(spell(site));
    const obstacle = 'it is also read as a property of the global object';
    meanings.set(site, declarations.length > 0 ? { declarations, obstacle } : { declarations });
  }
  for (const { name, site } of context.hasStrayModule ? index.properties : []) {
    const obstacle =
      'it may be read here from a module that is loaded by a specifier which cannot be resolved';
    const declarations = context.exports(name).filter((each) => each.name === name);
    if (declarations.length > 0) meanings.set(site, { declarations, obstacle });
  }
  for (const { site, binding } of index.docTags) {
    meanings.set(site, { declarations: graph.declarationsOf(path, binding), optional: true });
  }
}

function meaningOf(occurrence: Occurrence, context: Context): Meaning {
  const { site, binding, isDeclaration } = occurrence;
  const { path, graph, spell } = context;
  const name = spell(site);
  if (occurrence.isTag && /^[a-z]/.test(name)) return { declarations: [] };

  const { bindings, leaks } = inReach(occurrence, context);
  const rivals = [...bindings, ...leaks]
    .filter((each) => each !== binding)
    .flatMap((each) => each.sites);
  if (!isDeclaration && leaks.some((each) => each !== binding)) {
    const declarations = [...leaks, binding ?? []]
      .flat()
      .flatMap((each) => graph.declarationsOf(path, each));
    return {
      declarations,
      rivals,
      obstacle:
        declarations.length > 0 ? 'a declaration in another block may be in scope here' : undefined,
    };
  }
  if (!binding) {
    const declarations = context.globals(name);
    const obstacle = declarations.length > 0 ? 'another file may use it as a global' : undefined;
    return { declarations, rivals, obstacle };
  }
  const declarations = graph.declarationsOf(path, binding);
  // In `const { a } = ns`, the key is the export's name, and changes along with the variable.
  const keepsKey = occurrence.isShorthand && !(isDeclaration && declarations !== binding.sites);
  return {
    declarations,
    rivals,
    obstacle: declarations.length > 0 ? binding.obstacle : undefined,
    fullName:
      binding.isTopLevel && declarations.includes(site) ? fullNameOf(site, context) : undefined,
    origins: binding.takenFrom && graph.follow(path, binding.takenFrom).at(-1)?.packages,
    lead: keepsKey ? `${site.name}: ` : undefined,
  };
}

/** A declaration file goes by the name of the file that it describes. */
function fullNameOf({ name }: Site, { path, graph }: Context): string {
  return `${graph.implementationOf(path) ?? path}#${name}`;
}

/** The bindings of a site's name, from its own scope up to that of its binding. */
function inReach(
  { site, scope, binding }: Occurrence,
  { spell, tables }: Context,
): Pick<Scope, 'bindings' | 'leaks'> {
  const name = spell(site);
  const spelling = ({ sites: [first] }: Binding): string => (first ? spell(first) : '');
  const found = { bindings: [] as Binding[], leaks: [] as Binding[] };
  for (let each: Scope | undefined = scope; each; each = each.parent) {
    const table = tables.get(each) ?? groupBy(each.bindings, spelling);
    tables.set(each, table);
    found.bindings.push(...(table.get(name) ?? []));
    found.leaks.push(...each.leaks.filter((leak) => spelling(leak) === name));
    if (binding && found.bindings.includes(binding)) break;
  }
  return found;
}

function resolveAccess(access: Access, context: Context): void {
  const { path, graph, spell, meanings } = context;
  const steps = graph.follow(path, access);
  access.path.forEach(({ site, isString }, at) => {
    if (!site) return;
    const { declarations = [], isUnknown = false, packages } = steps[at + 1] ?? {};
    const candidates = isUnknown && declarations.length === 0 ? context.exports(spell(site)) : [];
    if (candidates.length > 0) {
      const module = access.specifier === undefined ? 'a computed module' : `"${access.specifier}"`;
      const obstacle = `it may be what is taken from ${module}, which cannot be resolved`;
      meanings.set(site, { declarations: candidates, obstacle });
    } else if (isString && declarations.length > 0) {
      meanings.set(site, { declarations, obstacle: 'it is used as a string, and strings stay' });
    } else if (!meanings.has(site)) {
      meanings.set(site, { declarations, origins: packages });
    }
  });
  const escaping = access.escape ? (steps.at(-1)?.namespaces ?? []) : [];
  const declarations = escaping.flatMap((each) => graph.allExported(each));
  if (access.escape && declarations.length > 0) {
    const obstacle = "its module's namespace is used as a whole, so not all its uses can be seen";
    meanings.set(access.escape, { declarations, obstacle });
  }
}
