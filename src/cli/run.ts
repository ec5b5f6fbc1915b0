import { accessSync, constants, existsSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

import { languageOfPath } from '../languages/registry.ts';
import { messageLines } from '../report/messages.ts';
import { addToTally, emptyTally, summaryLine } from '../report/tally.ts';
import type { Terminal } from '../report/terminal.ts';
import { isWithin, slashPath } from '../run/project-root.ts';
import { runSteps } from '../run/run.ts';
import { UsageError } from '../run/usage-error.ts';
import { causeOf } from '../text/system-error.ts';
import { RUN_OPTIONS, type Arguments } from './arguments.ts';
import { readOptions } from './flags.ts';
import { readRequest } from './request.ts';

/** Carries out transforms, a rename or a move, and returns the exit code. */
export async function runCommand(parsed: Arguments, terminal: Terminal): Promise<number> {
  const { write, check, emitMap } = readOptions(RUN_OPTIONS, parsed.flags);
  const cwd = realpathSync(process.cwd());
  const request = await readRequest(parsed, cwd);
  if (emitMap !== undefined) checkWritable(emitMap);
  let renamed: ReadonlyMap<string, string> = new Map();
  const results = runSteps({
    ...request,
    onProgress: terminal.showProgress,
    onRenamed: (all) => (renamed = all),
  });

  const tally = emptyTally();
  let leavesFolder = false;
  for await (const result of results) {
    addToTally(tally, result);
    if (result.diff) await terminal.print(result.diff);
    leavesFolder ||= result.diff !== undefined && !isWithin(cwd, result.path);
    if (result.failure || result.findings.length > 0)
      terminal.tell(messageLines(slashPath(cwd, result.path), result));
  }
  terminal.stop();
  if (leavesFolder)
    terminal.tell(
      'The diff reaches outside this folder. For git apply, make it in a folder that holds all its files.\n',
    );
  terminal.tell(`${summaryLine(tally, write)}\n`);
  if (emitMap !== undefined)
    writeFileSync(emitMap, (await import('./rename-map.ts')).formatRenameMap(emitMap, renamed));
  if (tally.files.failed > 0) return 2;
  return check && tally.files.changed + tally.findings > 0 ? 1 : 0;
}

/** After a rename has been written, it would be too late to find that its map cannot be. */
function checkWritable(path: string): void {
  if (languageOfPath(path))
    throw new UsageError(`--emit-map: ${path} is the name of a source file.`);
  try {
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw new UsageError(`--emit-map: cannot write ${path}: ${causeOf(error)}`);
  }
}
