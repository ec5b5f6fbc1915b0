import fs from 'node:fs';
import path from 'node:path';

import { parse } from '@babel/parser';
import ts from 'typescript';
import { expect, test } from 'vitest';

import { PROJECT, proofshift } from '../support/cli.ts';
import { readTree, scratchFolder } from '../support/tree.ts';

function copyOf(source: string) {
  const root = scratchFolder();
  fs.cpSync(path.join(PROJECT, 'node_modules', source), root, { recursive: true });
  return root;
}

function write(root: string, args: string) {
  const { status, stderr } = proofshift(root, `${args} --write`);
  expect(status, stderr).toBe(0);
  return Number(/(\d+) changed/.exec(stderr)![1]);
}

test("three.js: the layout transforms leave every tree equal, by Babel's parser", () => {
  const positions = new Set(['start', 'end', 'loc', 'parenStart', 'trailingComma', 'comments']);
  const trees = (root: string) =>
    Object.entries(readTree(root, 'utf8', /\.js$/)).map(([name, code]) => {
      const { program } = parse(code, { sourceType: 'module', attachComment: false });
      return [
        name,
        JSON.stringify(program, (key, value) => (positions.has(key) ? undefined : value)),
      ];
    });
  const root = copyOf('three/src');
  const before = trees(root);

  expect(write(root, '-t tabs-to-spaces -t trailing-operators')).toBeGreaterThan(600);
  const trailing = readTree(root);
  expect(trees(root)).toEqual(before);
  expect(write(root, '-t leading-operators')).toBeGreaterThan(30);
  expect(trees(root)).toEqual(before);
  write(root, '-t trailing-operators');
  expect(readTree(root)).toEqual(trailing);
});

test('RxJS: tsc reports nothing new after all four transforms', () => {
  const root = copyOf('rxjs/src');
  const diagnostics = () => {
    const files = Object.keys(readTree(root, 'utf8', /\.ts$/)).map((name) => path.join(root, name));
    const program = ts.createProgram(files, {
      strict: true,
      noEmit: true,
      types: [],
      target: ts.ScriptTarget.ES2022,
    });
    return ts
      .getPreEmitDiagnostics(program)
      .map(({ file, code }) => `${file?.fileName} ${code}`)
      .sort();
  };
  const before = diagnostics();

  // RxJS is in camel case already, so the rename asks for another.
  expect(write(root, '-t rename-prefix --case snake')).toBeGreaterThan(50);
  expect(write(root, '-t sort-imports -t tabs-to-spaces -t leading-operators')).toBeGreaterThan(
    150,
  );
  expect(readTree(root)['index.ts']).toContain('is_observable');
  expect(diagnostics()).toEqual(before);
});
