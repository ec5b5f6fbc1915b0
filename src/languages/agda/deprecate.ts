import type { Renamed } from '../../syntax/names.ts';
import { Kind } from '../../syntax/tokens.ts';
import type { Edit } from '../../text/edits.ts';
import { lineBreakAfter, lineEnd, lineStart, skipBlanks } from '../../text/lines.ts';
import { SourceError } from '../../text/source-error.ts';
import { indexFile, outline } from './names/index-file.ts';
import type { AgdaIndex, Definition, Open } from './names/model.ts';
import type { AgdaFile } from './parse.ts';
import { firstToken } from './tree.ts';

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
    .map((each) => aliasOf(file, index, each, version));
  return aliases.length > 0 ? [...edits, appendBlock(file, aliases, version)] : edits;
}

/** An alias must be hidden wherever its name was, and passed on wherever its name was. */
function listAliases({ tokens }: AgdaFile, open: Open, starts: ReadonlySet<number>): Edit[] {
  const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
  const listed = [...open.hiding, ...(open.isPrivate ? [] : (open.using ?? []))];
  const edits = listed.flatMap(({ site }) =>
    site && starts.has(site.start) ? [insert(site.end, `; ${site.name}`)] : [],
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

function aliasOf(file: AgdaFile, index: AgdaIndex, { site, to }: Renamed, version: string): string {
  const own = index.body.entries.filter(
    (entry) => 'site' in entry && entry.site?.start === site.start,
  );
  const definition = own.find((entry): entry is Definition => entry.type === 'definition');
  if (own.length === 0 || own.some(({ isPrivate }) => isPrivate)) {
    throw new SourceError(
      `--deprecate takes only names that a file exports at its top level, and ${site.name} is not one`,
      site.start,
    );
  }
  const lines = [];
  if (definition)
    lines.push(`${definition.sort === 'constructor' ? 'pattern ' : ''}${site.name} = ${to}`);
  if (own.some(({ type }) => type === 'module')) lines.push(`module ${site.name} = ${to}`);
  const fixity = fixityOf(file, site.name);
  if (fixity !== undefined) lines.unshift(`${fixity} ${site.name}`);
  const warning = `"Warning: ${site.name} was deprecated in v${version}.\nPlease use ${to} instead."`;
  if (definition)
    lines.push(`{-# WARNING_ON_USAGE ${site.name}\n${warning.replaceAll('\\', '\\\\')}\n#-}`);
  return `${lines.join('\n')}\n`;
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
