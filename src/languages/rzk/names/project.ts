import { basename, dirname } from 'node:path';

import { compareCodePoints } from '../../../text/code-point-order.ts';
import { nearestInFolders, readIfPresent } from '../../../text/folders.ts';
import { readIncludes, type Include } from './config.ts';

/** The files that share one namespace. */
export interface Project {
  /** The place of each file that `rzk.yaml` includes, in the order in which Rzk checks them. */
  readonly order: ReadonlyMap<string, number>;
  /** The files beside those. Without a `rzk.yaml`, that is all of them. */
  readonly loose: Set<string>;
  /** Included files that are not known for Rzk by their names, and so are never edited. */
  readonly unread: readonly { readonly name: string; readonly text: string }[];
}

/** The project of each file: the nearest that includes it, else the nearest. */
export function findProjects(paths: readonly string[]): Map<string, Project> {
  const sorted = paths.toSorted(compareCodePoints);
  const nearest = nearestInFolders((folder) => {
    const includes = readIncludes(folder);
    return includes && projectOf(includes, sorted);
  });
  const unconfigured = projectOf([], []);
  const all = [...new Set(sorted.flatMap((path) => nearest(dirname(path)) ?? []))];
  const projects = new Map<string, Project>();
  for (const path of sorted) {
    const own = nearest(dirname(path)) ?? unconfigured;
    const project = [own, ...all].find(({ order }) => order.has(path));
    if (!project) own.loose.add(path);
    projects.set(path, project ?? own);
  }
  return projects;
}

function projectOf(includes: readonly Include[], paths: readonly string[]): Project {
  const included = new Set(includes.flatMap(({ matches }) => paths.filter(matches)));
  return {
    order: new Map([...included].map((path, place) => [path, place])),
    loose: new Set(),
    unread: includes
      .flatMap(({ otherFiles }) => otherFiles)
      .map((path) => ({ name: basename(path), text: readIfPresent(path) ?? '' })),
  };
}
