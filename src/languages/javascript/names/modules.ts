import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';

import type * as OxcResolver from 'oxc-resolver';

import { nearestInFolders, readIfPresent } from '../../../text/folders.ts';
import { groupBy } from '../../../text/group-by.ts';

/**
 * The project's files that a specifier means: a `.js` file and its `.d.ts` both count. `outside`
 * is a package; `unknown` may be one of the project's files, but which one cannot be told.
 */
export type ModuleTarget = readonly string[] | 'outside' | 'unknown';

const require = createRequire(import.meta.url);

const OPTIONS: OxcResolver.NapiResolveOptions = {
  extensions: ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.d.ts', '.json'],
  extensionAlias: {
    '.js': ['.ts', '.tsx', '.js', '.jsx', '.d.ts'],
    '.jsx': ['.tsx', '.jsx'],
    '.mjs': ['.mts', '.mjs', '.d.mts'],
    '.cjs': ['.cts', '.cjs', '.d.cts'],
  },
  conditionNames: ['source', 'import', 'require', 'node', 'default', 'types'],
  mainFields: ['source', 'module', 'main', 'types'],
};

/** Resolves specifiers as Node and TypeScript do, tsconfig `paths` included. */
export function moduleResolver(
  paths: readonly string[],
): (importer: string, specifier: string) => ModuleTarget {
  const byStem = groupBy(paths, stemOf);
  const known = new Set(paths);
  const ownPackages = packageNames(paths);
  const locate = fileLocator();
  const cache = new Map<string, ModuleTarget>();

  const resolve = (importer: string, specifier: string): ModuleTarget => {
    const path = locate(importer, specifier.replace(/\?.*/, ''));
    if (path === undefined) {
      const packageName = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';
      const looksLocal = /^(?:[./#~$]|@\/)/.test(specifier) || ownPackages.has(packageName);
      return looksLocal ? 'unknown' : 'outside';
    }
    // Compiled output and declarations beside a source file stand for the same module.
    if (known.has(path)) return byStem.get(stemOf(path)) ?? [path];
    const isForeign = path.includes(`${sep}node_modules${sep}`) || /\.(?:json|s?css)$/.test(path);
    return isForeign ? 'outside' : 'unknown';
  };
  return (importer, specifier) => {
    const key = `${importer}\0${specifier}`;
    const target = cache.get(key) ?? resolve(importer, specifier);
    cache.set(key, target);
    return target;
  };
}

/** `a.js`, `a.ts` and `a.d.ts` have one stem; `a.mjs` has another. */
export function stemOf(path: string): string {
  return path.replace(/(?:\.d)?\.([cm]?)[jt]sx?$/i, '.$1');
}

export function fileLocator(): (importer: string, specifier: string) => string | undefined {
  const { ResolverFactory } = require('oxc-resolver') as typeof OxcResolver;
  const plain = new ResolverFactory(OPTIONS);
  const automatic = plain.cloneWithOptions({ ...OPTIONS, tsconfig: 'auto' });
  // The automatic search passes over jsconfig.json, and over a config that excludes the importer.
  const nearest = nearestInFolders((folder) => {
    const configFile = ['tsconfig.json', 'jsconfig.json']
      .map((name) => join(folder, name))
      .find((path) => readIfPresent(path) !== undefined);
    return configFile
      ? plain.cloneWithOptions({ ...OPTIONS, tsconfig: { configFile } })
      : undefined;
  });
  return (importer, specifier) =>
    automatic.resolveFileSync(importer, specifier).path ??
    nearest(dirname(importer))?.sync(dirname(importer), specifier).path ??
    plain.sync(dirname(importer), specifier).path;
}

function packageNames(paths: readonly string[]): Set<string | undefined> {
  const nearest = nearestInFolders((folder) => {
    const manifest = readIfPresent(join(folder, 'package.json'));
    return manifest && /"name"\s*:\s*"([^"]+)"/.exec(manifest)?.[1];
  });
  return new Set(paths.map((path) => nearest(dirname(path))));
}
