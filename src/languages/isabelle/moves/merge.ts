import type { Renaming } from '../../../syntax/names.ts';
import { readIfPresent } from '../../../text/folders.ts';
import { refuse, type Layout } from './layout.ts';

/** Drops the repeats in a file that two theories load, and joins each insertion to a neighbour. */
export function mergeRenamings(layout: Layout): void {
  const { renamings } = layout.mending;
  for (const [path, list] of renamings) {
    const merged: Renaming[] = [];
    for (const each of list.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      const last = merged.at(-1);
      if (last && each.start < last.end) {
        if (each.to !== last.to)
          refuse(layout, path, each.start, 'the theories that load it need different changes');
      } else if (each.from !== '') merged.push(each);
      else if (last?.end === each.start) merged.splice(-1, 1, followedBy(last, each.to));
      else {
        // The guard sees no change that begins where the text ends.
        const start = each.start - 1;
        const from = readIfPresent(path)?.charAt(start) ?? '';
        merged.push(followedBy({ start, end: each.end, from, to: from, text: from }, each.to));
      }
    }
    renamings.set(path, merged);
  }
}

function followedBy(renaming: Renaming, text: string): Renaming {
  return { ...renaming, to: renaming.to + text, text: renaming.to + text };
}
