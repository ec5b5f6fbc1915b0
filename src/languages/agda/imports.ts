import { formImportRuns, type ImportRun, type ImportStatement } from '../../syntax/imports.ts';
import type { Feature } from '../../syntax/language.ts';
import { Kind, type Tokens } from '../../syntax/tokens.ts';
import { lineEnd } from '../../text/lines.ts';
import { indexFile, outline } from './names/index-file.ts';
import { DIRECTIVE_WORDS } from './names/modules.ts';
import { findWalls, type OpensSummary } from './opens.ts';
import type { AgdaFile } from './parse.ts';
import { firstToken, isBlock, lastToken, type Item } from './tree.ts';

interface Statement extends ImportStatement {
  readonly module: string;
  readonly isImport: boolean;
  /** Its arguments may use what the statements above it bring in, so it is a wall. */
  readonly isApplied: boolean;
}

/** The facts of a file are the modules whose `open` is a wall there. */
export const imports: Feature<AgdaFile, ImportRun[], readonly string[]> = {
  survey: {
    summarise,
    needsProject: ({ opened }: OpensSummary) => opened.length > 0,
    combine: findWalls,
  },
  find(file, walls) {
    const { tokens, text } = file;
    const movable = openingStatements(file).filter(
      ({ module, isImport, isApplied }) => !isApplied && (isImport || !walls.includes(module)),
    );
    const comments = tokens.spansOf(
      Kind.Comment,
      tokens.start(tokens.nextCode(tokens.indexAt((movable.at(-1)?.end ?? 1) - 1))),
    );
    let firstCode = tokens.nextCode(-1);
    while (tokens.kind(firstCode) === Kind.Pragma) firstCode = tokens.nextCode(firstCode);
    const header = comments.slice(0, 1).find(({ start }) => start < tokens.start(firstCode));
    return formImportRuns(text, movable, { comments, headerStart: header?.start });
  },
};

function summarise(file: AgdaFile): OpensSummary {
  const opens = openingStatements(file).filter(({ isImport }) => !isImport);
  return { index: indexFile(file, new Set()), opened: opens.map(({ module }) => module) };
}

/** The imports and opens before the module's header, and those directly after it. */
function openingStatements(file: AgdaFile): Statement[] {
  const { tokens } = file;
  const { before, header, after } = outline(file);
  const preceding = before.flatMap((items) => readStatement(tokens, items) ?? []);
  const following: Statement[] = [];
  // Prose may lead up to the first imports of a file. After those, it ends the opening.
  let previous = preceding.length > 0 ? lastToken(header.at(-1) ?? 0) : undefined;
  for (const items of after) {
    const first = firstToken(items[0] ?? 0);
    if (tokens.kind(first) === Kind.Pragma) continue;
    const statement = readStatement(tokens, items);
    if (!statement || (previous !== undefined && hasText(tokens, previous, first))) break;
    following.push(statement);
    previous = first;
  }
  return [preceding, following].filter((block) => block.some(({ isImport }) => isImport)).flat();
}

/** Whether prose, beyond the marks around code, stands between two tokens. */
function hasText(tokens: Tokens, from: number, to: number): boolean {
  const marks =
    /```\w*|<!--|-->|\\(?:begin|end)\{code\}(?:\[.*\])?|#\+(?:begin|end)_src.*|\.\.|::/gi;
  for (let at = from; at < to; at++) {
    if (tokens.kind(at) === Kind.Prose && tokens.text(at).replace(marks, '').trim() !== '')
      return true;
  }
  return false;
}

function readStatement(tokens: Tokens, items: readonly Item[]): Statement | undefined {
  const words = items.map((item) => (typeof item === 'number' ? tokens.text(item) : ''));
  const opens = words[0] === 'open';
  const isImport = words[opens ? 1 : 0] === 'import';
  const at = Number(opens) + Number(isImport);
  const module = words[at];
  if (at === 0 || !module || module === 'module' || items.some(isBlock)) return undefined;

  const afterName = words[words[at + 1] === 'as' && isImport ? at + 3 : at + 1];
  const start = tokens.start(firstToken(items[0] ?? 0));
  const end = tokens.end(lastToken(items.at(-1) ?? 0));
  const namespace = module.replace(/\..*/, '');
  return {
    start,
    end,
    module,
    isImport,
    isApplied: afterName !== undefined && !DIRECTIVE_WORDS.includes(afterName),
    name: isImport
      ? module
      : tokens.source.slice(start, Math.min(end, lineEnd(tokens.source, start))),
    group: isImport ? `${opens ? 1 : 2} ${namespace}` : '3',
    phase: isImport ? 0 : 1,
  };
}
