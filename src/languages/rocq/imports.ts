import { formImportRuns, type ImportRun, type ImportStatement } from '../../syntax/imports.ts';
import type { Feature, Syntax } from '../../syntax/language.ts';
import { Kind, type Tokens } from '../../syntax/tokens.ts';
import { lineEnd } from '../../text/lines.ts';
import { codeOf, isFullStop, sentencesOf, type Sentence } from './sentences.ts';

const KINDS = ['Export', 'Import'];

/** Commands that may stand among the opening imports. Nothing crosses one. */
const PREAMBLE =
  /^(?:(?:Local|Global|Export) |# \[.*?\] )?(?:From|Require|Import|Export|Set|Unset|Open|Close|Declare ML|Add (?:Rec )?LoadPath)\b/;

/** The comments with which coqdoc hides or shows what follows. */
const COQDOC_SWITCH = /^\(\*\s*(?:begin|end)\s+(?:hide|show|details)\b/;

export const imports: Feature<Syntax, ImportRun[]> = {
  find({ text, tokens }) {
    const statements: ImportStatement[] = [];
    for (const sentence of sentencesOf(tokens)) {
      const words = codeOf(tokens, sentence).map((index) => tokens.text(index));
      const statement = readRequire(tokens, sentence, words);
      if (statement) statements.push(statement);
      else if (!PREAMBLE.test(words.join(' '))) break;
    }
    const comments = tokens.spansOf(Kind.Comment, lineEnd(text, statements.at(-1)?.end ?? 0));
    const firstCode = tokens.start(tokens.nextCode(-1));
    return formImportRuns(text, statements, {
      comments,
      headerStart: comments.slice(0, 1).find(({ start }) => start < firstCode)?.start,
      // A heading of coqdoc belongs to the document, not to the line below it.
      isPragma: (comment) => COQDOC_SWITCH.test(comment) || /^\(\*\*\s+\*{1,4}\s/.test(comment),
    });
  },
};

/** A statement that names several modules goes by the first. */
function readRequire(
  tokens: Tokens,
  { first, last }: Sentence,
  words: readonly string[],
): ImportStatement | undefined {
  const root = words[0] === 'From' ? words.slice(1, 2) : [];
  const at = root.length * 2;
  if (words[at] !== 'Require' || !isFullStop(tokens, last)) return undefined;
  const kind = KINDS.indexOf(words[at + 1] ?? '');
  let module = at + (kind < 0 ? 1 : 2);
  if (words[module] === '(' || words[module] === '-') module = words.indexOf(')', module) + 1;
  const name = [...root, words[module] ?? ''].join('.');
  return {
    start: tokens.start(first),
    end: tokens.end(last),
    name,
    group: `${kind < 0 ? KINDS.length : kind} ${name.replace(/\..*/, '')}`,
    phase: 0,
  };
}
