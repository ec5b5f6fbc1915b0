import { basename, dirname, join, sep } from 'node:path';

import { reachableFrom } from '../../../syntax/reachable.ts';
import { groupBy } from '../../../text/group-by.ts';
import type { DataType, Written } from '../reader/model.ts';
import type { FormalityIndex } from './index-file.ts';

export interface Module {
  readonly name: string;
  readonly index: FormalityIndex;
  /** Itself and all that it imports, directly or not: an import is passed on. */
  readonly inScope: Set<Module>;
  /** The modules that may stand before a `/` in it. */
  readonly qualifiers: Map<string, readonly Module[]>;
}

export interface Definition {
  readonly written: Written;
  readonly module: Module;
}

export function linkModules(indexes: ReadonlyMap<string, FormalityIndex>): Module[] {
  const modules = new Map<string, Module>();
  for (const [path, index] of indexes) {
    const name = basename(path).replace(/\.fm$/i, '');
    modules.set(path, { name, index, inScope: new Set(), qualifiers: new Map() });
  }
  const imported = new Map<Module, Module[]>();
  for (const [path, module] of modules) {
    const targets = module.index.imports.flatMap(({ file, alias }) => {
      const found = findModules(modules, dirname(path), file);
      for (const qualifier of [file, alias ?? file]) module.qualifiers.set(qualifier, found);
      return found;
    });
    imported.set(module, targets);
  }
  for (const module of modules.values()) {
    for (const each of reachableFrom(module, (from) => imported.get(from) ?? [])) {
      module.inScope.add(each);
      if (!module.qualifiers.has(each.name)) module.qualifiers.set(each.name, [each]);
    }
  }
  return [...modules.values()];
}

/** Formality looks in the folder where it is run: most likely the file's own, or one above. */
function findModules(modules: ReadonlyMap<string, Module>, start: string, file: string): Module[] {
  for (let folder = start; ; folder = dirname(folder)) {
    const module = modules.get(join(folder, `${file}.fm`));
    if (module) return [module];
    if (dirname(folder) === folder) break;
  }
  const ending = join(sep, `${file}.fm`);
  return [...modules].filter(([path]) => path.endsWith(ending)).map(([, module]) => module);
}

/** The data types in scope in a module, by the names of their constructors. */
export function typesByConstructor(module: Module): (name: string) => DataType[] {
  const owners = groupBy(
    [...module.inScope]
      .flatMap(({ index }) => index.types)
      .flatMap((type) => type.constructors.map(({ written }) => ({ type, name: written.name }))),
    ({ name }) => name,
  );
  return (name) => owners.get(name)?.map(({ type }) => type) ?? [];
}
