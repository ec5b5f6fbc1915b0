import { realpathSync } from 'node:fs';

import { messageLines } from '../report/messages.ts';
import { addToTally, emptyTally, summaryLine } from '../report/tally.ts';
import type { Terminal } from '../report/terminal.ts';
import { slashPath } from '../run/project-root.ts';
import { runSteps } from '../run/run.ts';
import { RUN_OPTIONS, type Arguments } from './arguments.ts';
import { readOptions } from './flags.ts';
import { readRequest } from './request.ts';

/** The main command: runs transforms over paths, and returns the exit code. */
export async function transformCommand(parsed: Arguments, terminal: Terminal): Promise<number> {
  const { write, check } = readOptions(RUN_OPTIONS, parsed.flags);
  const cwd = realpathSync(process.cwd());
  const results = runSteps({ ...readRequest(parsed, cwd), onProgress: terminal.showProgress });

  const tally = emptyTally();
  for await (const result of results) {
    addToTally(tally, result);
    if (result.diff) await terminal.print(result.diff);
    if (result.failure || result.findings.length > 0)
      terminal.tell(messageLines(slashPath(cwd, result.path), result));
  }
  terminal.stop();
  terminal.tell(`${summaryLine(tally, write)}\n`);
  if (tally.files.failed > 0) return 2;
  return check && tally.files.changed + tally.findings > 0 ? 1 : 0;
}
