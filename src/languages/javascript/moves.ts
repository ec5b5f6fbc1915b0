import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';

import type { Node } from 'oxc-parser';

import {
  addRenaming,
  emptyMending,
  type Mending,
  type MoveRequest,
  type MoveSupport,
} from '../../syntax/moves.ts';
import { moduleNamedBy } from './names/accesses.ts';
import { nameOf } from './names/analysis.ts';
import { fileLocator } from './names/modules.ts';
import { isDeclarationFile, type Script } from './parse.ts';
import { walk } from './walk.ts';

interface Specifier {
  /** Where its text begins, after the quote. */
  readonly start: number;
  readonly text: string;
  /** It is the path of a file as it stands, as in `new URL(path, import.meta.url)`. */
  readonly isPath: boolean;
}

interface Summary {
  readonly specifiers: readonly Specifier[];
  /** Relative specifiers that are put together while the program runs: their fixed beginnings. */
  readonly computed: readonly Specifier[];
  readonly isModule: boolean;
  readonly hasDefault: boolean;
}

export const moves: MoveSupport<Script, Summary> = { summarise, mend };

const SOURCE_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

function summarise({ program, text, module, comments }: Script): Summary {
  const specifiers: Specifier[] = [];
  const computed: Specifier[] = [];
  walk(program, (node) => {
    const source = moduleNamedBy(node) ?? fileUrlIn(node, text);
    if (!source) return;
    const written = /^["'`]([^"'`$]*)/.exec(text.slice(source.start, source.end))?.[1];
    if (written === undefined) return;
    const specifier = {
      start: source.start + 1,
      text: written,
      isPath: node.type === 'NewExpression',
    };
    (nameOf(source) === undefined ? computed : specifiers).push({
      ...specifier,
      text: nameOf(source) ?? written,
    });
  });
  for (const { start, end } of comments) {
    for (const found of text
      .slice(start, end)
      .matchAll(
        /(<reference\s+path\s*=\s*["']|[{<\s|]import\(["']|@import\s[^"']*from\s+["'])([^"'\n]+)/g,
      )) {
      const [, lead = '', path = ''] = found;
      specifiers.push({
        start: start + found.index + lead.length,
        text: path,
        isPath: lead.includes('reference'),
      });
    }
  }
  const hasDefault = module.staticExports.some(({ entries }) =>
    entries.some(
      ({ exportName }) =>
        (exportName.kind as string) === 'Default' || exportName.name === 'default',
    ),
  );
  return { specifiers, computed, isModule: module.hasModuleSyntax, hasDefault };
}

function fileUrlIn(node: Node, text: string): Node | undefined {
  if (node.type !== 'NewExpression' || nameOf(node.callee) !== 'URL') return undefined;
  const [path, base] = node.arguments;
  return base && text.slice(base.start, base.end) === 'import.meta.url' ? path : undefined;
}

function mend(
  summaries: ReadonlyMap<string, Summary>,
  { moves: moved, deprecate }: MoveRequest,
): Mending {
  const mending = emptyMending();
  const locate = fileLocator();
  const movedFolder = folderMover(moved);
  for (const [path, summary] of summaries) {
    const folder = dirname(moved.get(path) ?? path);
    for (const { start, text, isPath } of summary.specifiers) {
      const [, written = '', query = ''] = /^(#?[^?#]*)(.*)/s.exec(text) ?? [];
      const isRelative =
        /^\.\.?(?:\/|$)/.test(written) || (isPath && !/^(?:\w+:|\/)/.test(written));
      const target =
        (isPath ? undefined : locate(path, written)) ??
        (isRelative ? resolve(dirname(path), written) : undefined);
      if (target === undefined) continue;
      const destination = moved.get(target) ?? movedFolder(target) ?? target;
      if (destination === target && !(isRelative && moved.has(path))) continue;
      const named = namedPath(
        isRelative ? resolve(dirname(path), written) : written,
        target,
        destination,
      );
      const alias = isRelative
        ? undefined
        : keepAlias(written, namedPath(written, target, target), named);
      const end =
        written.endsWith('/') && !isPath && named !== destination
          ? '/'
          : isPath && written.endsWith('/')
            ? '/'
            : '';
      addRenaming(
        mending,
        path,
        start,
        text,
        (alias ?? relativeSpecifier(folder, named)) + end + query,
      );
    }
    for (const { start, text } of summary.computed.filter((each) => each.text.startsWith('.'))) {
      const base = text.slice(0, text.lastIndexOf('/') + 1);
      const old = resolve(dirname(path), base);
      const now = movedFolder(old) ?? old;
      if (base !== '' && resolve(folder, base) !== now)
        addRenaming(mending, path, start, base, `${relativeSpecifier(folder, now)}/`);
    }
    const destination = moved.get(path);
    if (deprecate !== undefined && destination !== undefined)
      mending.stubs.set(path, stub(path, destination, summary, deprecate));
  }
  return mending;
}

/** Where a folder goes, if its own files leave it for one folder of another name or place. */
function folderMover(moved: ReadonlyMap<string, string>): (folder: string) => string | undefined {
  const folders = new Map<string, string>();
  for (let [from, to] of moved.size > 1 ? moved : []) {
    while (basename(from) === basename(to) && from !== to)
      folders.set((from = dirname(from)), (to = dirname(to)));
  }
  return (folder) => folders.get(folder);
}

/** The destination in the style of the old specifier: as a folder with an index, and with its kind of extension. */
function namedPath(written: string, target: string, destination: string): string {
  const stem = (path: string): string => path.replace(SOURCE_EXTENSION, '');
  const name = basename(written);
  if (name === basename(target)) {
    const isTranslated = /\.[cm]?js$/.test(target) && /\.[cm]?tsx?$/.test(destination);
    return isTranslated ? stem(destination) + extname(target) : destination;
  }
  if (stem(name) === basename(stem(target)))
    return stem(destination) + name.slice(stem(name).length);
  if (`${name}.json` === basename(target)) return destination.replace(/\.json$/, '');
  const isIndex =
    basename(stem(destination)) === basename(stem(target)) && basename(stem(target)) === 'index';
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
  { isModule, hasDefault }: Summary,
  version: string,
): string {
  const compiled = join(
    dirname(destination),
    basename(destination).replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js'),
  );
  const specifier = JSON.stringify(relativeSpecifier(dirname(path), compiled));
  const note = `/** @deprecated Since ${version}. Import ${specifier} instead. */\n`;
  if (!isModule && !isDeclarationFile(path))
    return `${note}module.exports = require(${specifier});\n`;
  return `${note}export * from ${specifier};\n${hasDefault ? `export { default } from ${specifier};\n` : ''}`;
}
