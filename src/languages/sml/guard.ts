import type { Guard } from '../../syntax/language.ts';
import type { Renaming } from '../../syntax/names.ts';
import { tokenGuard } from '../../syntax/token-guard.ts';
import { Tokens } from '../../syntax/tokens.ts';
import { applyEdits } from '../../text/edits.ts';
import { lexMl } from './lexer.ts';
import type { MlFile } from './parse.ts';

// Nothing in ML may be reordered, so a file is one statement.
const byTokens = tokenGuard<MlFile>({ statements: ({ text }) => [{ start: 0, end: text.length }] });

export const guard: Guard<MlFile> = {
  ...byTokens,
  rename(before, after, renamings) {
    const labelled = withLabels(before, renamings);
    byTokens.rename(labelled.file, after, labelled.renamings);
  },
};

/** A pun `{x}` becomes `{x = y}`, which is compared with `{x = x}`: that means the same as it. */
function withLabels(
  before: MlFile,
  renamings: readonly Renaming[],
): { file: MlFile; renamings: readonly Renaming[] } {
  const isPun = ({ from, to, text }: Renaming): boolean => text === `${from} = ${to}`;
  const labels = renamings
    .filter(isPun)
    .map(({ start, from }) => ({ start, end: start, text: `${from} = ` }));
  if (labels.length === 0) return { file: before, renamings };

  const text = applyEdits(before.text, labels);
  const tokens = new Tokens(text);
  lexMl(tokens, text, before.isIsabelle);
  let shift = 0;
  const shifted = renamings.map((each) => {
    if (isPun(each)) shift += each.text.length - each.to.length;
    return { ...each, start: each.start + shift, end: each.end + shift, text: each.to };
  });
  return { file: { ...before, text, tokens }, renamings: shifted };
}
