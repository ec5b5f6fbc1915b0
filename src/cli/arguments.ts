import yargs, { type Argv, type Options } from 'yargs';

import { BUILT_IN_TRANSFORMS } from '../../transforms/index.ts';
import { LANGUAGES } from '../languages/registry.ts';
import { UsageError } from '../run/usage-error.ts';
import type { OptionTable } from '../transform/options.ts';
import { flagName, flagSummary } from './flags.ts';
import { didYouMean } from './suggest.ts';

export const RUN_OPTIONS = {
  write: { type: 'flag', summary: 'Apply the changes, instead of printing a diff' },
  check: { type: 'flag', summary: 'Exit with 1 if there is a change or a finding' },
  jobs: {
    type: 'integer',
    min: 1,
    max: 256,
    summary: 'Threads to use; by default one for each core',
  },
  language: {
    type: 'choice',
    choices: LANGUAGES.flatMap(({ name, dialects = [] }) => [name, ...dialects]),
    summary: 'Read the files as this language',
  },
  extensions: { type: 'list', summary: 'Take only the files with these extensions' },
} as const satisfies OptionTable;

export interface Arguments {
  /** The words that are not flags: a command and its operands, or paths. */
  readonly words: readonly string[];
  readonly flags: Readonly<Record<string, unknown>>;
}

const USAGE = `Bulk refactoring for proof libraries, JavaScript and TypeScript.

Usage:
  $0 -t NAME [-t NAME]... [options] [paths]   Print a diff; write nothing
  $0 list                                     List the transforms
  $0 explain NAME                             Describe one, with an example`;

const EXIT_CODES =
  'Exit codes: 0 done; 1 --check found a change or a finding; 2 bad usage, or a file failed.';

function declare(table: OptionTable, group: string): Record<string, Options> {
  const entries = Object.entries(table).map(([key, option]): [string, Options] => {
    const choices = option.type === 'choice' ? `: ${option.choices.join(', ')}` : '';
    const describe = flagSummary({ ...option, summary: option.summary + choices });
    return [
      flagName(key),
      option.type === 'flag' ? { type: 'boolean', describe, group } : { ...VALUE, describe, group },
    ];
  });
  return Object.fromEntries(entries);
}

// Exactly one value, so that a flag never swallows the paths after it.
const VALUE = { type: 'string', nargs: 1 } as const;

/** The transforms that have an option, by its flag. */
export function ownersOf(flag: string): string[] {
  const owners = BUILT_IN_TRANSFORMS.filter(({ options }) =>
    Object.keys(options).map(flagName).includes(flag),
  );
  return owners.map(({ name }) => name);
}

function allFlags(): Record<string, Options> {
  const group = 'Options:';
  const flags: Record<string, Options> = {
    transform: { ...VALUE, alias: 't', group, describe: 'A transform to run; several run in turn' },
    ...declare(RUN_OPTIONS, group),
    'ignore-pattern': {
      ...VALUE,
      group,
      describe: 'Leave out the files that match, as in .gitignore',
    },
    color: { type: 'boolean', group, describe: 'Colour the diff, or with --no-color do not' },
    help: { type: 'boolean', alias: 'h', group, describe: 'Show this help' },
    version: { type: 'boolean', group, describe: 'Show the version' },
  };
  for (const { options } of BUILT_IN_TRANSFORMS) {
    const owners = ownersOf(flagName(Object.keys(options)[0] ?? ''));
    Object.assign(flags, declare(options, `${owners.join(', ')}:`));
  }
  return flags;
}

function parser(): Argv {
  return yargs()
    .scriptName('proofshift')
    .locale('en')
    .help(false)
    .version(false)
    .parserConfiguration({
      'camel-case-expansion': false,
      'dot-notation': false,
      'nargs-eats-options': true,
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'strip-aliased': true,
    })
    .options(allFlags())
    .fail((message) => {
      throw new UsageError(
        message.replace(
          /Not enough arguments following: (.*)/,
          (_, flag: string) => `${dashed(flag)} needs a value.`,
        ),
      );
    });
}

function dashed(flag: string): string {
  return flag.length === 1 ? `-${flag}` : `--${flag}`;
}

export function parseArguments(argv: readonly string[]): Arguments {
  const { _: words, ...flags } = parser().parseSync([...argv]);
  const known = Object.keys(allFlags());
  const unknown = Object.keys(flags).find((flag) => flag !== '$0' && !known.includes(flag));
  if (unknown !== undefined) {
    const advice = didYouMean(dashed(unknown), known.map(dashed)) || ' See proofshift --help.';
    throw new UsageError(`unknown flag ${dashed(unknown)}.${advice}`);
  }
  // A value may begin with a dash, as `->` does, but a flag in its place means that it was forgotten.
  const bare = known.find((flag) =>
    [flags[flag]].flat().some((value) => /^--[a-z]/.test(String(value))),
  );
  if (bare !== undefined) throw new UsageError(`${dashed(bare)} needs a value.`);
  return { words: words.map(String), flags };
}

export function helpText(): Promise<string> {
  const width = Math.min(100, process.stdout.isTTY ? process.stdout.columns : 100);
  return parser().usage(USAGE).epilogue(EXIT_CODES).wrap(width).getHelp();
}
