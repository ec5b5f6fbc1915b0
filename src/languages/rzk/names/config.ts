import { readdirSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';

import { readIfPresent } from '../../../text/folders.ts';

/** One entry of `include`, made absolute. */
export interface Include {
  readonly matches: (path: string) => boolean;
  /** The files that it takes in although they are not named `.rzk` or `.rzk.md`. */
  readonly otherFiles: readonly string[];
}

const RZK_FILE = /\.rzk(?:\.md)?$/i;

/** What the `rzk.yaml` of a folder includes, in order; nothing if the folder has none. */
export function readIncludes(folder: string): Include[] | undefined {
  const yaml = readIfPresent(join(folder, 'rzk.yaml'));
  if (yaml === undefined) return undefined;
  return includedGlobs(yaml).map((glob) => {
    const parts = glob.split('/');
    const firstWild = parts.findIndex((part) => /[*?[]/.test(part));
    const base = resolve(folder, ...(firstWild < 0 ? parts : parts.slice(0, firstWild)));
    if (firstWild < 0) {
      return { matches: (path) => path === base, otherFiles: RZK_FILE.test(base) ? [] : [base] };
    }
    const pattern = globPattern(parts.slice(firstWild).join('/'));
    const matches = (path: string): boolean =>
      path.startsWith(base + sep) && pattern.test(path.slice(base.length + 1).replaceAll(sep, '/'));
    const others = RZK_FILE.test(glob) ? [] : filesUnder(base).filter(matches);
    return { matches, otherFiles: others.filter((path) => !RZK_FILE.test(path)) };
  });
}

/** Reads the list in either of YAML's forms: `[a, b]`, or one `- a` a line. */
function includedGlobs(yaml: string): string[] {
  const bare = yaml.replace(/\r\n?/g, '\n').replace(/(?:^|[ \t])#.*/gm, '');
  const [, inline, block = ''] =
    /^["']?include["']?[ \t]*:(?:\s*\[([^]*?)\][ \t]*$|((?:\s*\n[ \t]*-.*)*))/m.exec(bare) ?? [];
  const items = inline?.split(',') ?? block.split(/\n[ \t]*-/);
  return items.map((item) => item.trim().replace(/^(["'])(.*)\1$/, '$2')).filter(Boolean);
}

function globPattern(glob: string): RegExp {
  const source = glob.replace(/\*\*\/|\[[!^]?\w(?:-?\w)*\]|[^\w/]/g, (part) => {
    if (part === '**/') return '(?:[^/]+/)*';
    if (part === '*') return '[^/]*';
    if (part === '?') return '[^/]';
    return part.length > 1 ? part.replace('!', '^') : `\\${part}`;
  });
  try {
    return new RegExp(`^${source}$`);
  } catch {
    // A range that runs backwards matches nothing.
    return /(?!)/;
  }
}

function filesUnder(folder: string): string[] {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return names.map((name) => join(folder, name)).sort();
  } catch {
    return [];
  }
}
