import type { Node } from 'oxc-parser';

import type { Renamed } from '../../syntax/names.ts';
import type { Edit } from '../../text/edits.ts';
import { lineBreakAfter, lineEnd } from '../../text/lines.ts';
import { SourceError } from '../../text/source-error.ts';
import type { Script } from './parse.ts';

/** Exports the old name as well, from every module whose export is renamed. */
export function deprecate(script: Script, renamed: readonly Renamed[], version: string): Edit[] {
  const { text, program } = script;
  const lineBreak = lineBreakAfter(text, 0) || '\n';
  const exported = script.module.staticExports.flatMap(({ entries }) => entries);
  const edits = new Map<string, Edit>();
  for (const { site, to, isDeclaration } of renamed) {
    const entry = exported.findLast(({ exportName }) => exportName.name === site.name);
    if (!entry && isDeclaration) {
      throw new SourceError(
        `--deprecate takes only exported names, and ${site.name} is not one`,
        site.start,
      );
    }
    const statement = program.body.find(
      ({ start, end }) => start <= site.start && site.start < end,
    );
    if (!entry || !statement || entry.exportName.start !== site.start) continue;
    const alias = `export ${entry.isType ? 'type ' : ''}{${lineBreak}  /** @deprecated Since ${version}. Use \`${to}\`. */${lineBreak}  `;
    const { local, from } = originOf(script, statement, site.start, to);
    const at = endOfLineAfter(script, program.body.at(-1)?.end ?? 0);
    const end = text[statement.end - 1] === ';' || /;\s*$/m.test(text) ? ';' : '';
    edits.set(site.name, {
      start: at,
      end: at,
      text: `${lineBreak}${lineBreak}${alias}${local} as ${site.name},${lineBreak}}${from}${end}`,
    });
  }
  return [...edits.values()];
}

/** What the export at an offset stands for, once it is called `to`. */
function originOf(
  { text }: Script,
  statement: Node,
  offset: number,
  to: string,
): { local: string; from: string } {
  if (statement.type === 'ExportAllDeclaration') {
    throw new SourceError('--deprecate cannot leave an alias of `export * as`', offset);
  }
  if (statement.type !== 'ExportNamedDeclaration') return { local: to, from: '' };
  const local = statement.specifiers.find(({ exported }) => exported.start === offset)?.local;
  return {
    local: local && local.start !== offset ? text.slice(local.start, local.end) : to,
    from: statement.source
      ? ` from ${text.slice(statement.source.start, statement.source.end)}`
      : '',
  };
}

/** Where the line at an offset ends, if block comments do not count as breaking it. */
function endOfLineAfter({ text, comments }: Script, offset: number): number {
  return comments.reduce(
    (end, each) => (each.start < end && each.end > end ? lineEnd(text, each.end) : end),
    lineEnd(text, offset),
  );
}
