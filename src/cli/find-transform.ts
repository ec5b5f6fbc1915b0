import { BUILT_IN_TRANSFORMS } from '../../transforms/index.ts';
import { UsageError } from '../run/usage-error.ts';
import type { Transform } from '../transform/transform.ts';
import { didYouMean } from '../text/suggest.ts';

export function findTransform(name: string): Transform {
  const found = BUILT_IN_TRANSFORMS.find((transform) => transform.name === name);
  if (found) return found;
  const advice = didYouMean(
    name,
    BUILT_IN_TRANSFORMS.map((transform) => transform.name),
  );
  throw new UsageError(`unknown transform "${name}".${advice || ' See proofshift list.'}`);
}
