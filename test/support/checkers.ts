import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';

import type { TestContext } from 'vitest';

/** Skips the rest of a test where something is not installed. In CI, that is a failure. */
export function requireInstalled(
  { skip }: Pick<TestContext, 'skip'>,
  what: string,
  isInstalled: boolean,
) {
  if (isInstalled) return;
  if (process.env.CI) throw new Error(`${what} is not installed, and CI must have it`);
  skip(`${what} is not installed`);
}

export function requireCommand(context: Pick<TestContext, 'skip'>, command: string) {
  requireInstalled(context, command, spawnSync('sh', ['-c', `command -v ${command}`]).status === 0);
}

/** Runs a checker, and throws its output if it fails. */
export async function check(cwd: string, command: string, args: string[]) {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${output.slice(-3000)}`);
  return output;
}

export function checkAgda(root: string, file: string, ...flags: string[]) {
  return check(root, 'agda', ['--no-libraries', '-i', '.', ...flags, file]);
}
