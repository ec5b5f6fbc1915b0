import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

import type * as Editorconfig from 'editorconfig';

import { nearestInFolders } from '../text/folders.ts';
import { SourceError } from '../text/source-error.ts';

const require = createRequire(import.meta.url);
const cache: Editorconfig.Cache = new Map();
const hasConfig = nearestInFolders(
  (folder) => existsSync(join(folder, '.editorconfig')) || undefined,
);

export function configuredTabWidth(path: string): number | undefined {
  // The package compiles WebAssembly as it loads, so it waits until there is a file to read.
  if (!hasConfig(dirname(path))) return undefined;
  const { parseSync } = require('editorconfig') as typeof Editorconfig;
  const width: unknown = parseSync(path, { cache, unset: true }).tab_width;
  if (width === undefined || width === 'unset') return undefined;
  if (typeof width === 'number' && Number.isInteger(width) && width >= 1 && width <= 64)
    return width;
  throw new SourceError(
    `.editorconfig gives this file a tab width of ${JSON.stringify(width)}; use 1 to 64`,
  );
}
