import type { Renamed, Site } from '../../syntax/names.ts';
import { Kind } from '../../syntax/tokens.ts';
import type { Edit } from '../../text/edits.ts';
import { lineBreakAfter, lineEnd, lineStart, skipBlanks } from '../../text/lines.ts';
import { SourceError } from '../../text/source-error.ts';
import { indexFile, outline } from './names/index-file.ts';
import type { AgdaIndex, Definition, Entry, Open, Scope } from './names/model.ts';
import type { AgdaFile } from './parse.ts';
import { firstToken, isGroup, type Item } from './tree.ts';

const RULE = '-'.repeat(72);
const HEADING = `${RULE}\n-- DEPRECATED NAMES\n${RULE}\n-- These remain for older code, and may go in a later version.\n\n`;

/** Leaves aliases at the end of the file, as the standard library does. */
export function deprecate(file: AgdaFile, renamed: readonly Renamed[], version: string): Edit[] {
  const index = indexFile(file, new Set(renamed.map(({ site }) => site.name)));
  const starts = new Set(renamed.map(({ site }) => site.start));
  const opens = index.entries.flatMap(({ entry }) => (entry.type === 'open' ? [entry] : []));
  const edits = opens.flatMap((open) => listAliases(file, open, starts));
  const aliases = renamed
    .filter(({ isDeclaration }) => isDeclaration)
    .flatMap((each) => aliasOf(file, index, each, version) ?? []);
  return aliases.length > 0 ? [...edits, appendBlock(file, aliases, version)] : edits;
}

/** An alias must be hidden wherever its name was, and passed on wherever its name was. */
function listAliases({ tokens }: AgdaFile, open: Open, starts: ReadonlySet<number>): Edit[] {
  const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
  const listed = [...open.hiding, ...(open.isPrivate ? [] : (open.using ?? []))];
  const edits = listed.flatMap(({ site, isModule }) =>
    site && starts.has(site.start)
      ? [insert(site.end, `; ${isModule ? 'module ' : ''}${site.name}`)]
      : [],
  );
  const away = open.using
    ? []
    : open.renaming.flatMap(({ from: { site } }) => (site && starts.has(site.start) ? [site] : []));
  if (!away[0]) return edits;
  let keyword = tokens.indexAt(away[0].start);
  while (tokens.text(keyword) !== 'renaming') keyword--;
  return [
    ...edits,
    insert(tokens.start(keyword), `hiding (${away.map(({ name }) => name).join('; ')}) `),
  ];
}

/** The entries of a module's body, with those of the modules called `_` in it. */
function exportedEntries({ entries }: Scope): Entry[] {
  return entries.flatMap((entry) =>
    entry.type === 'open' && entry.isAnonymous && 'entries' in entry.target
      ? exportedEntries(entry.target)
      : [entry],
  );
}

/** Nothing for a private name, which no older code can use. */
function aliasOf(
  file: AgdaFile,
  index: AgdaIndex,
  { site, to }: Renamed,
  version: string,
): string | undefined {
  const refuse = (what: string): SourceError =>
    new SourceError(`--deprecate cannot leave an alias of ${what}`, site.start);
  const named = exportedEntries(index.body).filter(
    (entry) => 'name' in entry && entry.name === site.name,
  );
  const own = named.filter((entry) => 'site' in entry && entry.site?.start === site.start);
  const definition = own.find((entry): entry is Definition => entry.type === 'definition');
  if (own.length === 0) throw refuse('a field, or of a name inside a module or a clause');
  if (own.some(({ isPrivate }) => isPrivate)) return undefined;
  if (index.parameters.some((each) => each.site.start === site.start))
    throw refuse('a generalised variable');
  if (definition?.sort === 'constructor' && named.length > own.length)
    throw refuse('a constructor that its module overloads');
  const lines = [];
  if (definition?.sort === 'constructor') {
    const parameters = Array.from({ length: arityOf(file, site) }, (_, at) => ` x${at + 1}`).join(
      '',
    );
    lines.push(`pattern ${site.name}${parameters} = ${to}${parameters}`);
  } else if (definition) {
    lines.push(`${site.name} = ${to}`);
  }
  if (own.some(({ type }) => type === 'module')) lines.push(`module ${site.name} = ${to}`);
  const fixity = fixityOf(file, site.name);
  if (fixity !== undefined) lines.unshift(`${fixity} ${site.name}`);
  const warning = `"Warning: ${site.name} was deprecated in v${version}.\nPlease use ${to} instead."`;
  if (definition)
    lines.push(`{-# WARNING_ON_USAGE ${site.name}\n${warning.replaceAll('\\', '\\\\')}\n#-}`);
  return `${lines.join('\n')}\n`;
}

/** How many visible arguments a data type's constructor or a pattern synonym takes. */
function arityOf({ tokens, root, blocks }: AgdaFile, site: Site): number {
  const token = tokens.indexAt(site.start);
  const word = (item: Item | undefined): string =>
    typeof item === 'number' ? tokens.text(item) : '';
  const items =
    [root, ...blocks]
      .flatMap(({ statements }) => statements)
      .find((each) => each.includes(token)) ?? [];
  const sign = items.findIndex((item) => word(item) === ':' || word(item) === '=');
  if (sign < 0)
    throw new SourceError(
      `--deprecate cannot leave an alias of a record's constructor`,
      site.start,
    );
  if (word(items[sign]) === '=')
    return items.slice(2, sign).filter((item) => !isGroup(item)).length;

  const boundIn = (item: Item): number =>
    isGroup(item) && item.opener === '(' ? item.items.findIndex((each) => word(each) === ':') : -1;
  let arity = 0;
  let domain: Item[] = [];
  for (const item of items.slice(sign + 1)) {
    if (!/^(?:→|->)$/.test(word(item))) {
      domain.push(item);
      continue;
    }
    const isForall = /^(?:∀|forall)$/.test(word(domain[0]));
    const visible = domain
      .slice(Number(isForall))
      .filter((each) => word(each) !== '.' && (!isGroup(each) || each.opener === '('));
    const isTelescope = isForall || visible.every((each) => boundIn(each) >= 0);
    arity += isTelescope
      ? visible.reduce((sum: number, each) => sum + Math.max(boundIn(each), 1), 0)
      : 1;
    domain = [];
  }
  return arity;
}

function fixityOf(file: AgdaFile, name: string): string | undefined {
  const statements = outline(file).after.map((items) =>
    items.map((item) => file.tokens.text(firstToken(item))),
  );
  return statements
    .find((words) => words[0]?.startsWith('infix') && words.includes(name))
    ?.slice(0, 2)
    .join(' ');
}

function appendBlock(file: AgdaFile, aliases: readonly string[], version: string): Edit {
  const { text, tokens } = file;
  const first = tokens.start(firstToken(outline(file).after[0]?.[0] ?? 0));
  const indentation = text.slice(lineStart(text, first), skipBlanks(text, lineStart(text, first)));
  let last = tokens.previousCode(tokens.count);
  // Comments after the last code belong to it, as far as its block of code goes.
  for (let at = last + 1; at < tokens.count && tokens.kind(at) !== Kind.Prose; at++) {
    if (tokens.kind(at) === Kind.Comment) last = at;
  }
  const heading = text.includes('-- DEPRECATED NAMES') ? '' : HEADING;
  const isLatest =
    [...text.matchAll(/^\s*-- Version (\S+)/gm)].at(-1)?.[1] === version && heading === '';
  const block =
    `${heading}${isLatest ? '' : `-- Version ${version}\n\n`}${aliases.join('\n')}`.trimEnd();
  const at = lineEnd(text, tokens.end(last));
  const lines = `\n\n${block.replace(/^(?=.)/gm, indentation)}`;
  return { start: at, end: at, text: lines.replaceAll('\n', lineBreakAfter(text, 0) || '\n') };
}
