import { basename, dirname, join, relative, resolve, sep } from 'node:path';

import {
  addRenaming,
  emptyMending,
  type Mending,
  type MoveRequest,
  type MoveSupport,
} from '../../syntax/moves.ts';
import { fileLocator } from './names/modules.ts';
import type { Script } from './parse.ts';
import { summarise, type Specifier, type Summary } from './specifiers.ts';

export const moves: MoveSupport<Script, Summary> = { summarise, mend };

interface Context {
  readonly path: string;
  /** Where a file or folder is after the move. */
  readonly after: (path: string) => string;
  readonly locate: ReturnType<typeof fileLocator>;
  readonly mending: Mending;
}

function mend(
  summaries: ReadonlyMap<string, Summary>,
  { moves: moved, folder, deprecate }: MoveRequest,
): Mending {
  const mending = { ...emptyMending(), notes: [] as Mending['problems'] };
  const locate = fileLocator();
  const after = (path: string): string =>
    moved.get(path) ??
    (folder && (path + sep).startsWith(folder.from + sep)
      ? folder.to + path.slice(folder.from.length)
      : path);
  const modules = new Set([...summaries.keys()].filter((path) => !moved.has(path)).map(stem));

  for (const [path, summary] of summaries) {
    for (const specifier of summary.specifiers)
      mendSpecifier(specifier, { path, after, locate, mending });
    for (const { start, text } of summary.computed.filter((each) => each.text.startsWith('.'))) {
      const base = text.slice(0, text.lastIndexOf('/') + 1);
      const [from, to] = [dirname(after(path)), after(resolve(dirname(path), base))];
      if (base !== '' && resolve(from, base) !== to)
        addRenaming(mending, path, start, base, `${relativeSpecifier(from, to)}/`);
    }
    const destination = moved.get(path);
    if (destination === undefined) continue;
    const refuse = (reason: string): void =>
      void mending.problems.push({ path, offset: 0, reason });
    const isIndex = basename(stem(destination)) === 'index';
    if (modules.has(isIndex ? dirname(destination) : join(stem(destination), 'index'))) {
      refuse('at its new place, a file and a folder with an index would answer to one specifier');
    }
    if (summary.selfRelative >= 0 && dirname(destination) !== dirname(path)) {
      mending.notes.push({
        path,
        offset: summary.selfRelative,
        reason: "paths that are built from the file's own place are not mended",
      });
    }
    if (deprecate === undefined) continue;
    if (!summary.format) refuse('a script, or a module with `export =`, cannot be re-exported');
    mending.stubs.set(path, stub(path, destination, summary, deprecate));
  }
  return mending;
}

function mendSpecifier(
  { start, text, isPath }: Specifier,
  { path, after, locate, mending }: Context,
): void {
  const [, written = '', query = ''] = /^(#?[^?#]*)(.*)/s.exec(text) ?? [];
  const isRelative = /^\.\.?(?:\/|$)/.test(written) || (isPath && !/^(?:\w+:|\/)/.test(written));
  const spelt = isRelative ? resolve(dirname(path), written) : written;
  const target = (isPath ? undefined : locate(path, written)) ?? (isRelative ? spelt : undefined);
  if (target === undefined || (after(target) === target && (!isRelative || after(path) === path)))
    return;

  const old = namedPath(spelt, target, target);
  if (!isRelative && basename(old) !== basename(written)) {
    const reason = `package.json or tsconfig.json maps "${written}" to a file that moves`;
    mending.problems.push({ path, offset: start, reason });
    return;
  }
  const named = namedPath(spelt, target, after(target));
  const alias = isRelative ? undefined : keepAlias(written, old, named);
  const isStillFolder = written.endsWith('/') && (isPath || named === dirname(after(target)));
  const specifier = alias ?? relativeSpecifier(dirname(after(path)), named);
  addRenaming(mending, path, start, text, specifier + (isStillFolder ? '/' : '') + query);
}

function stem(path: string): string {
  return path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');
}

/** The file that TypeScript makes of a source, which is what a specifier names. */
function compiled(path: string): string {
  return path.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
}

/** The destination in the style of the old specifier: as a folder with an index, and with its kind of extension. */
function namedPath(written: string, target: string, destination: string): string {
  const name = basename(written);
  if (name === basename(target))
    return compiled(target) === target ? compiled(destination) : destination;
  // No resolver supplies `.mjs` or `.cjs`, or takes one for `.js`.
  const [old, now] = [target, destination].map((each) => /\.[cm]js$/.exec(compiled(each))?.[0]);
  if (old !== now) return compiled(destination);
  if (stem(name) === basename(stem(target)))
    return stem(destination) + name.slice(stem(name).length);
  if (`${name}.json` === basename(target)) return destination.replace(/\.json$/, '');
  const isIndex = [target, destination].every((each) => basename(stem(each)) === 'index');
  return isIndex ? dirname(destination) : stem(destination);
}

/** `@/lib/a` is `/p/src/lib/a`, so `@` is `/p/src`, and what lies under that keeps the alias. */
function keepAlias(specifier: string, old: string, now: string): string | undefined {
  const prefix = specifier.split('/');
  let folder = old;
  while (prefix.at(-1) === basename(folder) && !now.startsWith(folder + sep)) {
    prefix.pop();
    folder = dirname(folder);
  }
  const isUnder = folder !== old && now.startsWith(folder + sep);
  return isUnder ? [...prefix, ...relative(folder, now).split(sep)].join('/') : undefined;
}

function relativeSpecifier(folder: string, path: string): string {
  const steps = relative(folder, path).split(sep).join('/');
  return /^\.\.(?:\/|$)/.test(steps) ? steps : `./${steps}`.replace(/\/$/, '');
}

function stub(
  path: string,
  destination: string,
  { format, hasDefault, shebang }: Summary,
  version: string,
): string {
  const specifier = JSON.stringify(relativeSpecifier(dirname(path), compiled(destination)));
  const head = `${shebang}/** @deprecated Since ${version}. Import ${specifier} instead. */\n`;
  if (format === 'commonjs') return `${head}module.exports = require(${specifier});\n`;
  return `${head}export * from ${specifier};\n${hasDefault ? `export { default } from ${specifier};\n` : ''}`;
}
