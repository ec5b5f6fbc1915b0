import { check } from './checkers.ts';

/** Compiles files in the given order, with the folder as the root `Lib` unless flags say otherwise. */
export async function checkRocq(root: string, files: string[], flags = ['-R', '.', 'Lib']) {
  for (const file of files) await check(root, 'coqc', ['-q', ...flags, file]);
}
