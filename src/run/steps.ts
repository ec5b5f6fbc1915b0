import { BUILT_IN_TRANSFORMS } from '../../transforms/index.ts';
import type { OptionValues } from '../transform/options.ts';
import type { Transform } from '../transform/transform.ts';

/** A transform with its options, in a form that can be sent to a worker. */
export interface Step {
  readonly transform: string;
  readonly options: OptionValues;
}

export function transformOf({ transform }: Step): Transform {
  const found = BUILT_IN_TRANSFORMS.find(({ name }) => name === transform);
  if (!found) throw new Error(`no transform is called ${transform}`);
  return found;
}
