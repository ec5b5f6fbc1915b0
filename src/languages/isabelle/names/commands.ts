import { wordsOf } from '../../sml/symbols.ts';
import { CODE_COMMANDS, DATA_COMMANDS, ML_COMMANDS, PROSE_COMMANDS } from '../keywords.ts';
import {
  readAxioms,
  readDefinition,
  readLifted,
  readRecursive,
  readUndefined,
} from './constants.ts';
import { cutAt, nameOf, sectionsOf, type Item } from './items.ts';
import { readInterpretation, readLocale } from './locales.ts';
import { ANYTHING, readArguments, readFacts, readMethods } from './methods.ts';
import type { Space } from './model.ts';
import type { Recorder } from './recorder.ts';
import { declareVariables, readNotes, readStructured } from './statements.ts';
import { readMixfix, readTerm, readType } from './terms.ts';
import { readDatatypes, readRecord, readTypedef, readTypeNames } from './types.ts';

type Read = (recorder: Recorder, items: readonly Item[], command: string) => void;

const METHOD_SECTIONS = wordsOf('for uses declares methods');

/** A command that is a list of names and terms, with notations and types among them. */
function mentions(space: Space): Read {
  return (recorder, items, command) => {
    const [list] = cutAt(items, 'in', 'checking');
    recorder.inManner({ hides: command.startsWith('hide_') }, () => {
      for (const [at, item] of list.entries()) {
        if (list[at - 1]?.text === '::') readType(recorder, item);
        else if (item.text === '[' || readMixfix(recorder, item)) continue;
        else if (at > 0 || item.text !== '(') readTerm(recorder, item, { spaces: [space] });
      }
    });
  };
}

const READERS = new Map(
  Object.entries<Read>({
    'definition abbreviation': (recorder, items, command) => {
      readDefinition(recorder, items, command === 'abbreviation');
    },
    'fun function primrec primcorec primcorecursive corec partial_function': readRecursive,
    'inductive inductive_set coinductive coinductive_set': readRecursive,
    'lift_definition quotient_definition': readLifted,
    'consts axiomatization judgment': readUndefined,
    'axioms defs': readAxioms,
    'datatype codatatype': readDatatypes,
    record: readRecord,
    'typedecl type_synonym nonterminal': readTypeNames,
    'typedef quotient_type': readTypedef,
    'locale class': (recorder, items, command) => {
      readLocale(recorder, items, command === 'class');
    },
    'interpretation global_interpretation sublocale subclass': (recorder, items) => {
      readInterpretation(recorder, items);
    },
    'lemmas theorems': readLemmas,
    'inductive_cases inductive_simps fun_cases': (recorder, items) => {
      readStructured(recorder, items, recorder.global());
    },
    specification: readSpecified,
    'named_theorems bundle open_bundle': readCollection,
    method: readMethodDefinition,
    'declare thm print_statement thm_deps thm_oracles setup_lifting': readFacts,
    'notation no_notation syntax no_syntax syntax_consts translations no_translations':
      mentions('term'),
    'adhoc_overloading no_adhoc_overloading hide_const export_code code_datatype code_pred':
      mentions('term'),
    'termination term prop value values code_thms code_deps': mentions('term'),
    'typ type_notation no_type_notation syntax_types hide_type hide_class default_sort':
      mentions('type'),
    'instance datatype_compat': mentions('type'),
    hide_fact: mentions('fact'),
    unbundle: mentions('tool'),
    'print_locale print_interps': mentions('locale'),
    'alias type_alias code_reflect lifting_forget lifting_update': readUnknown,
  }).flatMap(([commands, read]) => commands.split(' ').map((command) => [command, read] as const)),
);

/** Reads a command that neither belongs to a proof nor opens a block of its own. */
export function readCommand(recorder: Recorder, command: string, items: readonly Item[]): void {
  const read = READERS.get(command);
  if (read) read(recorder, items, command);
  else if (ML_COMMANDS.has(command) || CODE_COMMANDS.has(command)) readPatterns(recorder, items);
  else if (!DATA_COMMANDS.has(command) && !PROSE_COMMANDS.has(command))
    readArguments(recorder, items, ANYTHING);
}

export function readUnknown(recorder: Recorder, items: readonly Item[], command: string): void {
  const doubt = `it is mentioned in the command ${command}, which is not supported`;
  recorder.inManner({ doubt }, () => {
    for (const item of items) readTerm(recorder, item, { spaces: ANYTHING });
  });
}

/** The terms of a `simproc_setup`, and the constants and types of a `code_printing`. */
function readPatterns(recorder: Recorder, items: readonly Item[]): void {
  for (const [at, item] of items.entries()) {
    const previous = items[at - 1]?.text;
    if (previous === 'type_constructor' || previous === 'type_class') readType(recorder, item);
    else if (previous === 'class_instance' || previous === '::') readType(recorder, item);
    else if (previous === 'constant' || item.quotation) readTerm(recorder, item);
    else if (previous === 'identifier') readFacts(recorder, items.slice(at));
    else for (const each of item.inside ?? []) if (each.quotation) readTerm(recorder, each);
  }
}

function readLemmas(recorder: Recorder, items: readonly Item[]): void {
  const [notes, variables] = cutAt(items, 'for');
  declareVariables(recorder, variables, recorder.local(recorder.commandStart));
  const reach = { start: items.at(-1)?.end ?? 0, end: Infinity };
  readNotes(recorder, notes, { ...recorder.global(), reach });
}

/** `specification (f g) name: "…"` defines constants that were declared before. */
function readSpecified(recorder: Recorder, [constants, ...rest]: readonly Item[]): void {
  for (const name of (constants?.inside ?? []).flatMap((item) => nameOf(item) ?? []))
    recorder.deriveAll('fact', '%_def', recorder.use(name, ['term']), recorder.global());
  readAxioms(recorder, rest);
}

function readCollection(recorder: Recorder, items: readonly Item[], command: string): void {
  const [names, facts] = cutAt(items, '=');
  const placement = recorder.global();
  for (const name of names.flatMap((item) => nameOf(item) ?? [])) {
    const part = recorder.declare(name, 'tool', placement);
    if (command === 'named_theorems') recorder.deriveAll('fact', '%', part, placement);
  }
  readFacts(recorder, facts.slice(1));
}

/** Eisbach's `method m for x uses facts = body`. Callers name `facts`, so that stays. */
function readMethodDefinition(recorder: Recorder, items: readonly Item[]): void {
  const [header, body] = cutAt(items, '=');
  const inner = recorder.local(recorder.commandStart);
  for (const { keyword, items: list } of sectionsOf(header, METHOD_SECTIONS)) {
    if (keyword === 'for') {
      declareVariables(recorder, list, inner);
      continue;
    }
    for (const name of list.flatMap((item) => nameOf(item) ?? [])) {
      if (keyword === '') recorder.declare(name, 'tool', recorder.global());
      else if (keyword === 'declares') recorder.use(name, ['fact']);
      else recorder.derive(keyword === 'uses' ? 'fact' : 'tool', [name.text], inner);
    }
  }
  const whole = body[0] && { ...body[0], inside: body.slice(1) };
  if (whole) readMethods(recorder, [whole]);
}
