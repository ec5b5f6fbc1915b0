import manifest from '../../package.json' with { type: 'json' };
import { openTerminal, type Terminal } from '../report/terminal.ts';
import { UsageError } from '../run/usage-error.ts';
import { causeOf } from '../text/system-error.ts';
import { COMMAND_OPTIONS, helpText, parseArguments } from './arguments.ts';
import { explainText } from './explain.ts';
import { findTransform } from './find-transform.ts';
import { listText } from './list.ts';
import { didYouMean } from '../text/suggest.ts';
import { runCommand } from './run.ts';

/** Runs the command line, and returns the exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  const terminal = openTerminal();
  try {
    return await dispatch(argv, terminal);
  } catch (error) {
    terminal.stop();
    terminal.tell(
      `proofshift: ${error instanceof UsageError ? error.message : `the run stopped: ${causeOf(error)}`}\n`,
    );
    return 2;
  } finally {
    terminal.stop();
  }
}

async function dispatch(argv: readonly string[], terminal: Terminal): Promise<number> {
  const parsed = parseArguments(argv);
  const { flags, words } = parsed;
  if (flags.help) await terminal.print(`${await helpText()}\n`);
  else if (flags.version) await terminal.print(`${manifest.version}\n`);
  // With a transform, every word is a path, even one called `list`.
  else if (flags.transform !== undefined || Object.hasOwn(COMMAND_OPTIONS, words[0] ?? ''))
    return runCommand(parsed, terminal);
  else await terminal.print(answer(words));
  return 0;
}

function answer([command = '', ...operands]: readonly string[]): string {
  if (command === 'list') {
    if (operands.length > 0) throw new UsageError('list takes no arguments.');
    return listText();
  }
  if (command === 'explain') {
    if (operands.length !== 1)
      throw new UsageError('explain takes the name of one transform. See proofshift list.');
    return explainText(findTransform(operands[0] ?? ''));
  }
  const advice =
    command.length > 2
      ? didYouMean(command, ['list', 'explain', ...Object.keys(COMMAND_OPTIONS)])
      : '';
  throw new UsageError(
    `name a transform with -t NAME. See proofshift list, or proofshift --help.${advice}`,
  );
}
