import fc from 'fast-check';
import { expect, test } from 'vitest';

import { proofshift } from '../support/cli.ts';
import { makeTree, readTree } from '../support/tree.ts';

// An import with arguments is a wall: what is shuffled across one cannot come back.
const IMPORT = String.raw`(?:open )?import \S+(?: +(?:as|public|using|hiding|renaming) ?.*)?\n`;
const BLOCK = new RegExp(`^(?:${IMPORT}\\n*)*${IMPORT}(?! )`, 'm');

/** Shuffles the lines of a file's first block of one-line imports, and drops its blank lines. */
function shuffled(code: string, seed: number) {
  return code.replace(BLOCK, (block) => {
    const lines = block.match(/.+\n/g)!;
    return fc
      .sample(fc.shuffledSubarray(lines, { minLength: lines.length }), { seed, numRuns: 1 })[0]
      .join('');
  });
}

test("the 1Lab's shuffled imports sort back to its own files", (context) => {
  if (!process.env.ONELAB) context.skip('set ONELAB to the src folder of a 1Lab checkout');
  const original = readTree(process.env.ONELAB!, 'utf8', /\.l?agda(\.md)?$/);
  const mixed = Object.fromEntries(
    Object.entries(original).map(([name, code], at) => [name, shuffled(code, at)]),
  );
  const [sorted, restored] = [original, mixed].map((files) => {
    const root = makeTree(files);
    expect(proofshift(root, '-t sort-imports --write').status).toBe(0);
    return readTree(root);
  });

  const names = Object.keys(original);
  const disturbed = names.filter((name) => mixed[name] !== original[name]);
  const conforming = disturbed.filter((name) => sorted[name] === original[name]);
  console.log(
    `${names.length} files, ${disturbed.length} shuffled, ${conforming.length} of them sorted in the original`,
  );
  expect(conforming.length / disturbed.length).toBeGreaterThan(0.95);
  expect(disturbed.filter((name) => restored[name] !== sorted[name])).toEqual([]);
});
