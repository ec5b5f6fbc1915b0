import fs from 'node:fs';

import { expect, test } from 'vitest';

import { checkAgda, requireCommand, requireInstalled } from '../support/checkers.ts';
import { proofshift } from '../support/cli.ts';
import { makeTree, readTree, writeTree } from '../support/tree.ts';

const DEBIAN_STDLIB = '/usr/share/agda-stdlib';
const ALL = '-t rename-prefix -t sort-imports -t tabs-to-spaces -t leading-operators';

test(
  'Agda accepts its standard library after all four transforms',
  { timeout: 3_600_000 },
  async (context) => {
    requireCommand(context, 'agda');
    requireInstalled(context, 'agda-stdlib', fs.existsSync(DEBIAN_STDLIB));
    const sources = readTree(DEBIAN_STDLIB, 'utf8', /\.agda$/);
    const root = makeTree(sources);

    const { status, stderr } = proofshift(root, `${ALL} --write`);
    expect({ status, stderr }).toEqual({
      status: 0,
      stderr: expect.stringMatching(/^\d+ files: \d{3} changed.* 0 failed\.\n$/),
    });
    const stillThere = Object.values(readTree(root)).flatMap(
      (code) => code.match(/^[^"\n]*[\s(.]isEquivalence\s[^"\n]*$/gm) ?? [],
    );
    expect(stillThere).toEqual([]);
    expect(proofshift(root, `${ALL} --check`).status).toBe(0);

    // Debian compiles all but the deprecated modules, some of which Agda rejects as they are.
    const compiled = Object.keys(sources).filter((name) =>
      fs.existsSync(`${DEBIAN_STDLIB}/${name}i`),
    );
    const modules = process.env.WHOLE_LIBRARIES ? compiled : ['Data/Nat/Properties.agda'];
    const imports = modules.map(
      (name) => `import ${name.slice(0, -'.agda'.length).replaceAll('/', '.')}\n`,
    );
    writeTree(root, {
      'All.agda': `{-# OPTIONS --sized-types --guardedness --rewriting #-}\nmodule All where\n${imports.join('')}`,
    });
    expect(await checkAgda(root, 'All.agda')).toContain('Checking Algebra.Structures');
  },
);
