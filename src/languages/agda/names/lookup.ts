import type { Site } from '../../../syntax/names.ts';
import { groupBy } from '../../../text/group-by.ts';
import { builtinExports } from './builtins.ts';
import type {
  Definition,
  Entry,
  Field,
  Import,
  Listed,
  Name,
  Open,
  Place,
  Scope,
  Sort,
  TypeHead,
} from './model.ts';

/** A module's contents: a scope of the project, one of Agda's own modules, or another library's. */
export type Module =
  Scope | { readonly builtin: ReadonlyMap<string, Sort> } | { readonly unknown: string };

export type Namespace = 'term' | 'module';

/** Something that a name may mean. */
export interface Thing {
  /** Its declaration. Absent if that is outside the project, or is not of a wanted name. */
  readonly site?: Site;
  /** `unknown` is a name that a list takes from an unknown module. */
  readonly sort: Sort | 'module' | 'unknown';
  /** A variable that is in scope only if a name of another library is a constructor. */
  readonly isUnsure?: boolean;
  readonly module?: Module;
  readonly fields?: readonly Field[];
  readonly unfolds?: TypeHead;
}

export interface Found {
  readonly things: readonly Thing[];
  /** The unknown modules that may supply the name too. */
  readonly open: readonly string[];
}

export interface Lookup {
  /** What a name means at a place, and what else of that name would be in the way there. */
  name(name: string, space: Namespace, at: Place): Found & { readonly rivals: readonly Thing[] };
  /** What each component of a qualified name means. Those of an import's name mean nothing. */
  path(path: readonly Name[], space: Namespace, at: Place): Found[];
  /** The constructors that a name in a pattern may be. */
  constructors(name: string, at: Place): Found;
  member(modules: readonly Module[], name: string, space: Namespace): Found;
  modulesOf(target: Open['target']): readonly Module[];
  throughOpen(open: Open, name: string, space: Namespace): Found;
}

export const NONE: Found = { things: [], open: [] };

export function unknownThings(modules: readonly string[]): Thing[] {
  return modules.map((unknown) => ({ sort: 'unknown', module: { unknown } }));
}

function merge(all: readonly Found[]): Found {
  const some = all.filter(({ things, open }) => things.length + open.length > 0);
  if (some.length < 2) return some[0] ?? NONE;
  return {
    things: [...new Set(some.flatMap((each) => each.things))],
    open: [...new Set(some.flatMap((each) => each.open))],
  };
}

export function modulesIn({ things, open }: Found): Module[] {
  const modules = things.flatMap(({ module }) => module ?? []);
  return modules.length === 0 ? open.map((unknown) => ({ unknown })) : modules;
}

/** The modules of other libraries that a name comes from, or else may come from. */
export function originsOf({ things, open }: Found): readonly string[] {
  const listed = things.flatMap(({ module }) =>
    module && 'unknown' in module ? [module.unknown] : [],
  );
  return listed.length > 0 ? listed : open;
}

function isVariable({ sort }: Thing): boolean {
  return sort === 'variable' || sort === 'pattern';
}

/** A scope's entries, arranged for lookup under one spelling. */
interface ScopeTable {
  readonly named: ReadonlyMap<string, readonly Entry[]>;
  readonly opens: readonly Open[];
  readonly publicOpens: readonly Open[];
  readonly exported: Record<Namespace, Map<string, Found>>;
}

function scopeTable({ entries }: Scope, spelt: (name: Name) => string): ScopeTable {
  const opens = entries.filter((entry) => entry.type === 'open');
  const named = groupBy(
    entries.filter((entry) => entry.type !== 'open'),
    (entry) => (entry.type === 'import' ? entry.path.map(spelt).join('.') : spelt(entry)),
  );
  const publicOpens = opens.filter(({ isPrivate }) => !isPrivate);
  return { named, opens, publicOpens, exported: { term: new Map(), module: new Map() } };
}

/** Looks names up by Agda's scope rules, with each site spelt as `spell` says. */
export function createLookup(
  bodiesOf: (entry: Import) => readonly Scope[],
  spell: (site: Site) => string,
): Lookup {
  const spelt = ({ name, site, isInfix }: Name): string => {
    const text = site ? spell(site) : name;
    return isInfix ? `_${text}_` : text;
  };
  const tables = new Map<Scope, ScopeTable>();
  const targets = new Map<Open['target'], readonly Module[]>();

  function modulesOf(target: Open['target']): readonly Module[] {
    if ('entries' in target) return [target];
    const known = targets.get(target);
    if (known) return known;
    targets.set(target, []);
    const modules =
      'at' in target
        ? modulesIn(path(target.path, 'module', target.at).at(-1) ?? NONE)
        : imported(target);
    targets.set(target, modules);
    return modules;
  }

  function imported(entry: Import): readonly Module[] {
    const bodies = bodiesOf(entry);
    const builtin = builtinExports(entry.module);
    return bodies.length > 0 ? bodies : [builtin ? { builtin } : { unknown: entry.module }];
  }

  function member(modules: readonly Module[], name: string, space: Namespace): Found {
    return merge(modules.map((module) => memberOf(module, name, space)));
  }

  function memberOf(module: Module, name: string, space: Namespace): Found {
    if ('unknown' in module) return { things: [], open: [module.unknown] };
    if ('builtin' in module) {
      const sort = module.builtin.get(name);
      if (!sort) return NONE;
      return { things: [space === 'term' ? { sort } : { sort: 'module', module }], open: [] };
    }
    const { named, publicOpens, exported } = tableOf(module);
    const own = named.get(name)?.filter(({ isPrivate }) => !isPrivate) ?? [];
    if (publicOpens.length === 0 && own.length === 0) return NONE;
    let found = exported[space].get(name);
    if (!found) {
      // Entered first, so that modules which import each other cannot make this loop.
      exported[space].set(name, NONE);
      found = merge([...own, ...publicOpens].map((entry) => fromEntry(entry, name, space)));
      exported[space].set(name, found);
    }
    return found;
  }

  function tableOf(scope: Scope): ScopeTable {
    const table = tables.get(scope) ?? scopeTable(scope, spelt);
    tables.set(scope, table);
    return table;
  }

  function fromEntry(entry: Entry, name: string, space: Namespace): Found {
    if (entry.type === 'open') return throughOpen(entry, name, space);
    if (entry.type === 'import') {
      const [only] = entry.path;
      if (space !== 'module') return NONE;
      const things = modulesOf(entry).map((module): Thing => ({
        site: only?.site,
        sort: 'module',
        module,
      }));
      return { things, open: [] };
    }
    if ((entry.type === 'module') !== (space === 'module')) return NONE;
    if (entry.type === 'definition') return fromDefinition(entry);
    return {
      things: [{ site: entry.site, sort: 'module', module: entry.body, fields: entry.fields }],
      open: [],
    };
  }

  function fromDefinition(entry: Definition): Found {
    const { names, at } = entry.ifConstructor ?? {};
    const heads = at && merge(names?.map((name) => constructors(name, at)) ?? []);
    if (!heads || heads.things.length > 0) return { things: [entry], open: [] };
    return heads.open.length > 0 ? { things: [{ ...entry, isUnsure: true }], open: [] } : NONE;
  }

  function throughOpen(open: Open, name: string, space: Namespace): Found {
    if (!open.using && open.hiding.length + open.renaming.length === 0) {
      return member(modulesOf(open.target), name, space);
    }
    const applies = (listed: Listed): boolean => space === 'module' || !listed.isModule;
    const lists = (listed: Listed): boolean => applies(listed) && spelt(listed) === name;
    const listedMember = (listed: Listed): Found => {
      const found = member(modulesOf(open.target), spelt(listed), space);
      // A name that is listed must exist. Only whether it has a module is left open.
      if (found.things.length > 0 || (space === 'module' && !listed.isModule)) return found;
      const isBuiltIn = modulesOf(open.target).some((each) => 'builtin' in each);
      return { things: unknownThings(isBuiltIn ? ['Agda'] : found.open), open: [] };
    };

    const found: Found[] = [];
    for (const { from, to } of open.renaming) {
      if (!applies(from) || spelt(to) !== name) continue;
      const original = listedMember(from);
      const unlisted: Thing[] =
        space === 'term' ? [{ sort: 'definition' }] : unknownThings(original.open);
      const originals = original.things.length > 0 ? original.things : unlisted;
      found.push({
        things: originals.map((thing) => ({ ...thing, site: to.site })),
        open: [],
      });
    }
    if (open.using) {
      if (!open.hiding.some(lists)) found.push(...open.using.filter(lists).map(listedMember));
    } else if (!open.hiding.some(lists) && !open.renaming.some(({ from }) => lists(from))) {
      found.push(member(modulesOf(open.target), name, space));
    }
    return merge(found);
  }

  /** What each scope around a place has under a name, from the innermost out. */
  function layers(name: string, space: Namespace, at: Place): Found[] {
    const all: Found[] = [];
    for (let scope: Scope | undefined = at.scope; scope; scope = scope.parent) {
      if (scope.entries.length === 0) continue;
      const { named, opens } = tableOf(scope);
      const entries = [...opens, ...(named.get(name) ?? [])].filter(({ time }) => time <= at.time);
      const found = merge(entries.map((entry) => fromEntry(entry, name, space)));
      if (found !== NONE) all.push(found);
    }
    return all;
  }

  function constructors(name: string, at: Place): Found {
    const { things, open } = merge(layers(name, 'term', at));
    return {
      things: things.filter(({ sort }) => sort === 'constructor'),
      open: originsOf({ things, open }),
    };
  }

  function lookUpName(name: string, space: Namespace, at: Place): ReturnType<Lookup['name']> {
    const all = layers(name, space, at);
    const { things, open } = merge(all);
    const isConstructor = things.some(({ sort }) => sort === 'constructor');
    const isBound = (thing: Thing): boolean =>
      isVariable(thing) && !(isConstructor && thing.sort === 'pattern');
    const nearest = all.find((each) =>
      each.things.some((thing) => isBound(thing) || !isVariable(thing)),
    );
    const variables = nearest?.things.filter(isBound) ?? [];
    // A variable hides all else. Definitions hide nothing: Agda calls two of one name ambiguous.
    const rivals = variables.some(({ isUnsure }) => isUnsure) ? things : variables;
    if (variables.length > 0) return { things: variables.slice(-1), rivals, open: [] };
    const definitions = things.filter((thing) => !isVariable(thing));
    return { things: definitions, rivals: things, open };
  }

  function path(names: readonly Name[], space: Namespace, at: Place): Found[] {
    const spaceAt = (index: number): Namespace => (index === names.length - 1 ? space : 'module');
    const steps: Found[] = [];
    for (const [index, name] of names.entries()) {
      const previous = steps.at(-1);
      const dotted = names
        .slice(0, index + 1)
        .map(spelt)
        .join('.');
      const whole =
        !previous || spaceAt(index) === 'module' ? lookUpName(dotted, spaceAt(index), at) : NONE;
      if (!previous) {
        steps.push(whole);
        continue;
      }
      const inner = member(modulesIn(previous), spelt(name), spaceAt(index));
      // An import's dotted name settles the question, where an unknown module only might.
      steps.push(
        whole.things.length > 0 ? { things: [...whole.things, ...inner.things], open: [] } : inner,
      );
    }
    // Of several modules with a qualifier's name, it means those that have the next component.
    return steps.map((step, index) => {
      const next = names[index + 1];
      const holds = ({ module }: Thing): boolean =>
        !next || !module || member([module], spelt(next), spaceAt(index + 1)) !== NONE;
      const holders = step.things.length > 1 ? step.things.filter(holds) : [];
      return holders.length > 0 ? { ...step, things: holders } : step;
    });
  }

  return { name: lookUpName, path, constructors, member, modulesOf, throughOpen };
}
