import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';

import { decode } from './encoding.ts';

/** Makes a search that looks in a folder and then in its ancestors, and in none of them twice. */
export function nearestInFolders<T>(
  look: (folder: string) => T | undefined,
): (folder: string) => T | undefined {
  const cache = new Map<string, T | undefined>();
  return function nearest(folder: string): T | undefined {
    if (!cache.has(folder)) {
      const parent = dirname(folder);
      cache.set(folder, look(folder) ?? (parent === folder ? undefined : nearest(parent)));
    }
    return cache.get(folder);
  };
}

/** The text of a configuration file, in whatever encoding it was saved. */
export function readIfPresent(path: string): string | undefined {
  try {
    return decode(readFileSync(path)).text;
  } catch {
    return undefined;
  }
}
