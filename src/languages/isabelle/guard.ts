import type { Guard } from '../../syntax/language.ts';
import type { Renaming } from '../../syntax/names.ts';
import { tokenGuard } from '../../syntax/token-guard.ts';
import { applyEdits } from '../../text/edits.ts';
import { statements } from './imports.ts';
import { parse, type TheoryFile } from './parse.ts';

const byTokens = tokenGuard<TheoryFile>({ statements });

export const guard: Guard<TheoryFile> = {
  ...byTokens,
  /** A move may turn `A` into `"sub/A"`, which is compared with `"A"`: that means the same as it. */
  rename(before, after, renamings) {
    const gainsQuotes = ({ to }: Renaming): boolean => /^"[^"]*"$/.test(to);
    const quotings = renamings
      .filter(gainsQuotes)
      .map(({ start, end, from }) => ({ start, end, text: `"${from}"` }));
    let shift = 0;
    const shifted = renamings.map((each) => {
      const start = each.start + shift;
      if (gainsQuotes(each)) shift += 2;
      return { ...each, start, end: each.end + shift };
    });
    const file = quotings.length > 0 ? parse(applyEdits(before.text, quotings)) : before;
    byTokens.rename(file, after, shifted);
  },
};
