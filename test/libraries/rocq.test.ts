import fs from 'node:fs';
import { availableParallelism } from 'node:os';

import { describe, expect, test, type TestContext } from 'vitest';

import { check, requireCommand, requireInstalled } from '../support/checkers.ts';
import { proofshift } from '../support/cli.ts';
import { makeTree, readTree } from '../support/tree.ts';

const DEBIAN = '/usr/lib/ocaml/coq/user-contrib';
const LAYOUT = '-t tabs-to-spaces -t leading-operators --arrows';

const LIBRARIES = [
  {
    name: 'MathComp',
    folder: `${DEBIAN}/mathcomp/ssreflect`,
    project: '-R . mathcomp.ssreflect',
    // Few of its names begin with "is".
    rename: '-t rename-prefix --case camel --prefix is,eq,big,size,mem,card,sub,perm',
    renamed: ['size_cat', 'perm_eq', 'eq_bigr'],
    isRun: true,
  },
  {
    name: 'Coq-HoTT',
    folder: `${DEBIAN}/HoTT`,
    project: '-R . HoTT -arg -noinit -arg -indices-matter',
    rename: '-t rename-prefix --case camel --prefix is,path,equiv',
    renamed: ['IsEquiv', 'Build_IsEquiv', 'path_forall', 'equiv_adjointify'],
    isRun: Boolean(process.env.WHOLE_LIBRARIES),
  },
];

describe.each(LIBRARIES)('$name', { timeout: 3_600_000 }, (library) => {
  /** Transforms a copy of the library, has Coq build it, and returns its code. */
  async function transformAndBuild(context: TestContext, args: string) {
    requireCommand(context, 'coq_makefile');
    requireInstalled(context, library.name, fs.existsSync(library.folder));
    const sources = readTree(library.folder, 'utf8', /^(?!Contrib\/|Tests).*\.v$/);
    const names = Object.keys(sources);
    const root = makeTree({ ...sources, _CoqProject: [library.project, ...names].join('\n') });

    const { status, stderr } = proofshift(root, `${args} --write`);
    expect({ status, stderr }).toEqual({
      status: 0,
      stderr: expect.stringMatching(/ files: [1-9]\d* changed.* 0 skipped, 0 failed/),
    });
    expect(proofshift(root, args).stdout).toBe('');

    await check(root, 'coq_makefile', ['-f', '_CoqProject', '-o', 'Makefile']);
    await check(root, 'make', [`-j${availableParallelism()}`]);
    expect(names.filter((name) => !fs.existsSync(`${root}/${name}o`))).toEqual([]);
    return Object.values(readTree(root, 'utf8', /\.v$/)).join('');
  }

  test.runIf(library.isRun)('Coq builds it after the layout transforms', async (context) => {
    const code = await transformAndBuild(context, LAYOUT);
    expect(code).toMatch(/^ +(?:&&|<->) /m);
  });

  test.runIf(library.isRun)('Coq builds it after a change of case', async (context) => {
    const code = await transformAndBuild(context, library.rename);
    const words = new Set(code.replace(/\(\*[^]*?\*\)/g, ' ').match(/[\w']+/g));
    expect(library.renamed.filter((name) => words.has(name))).toEqual([]);
  });
});
