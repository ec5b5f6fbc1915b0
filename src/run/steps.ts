import { BUILT_IN_TRANSFORMS } from '../../transforms/index.ts';
import type { Edit } from '../text/edits.ts';
import type { OptionValues } from '../transform/options.ts';
import type { RenamesInFile, Transform } from '../transform/transform.ts';
import type { Workspace } from './workspace.ts';

/** A transform with its options, in a form that can be sent to a worker. */
export interface Step {
  readonly transform: string;
  readonly options: OptionValues;
}

/** A step of a command that makes a plan of its own. It touches only the files with a share. */
export interface PlannedStep extends Step {
  readonly plan?: (workspace: Workspace) => Promise<ReadonlyMap<string, unknown>>;
}

export type Runnable = Omit<Transform, 'summary' | 'description' | 'example' | 'options'>;

const applyRenames: Runnable['run'] = (file, _options, share) => {
  file.applyRenames(share as RenamesInFile);
};

/** What the steps of `rename` and `move` do with a file's share. */
const COMMAND_STEPS: readonly Runnable[] = [
  { name: 'rename', kind: 'rename', run: applyRenames },
  { name: 'move', kind: 'rename', run: applyRenames },
  {
    name: 'deprecate',
    kind: 'rewrite',
    run(file, _options, share) {
      for (const edit of share as readonly Edit[]) file.replace(edit, edit.text);
    },
  },
];

export function transformOf({ transform }: Step): Runnable {
  const found = [...BUILT_IN_TRANSFORMS, ...COMMAND_STEPS].find(({ name }) => name === transform);
  if (!found) throw new Error(`no transform is called ${transform}`);
  return found;
}
