import type { Options } from 'yargs';
import parser from 'yargs-parser';

import { BUILT_IN_TRANSFORMS } from '../../transforms/index.ts';
import { LANGUAGES } from '../languages/registry.ts';
import { UsageError } from '../run/usage-error.ts';
import type { OptionTable } from '../transform/options.ts';
import { flagName, flagSummary } from './flags.ts';
import { didYouMean } from '../text/suggest.ts';

export const RUN_OPTIONS = {
  write: { type: 'flag', summary: 'Apply the changes, instead of printing a diff' },
  check: { type: 'flag', summary: 'Exit with 1 if there is a change or a finding' },
  jobs: {
    type: 'integer',
    min: 1,
    max: 256,
    summary: 'Threads to use; by default one for each core',
  },
  emitMap: { type: 'text', placeholder: 'FILE', summary: 'Write the renames of this run to a map' },
  language: {
    type: 'choice',
    choices: LANGUAGES.flatMap(({ name, dialects = [] }) => [name, ...dialects]),
    summary: 'Read the files as this language',
  },
  extensions: { type: 'list', summary: 'Take only the files with these extensions' },
} as const satisfies OptionTable;

const DEPRECATE = {
  type: 'text',
  placeholder: 'VERSION',
  summary: 'Leave the old name working, marked as deprecated',
} as const;

export const COMMAND_OPTIONS = {
  rename: {
    all: { type: 'flag', summary: 'Take every declaration that fits' },
    partial: { type: 'flag', summary: 'Go on without the uses that cannot be decided' },
    inside: { type: 'flag', summary: 'Also change the name where it is part of a longer one' },
    comments: { type: 'flag', summary: 'Also change the name in comments and prose' },
    map: {
      type: 'text',
      placeholder: 'FILE',
      summary: 'Take many renames from CSV, TSV, JSON or "old -> new" lines',
    },
    external: { type: 'flag', summary: 'Rename the uses of declarations that are in a dependency' },
    deprecate: DEPRECATE,
  },
  move: { deprecate: DEPRECATE },
} as const satisfies Record<string, OptionTable>;

/** Whatever has options of its own. */
const OWNERS: readonly { readonly name: string; readonly options: OptionTable }[] = [
  ...BUILT_IN_TRANSFORMS,
  ...Object.entries(COMMAND_OPTIONS).map(([name, options]) => ({ name, options })),
];

export interface Arguments {
  /** The words that are not flags: a command and its operands, or paths. */
  readonly words: readonly string[];
  readonly flags: Readonly<Record<string, unknown>>;
}

const USAGE = `Bulk refactoring for proof libraries, JavaScript and TypeScript.

Usage:
  $0 -t NAME [-t NAME]... [options] [paths]   Print a diff; write nothing
  $0 rename OLD NEW | --map FILE              Rename a declaration and its uses
  $0 move OLD NEW                             Move a module, a file or a folder
  $0 list                                     List the transforms
  $0 explain NAME                             Describe one, with an example`;

const EXIT_CODES =
  'Exit codes: 0 done; 1 --check found a change or a finding; 2 bad usage, a refused rename or move, or a failed file.';

function declare(table: OptionTable, group: string): Record<string, Options> {
  const entries = Object.entries(table).map(([key, option]): [string, Options] => {
    const choices = option.type === 'choice' ? `: ${option.choices.join(', ')}` : '';
    const describe = flagSummary({ ...option, summary: option.summary + choices });
    return [
      flagName(key),
      option.type === 'flag'
        ? { type: 'boolean', describe, group }
        : { type: 'string', describe, group },
    ];
  });
  return Object.fromEntries(entries);
}

/** The transforms and commands that have an option, by its flag. */
export function ownersOf(flag: string): string[] {
  const owners = OWNERS.filter(({ options }) => Object.keys(options).map(flagName).includes(flag));
  return owners.map(({ name }) => name);
}

function allFlags(): Record<string, Options> {
  const group = 'Options:';
  const flags: Record<string, Options> = {
    transform: {
      type: 'string',
      alias: 't',
      group,
      describe: 'A transform to run; several run in turn',
    },
    ...declare(RUN_OPTIONS, group),
    'ignore-pattern': {
      type: 'string',
      group,
      describe: 'Leave out the files that match, as in .gitignore',
    },
    color: { type: 'boolean', group, describe: 'Colour the diff, or with --no-color do not' },
    help: { type: 'boolean', alias: 'h', group, describe: 'Show this help' },
    version: { type: 'boolean', group, describe: 'Show the version' },
  };
  for (const [key, option] of OWNERS.flatMap(({ options }) => Object.entries(options))) {
    Object.assign(flags, declare({ [key]: option }, `${ownersOf(flagName(key)).join(', ')}:`));
  }
  return flags;
}

function dashed(flag: string): string {
  return flag.length === 1 ? `-${flag}` : `--${flag}`;
}

/** Uses yargs's own parser alone, since the rest of it takes half as long to load as Node to start. */
export function parseArguments(argv: readonly string[]): Arguments {
  const table = allFlags();
  const known = Object.keys(table);
  const valued = known.filter((flag) => table[flag]?.type === 'string');
  const parsed = parser.detailed([...argv], {
    alias: { transform: 't', help: 'h' },
    boolean: known.filter((flag) => !valued.includes(flag)),
    string: valued,
    // Exactly one value, so that a flag never swallows the paths after it.
    narg: Object.fromEntries(valued.map((flag) => [flag, 1])),
    configuration: {
      'camel-case-expansion': false,
      'dot-notation': false,
      'nargs-eats-options': true,
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'strip-aliased': true,
    },
  });
  if (parsed.error)
    throw new UsageError(`${dashed(parsed.error.message.replace(/.*: /, ''))} needs a value.`);
  const { _: words, ...flags } = parsed.argv as Record<string, unknown> & { _: string[] };
  const unknown = Object.keys(flags).find((flag) => !known.includes(flag));
  if (unknown !== undefined) {
    const advice = didYouMean(dashed(unknown), known.map(dashed)) || ' See proofshift --help.';
    throw new UsageError(`unknown flag ${dashed(unknown)}.${advice}`);
  }
  // A value may begin with a dash, as `->` does, but a flag in its place means that it was forgotten.
  const bare = known.find((flag) =>
    [flags[flag]].flat().some((value) => /^--[a-z]/.test(String(value))),
  );
  if (bare !== undefined) throw new UsageError(`${dashed(bare)} needs a value.`);
  return { words, flags };
}

export async function helpText(): Promise<string> {
  const { default: yargs } = await import('yargs');
  const width = Math.min(100, process.stdout.isTTY ? process.stdout.columns : 100);
  const program = yargs().scriptName('proofshift').locale('en').help(false).version(false);
  return program.options(allFlags()).usage(USAGE).epilogue(EXIT_CODES).wrap(width).getHelp();
}
