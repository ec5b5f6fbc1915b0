import { availableParallelism } from 'node:os';

import { LANGUAGES } from '../languages/registry.ts';
import type { Output } from '../run/edit-task.ts';
import { markedRoot, nearestFolderWith } from '../run/project-root.ts';
import type { RunRequest } from '../run/run.ts';
import { UsageError } from '../run/usage-error.ts';
import { ownersOf, RUN_OPTIONS, type Arguments } from './arguments.ts';
import { findTransform } from './find-transform.ts';
import { readOptions } from './flags.ts';
import { readMoveSteps } from './move.ts';
import { readRenameSteps } from './rename.ts';
import { didYouMean } from '../text/suggest.ts';

/** Checks the arguments of a run, and turns them into a request. */
export async function readRequest(parsed: Arguments, cwd: string): Promise<RunRequest> {
  const { flags } = parsed;
  const { write, jobs, extensions, language = '' } = readOptions(RUN_OPTIONS, flags);
  const entry = LANGUAGES.find(({ name, dialects = [] }) => [name, ...dialects].includes(language));
  const { paths, steps } = await readWork(parsed, cwd);
  const hasMove = steps.some(({ transform }) => transform === 'move');
  return {
    cwd,
    paths,
    steps,
    ignorePatterns: textsOf(flags['ignore-pattern']),
    extensions: extensions?.map((given) => readExtension(given, entry !== undefined)),
    forced: entry && { entry, dialect: language },
    output: write ? { form: 'bytes' } : diffOutput(cwd, flags.color, hasMove),
    jobs: jobs ?? availableParallelism(),
  };
}

function textsOf(flag: unknown): string[] {
  return flag === undefined ? [] : [flag].flat().map(String);
}

async function readWork(
  { words, flags }: Arguments,
  cwd: string,
): Promise<Pick<RunRequest, 'paths' | 'steps'>> {
  const transforms = textsOf(flags.transform)
    .flatMap((names) => names.split(','))
    .map(findTransform);
  const [command = '', ...operands] = words;
  const present = transforms.length > 0 ? transforms.map(({ name }) => name) : [command];
  for (const flag of Object.keys(flags)) {
    const owners = ownersOf(flag);
    // --unsafe grants a permission, which a script may give whether or not a run needs it.
    if (flag !== 'unsafe' && owners.length > 0 && !present.some((name) => owners.includes(name))) {
      throw new UsageError(
        `--${flag} is an option of ${owners.join(' and ')}, which this run does not have.`,
      );
    }
  }
  if (transforms.length > 0) {
    const steps = transforms.map(({ name, options }) => ({
      transform: name,
      options: readOptions(options, flags),
    }));
    return { paths: words, steps };
  }
  const steps =
    command === 'move'
      ? readMoveSteps(operands, flags)
      : await readRenameSteps(operands, flags, cwd);
  return { paths: [markedRoot(cwd) ?? cwd], steps };
}

function readExtension(given: string, hasLanguage: boolean): string {
  const written = given.replace(/^\*?\./, '');
  const known = LANGUAGES.flatMap(({ extensions }) => extensions);
  const extension = known.includes(written) ? written : written.toLowerCase();
  // `md` takes `lagda.md`, and `d.ts` narrows `ts`.
  const isKnown = known.some(
    (each) => `.${each}`.endsWith(`.${extension}`) || extension.endsWith(`.${each}`),
  );
  if (isKnown || hasLanguage) return extension;
  const advice = didYouMean(extension, known) || ' Name its language with --language.';
  throw new UsageError(`--extensions: no supported language has "${given}".${advice}`);
}

/**
 * Git reads the paths of a `diff --git` entry from the repository's top, and those of a plain one from
 * the current folder. So a subfolder gets plain entries, unless a move needs the other kind.
 */
function diffOutput(cwd: string, colourFlag: unknown, hasMove: boolean): Output {
  const { NO_COLOR = '', TERM } = process.env;
  const suitsTerminal = process.stdout.isTTY && NO_COLOR === '' && TERM !== 'dumb';
  const colour = colourFlag === undefined ? suitsTerminal : textsOf(colourFlag).at(-1) === 'true';
  const top = nearestFolderWith(cwd, ['.git']) ?? cwd;
  return { form: 'diff', colour, base: hasMove ? top : cwd, gitHeader: hasMove || top === cwd };
}
