import { groupBy } from '../../../text/group-by.ts';
import type { Part, Scope, Variable, Written } from '../reader/model.ts';
import type { Definition, Module } from './project.ts';

/** What a name means. */
export interface Target {
  /** They make up the end of the name: all of it but a qualifier. */
  readonly parts: readonly Part[];
  readonly variable?: Variable;
  /** A field of an unknown type, which the name may mean instead. */
  readonly orField?: readonly Part[];
}

export interface Lookup {
  find(module: Module, written: Written, scope: Scope): Target;
  /** The definitions of a name that a module can see. */
  visible(module: Module, name: string): Definition[];
}

/** Looks names up, supposing that each declaration is spelt as `spell` says. */
export function createLookup(
  modules: readonly Module[],
  spell: (declaration: Written) => string,
): Lookup {
  const definitions = groupBy(
    modules.flatMap((module) => module.index.definitions.map((written) => ({ written, module }))),
    ({ written }) => spell(written),
  );
  const visible: Lookup['visible'] = (module, name) =>
    definitions.get(name)?.filter((each) => module.inScope.has(each.module)) ?? [];
  const nameOf = ({ parts }: Variable): string =>
    parts.map(({ name, origin: [first] }) => (first ? spell(first) : name)).join('.');

  function findDefinition(module: Module, { name: whole, start }: Written): Part {
    const slash = whole.lastIndexOf('/');
    const name = whole.slice(slash + 1);
    let found = visible(module, name);
    if (slash >= 0) {
      const meant = module.qualifiers.get(whole.slice(0, slash)) ?? [];
      found = found.filter((each) => meant.includes(each.module));
    } else {
      // The file's own wins once it is defined. Before that, an imported one does.
      const own = found.filter((each) => each.module === module);
      const imported = found.filter((each) => each.module !== module);
      found =
        imported.length === 0 || own.some((each) => each.written.start < start) ? own : imported;
    }
    return { name, origin: found.map(({ written }) => written) };
  }

  function find(module: Module, written: Written, scope: Scope): Target {
    let field: Target | undefined;
    for (let variable = scope; variable; variable = variable.outer) {
      const name = nameOf(variable);
      if (!variable.isOpen) {
        if (name === written.name)
          return { parts: variable.parts, variable, orField: field?.parts };
      } else if (written.name.startsWith(`${name}.`)) {
        const rest = { name: written.name.slice(name.length + 1), origin: [] };
        field ??= { parts: [...variable.parts, rest], variable };
      }
    }
    const part = findDefinition(module, written);
    return field && part.origin.length === 0 ? field : { parts: [part], orField: field?.parts };
  }

  return { find, visible };
}
