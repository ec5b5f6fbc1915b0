import { formImportRuns, type ImportRun, type ImportStatement } from '../../syntax/imports.ts';
import type { Feature } from '../../syntax/language.ts';
import { Kind } from '../../syntax/tokens.ts';
import { lineEnd } from '../../text/lines.ts';
import { readHeader, type HeaderImport } from './header.ts';
import type { LeanFile } from './parse.ts';

export const imports: Feature<LeanFile, ImportRun[]> = {
  find(file) {
    const { tokens, text } = file;
    const header = readHeader(file);
    const comments = tokens.spansOf(Kind.Comment, lineEnd(text, header.at(-1)?.end ?? 0));
    const firstCode = tokens.start(tokens.nextCode(-1));
    return formImportRuns(text, header.map(statementOf), {
      comments,
      headerStart: comments.slice(0, 1).find(({ start }) => start < firstCode)?.start,
      // A doc comment is a command, and no import may follow one.
      isPragma: (comment) => /^\/-[-!]/.test(comment),
    });
  },
};

/** An import of several modules moves whole, and sorts by the first of them. */
function statementOf({ start, end, modifiers, modules }: HeaderImport): ImportStatement {
  const name = modules[0]?.name ?? '';
  const phase =
    (modifiers.includes('public') ? 0 : 4) +
    (modifiers.includes('all') ? 2 : 0) +
    (modifiers.includes('meta') ? 1 : 0);
  const root = name.startsWith('.') ? '~' : name.replace(/\..*/, '');
  return { start, end, name, phase, group: `${phase} ${root}` };
}
