import { groupBy } from '../text/group-by.ts';
import type { Span } from '../text/span.ts';
import type { Site } from './names.ts';

/** A local variable, and the stretch of its file in which it hides other names. */
export interface Local {
  readonly site: Site;
  readonly reach: Span;
}

export interface LocalLookup {
  /** The innermost variable of a name at an offset. */
  at(name: string, offset: number): Site | undefined;
  /** The other variables of its name that are bound together with it, as in `fun x x`. */
  twinsOf(local: Local): Site[];
}

export function localLookup(locals: readonly Local[], spell: (site: Site) => string): LocalLookup {
  const inOrder = locals.toSorted(
    (a, b) => a.reach.start - b.reach.start || a.site.start - b.site.start,
  );
  const byName = groupBy(inOrder, ({ site }) => spell(site));
  return {
    at: (name, offset) =>
      byName.get(name)?.findLast(({ reach }) => reach.start <= offset && offset < reach.end)?.site,
    twinsOf: ({ site, reach }) =>
      (byName.get(spell(site)) ?? [])
        .filter(
          (other) =>
            other.site !== site &&
            other.reach.start === reach.start &&
            other.reach.end === reach.end,
        )
        .map((other) => other.site),
  };
}
