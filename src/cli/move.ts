import { moveStep } from '../run/move.ts';
import type { PlannedStep } from '../run/steps.ts';
import { UsageError } from '../run/usage-error.ts';
import { COMMAND_OPTIONS, type Arguments } from './arguments.ts';
import { readOptions } from './flags.ts';
import { readVersion } from './rename.ts';

export function readMoveSteps(
  [from, to, ...rest]: readonly string[],
  flags: Arguments['flags'],
): PlannedStep[] {
  if (!from || !to || rest.length > 0)
    throw new UsageError('move takes an old module or path, and a new one.');
  return [moveStep(from, to, readVersion(readOptions(COMMAND_OPTIONS.move, flags).deprecate))];
}
