import { groupBy } from '../../text/group-by.ts';
import type { FormalityIndex } from './names/index-file.ts';
import { linkModules, type Module } from './names/project.ts';
import type { DataType } from './reader/model.ts';

/**
 * A `case` takes the first imported type that fits its branches. So where two types begin with the
 * same constructor, the imports that bring them in must keep their order. Gives those of each file.
 */
export function findWalls(
  indexes: ReadonlyMap<string, FormalityIndex>,
): (path: string) => string[] {
  const modules = new Map(linkModules(indexes).map((module) => [module.index, module]));
  return (path) => {
    const index = indexes.get(path);
    const module = index && modules.get(index);
    if (!module) return [];
    const brought = index.imports.map(({ file }) => ({
      file,
      types: (module.qualifiers.get(file) ?? []).flatMap(typesInScope),
    }));
    const alike = groupBy(new Set(brought.flatMap(({ types }) => types)), firstConstructor);
    const isContested = (type: DataType): boolean =>
      (alike.get(firstConstructor(type))?.length ?? 0) > 1;
    return brought.filter(({ types }) => types.some(isContested)).map(({ file }) => file);
  };
}

function typesInScope({ inScope }: Module): DataType[] {
  return [...inScope].flatMap(({ index }) => index.types);
}

function firstConstructor({ constructors }: DataType): string | undefined {
  return constructors[0]?.written.name;
}
