import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

import type { MoveRequest } from './moves.ts';

/** Where files and folders are after a move. All paths are absolute. */
export interface Relocation {
  file(path: string): string;
  /** A folder moves if its sources all go to one other, under the names that they have. */
  folder(path: string): string;
  /** Whether a move takes the last source out of a folder. */
  empties(folder: string): boolean;
}

/** `sources` tells the files that keep a folder in its place from the litter of editors and builds. */
export function relocationOf({ moves, deprecate }: MoveRequest, sources: RegExp): Relocation {
  const movedFrom = (folder: string): [string, string][] =>
    [...moves].filter(([from]) => from.startsWith(folder + sep));
  const empties = (folder: string): boolean =>
    deprecate === undefined &&
    movedFrom(folder).length > 0 &&
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).every(
      (name) => !sources.test(name) || moves.has(join(folder, name)),
    );
  const folders = new Map<string, string>();
  function folderAfter(folder: string): string {
    const [place, ...others] = new Set(
      movedFrom(folder).map(([from, to]) => {
        const tail = from.slice(folder.length);
        return to.endsWith(tail) ? to.slice(0, -tail.length) : folder;
      }),
    );
    const isOne = place !== undefined && place !== folder && others.length === 0;
    return isOne && empties(folder) ? place : folder;
  }
  return {
    file: (path) => moves.get(path) ?? path,
    folder(path) {
      const place = folders.get(path) ?? folderAfter(path);
      folders.set(path, place);
      return place;
    },
    empties,
  };
}

/** The way from a folder to a path, with a leading `./` if the text that it replaces had one. */
export function pathFrom(folder: string, path: string, written = ''): string {
  const steps = relative(folder, path).split(sep).join('/') || '.';
  return written.startsWith('./') && !steps.startsWith('.') ? `./${steps}` : steps;
}

/** A folder and those above it, as far as the top of its project. */
export function foldersUpFrom(folder: string): string[] {
  const isTop = ['.git', 'proofshift.toml'].some((mark) => existsSync(join(folder, mark)));
  return isTop || dirname(folder) === folder
    ? [folder]
    : [folder, ...foldersUpFrom(dirname(folder))];
}

/** The folders that hold some files, and those above them. */
export function foldersAround(paths: Iterable<string>): Set<string> {
  return new Set([...new Set(Array.from(paths, (path) => dirname(path)))].flatMap(foldersUpFrom));
}
