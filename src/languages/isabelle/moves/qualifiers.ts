import { addRenaming } from '../../../syntax/moves.ts';
import type { Declared } from '../declared.ts';
import { refuse, theoryName, type Layout } from './layout.ts';
import type { Qualified } from '../references.ts';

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
    const isOfLocale = next !== from && (owners.includes(from) || !owners.includes(''));
    if (alike.length > 1 || (hasRival && isOfLocale))
      stop(`may be of the theory ${from}, or of something else of that name`);
    else if (setting === 'inString' ? isDeclared : setting === 'opaque' && !isDeclared)
      stop('may be a name of the theory that moves');
    else if (setting === 'logic' || isDeclared)
      addRenaming(layout.mending, path, start, from, theoryName(layout.place.file(file)));
  }
}
