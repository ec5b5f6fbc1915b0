import { cutAt, nameOf, splitAt, type Item } from './items.ts';
import { readFacts } from './methods.ts';
import type { Part, Placement } from './model.ts';
import type { Recorder } from './recorder.ts';
import { readPropositions, readVariables } from './statements.ts';
import { readMixfix, readTerm, readType } from './terms.ts';

const DATATYPE_CONSTANTS = 'case_% rec_% corec_% map_% set_% set1_% set2_% rel_% pred_% size_%';
const MORPHISMS = 'Abs_% Rep_% abs_% rep_% cr_% pcr_%';
const TYPEDEF_FACTS = 'type_definition_% Quotient_% Quotient3_% cr_%_def pcr_%_def %_equivp';
const MORPHISM_FACTS = '% %_inverse %_inject %_cases %_induct %_def';

interface Declared {
  readonly part: Part;
  /** For the names that the type qualifies. */
  readonly members: Placement;
}

/** `(options) ('a, 'b) name (mixfix)`. */
function declareType(recorder: Recorder, header: readonly Item[]): Declared {
  const placement = recorder.global();
  const item = header.findLast((each) => nameOf(each));
  const name = nameOf(item);
  const part = name ? recorder.declare(name, 'type', placement) : '';
  recorder.deriveAll('qualifier', '%', part, placement);
  const members = { ...placement, qualifiers: [name?.text ?? ''] };
  for (const each of header)
    if (each !== item && !readMixfix(recorder, each)) readParameters(recorder, each, members);
  return { part, members };
}

/** Type parameters may have sorts, and in a datatype the names of their set functions. */
function readParameters(recorder: Recorder, item: Item, members: Placement): void {
  const items = item.inside ?? [];
  if (!item.inside) readType(recorder, item);
  for (const [at, each] of items.entries()) {
    const name = nameOf(each);
    if (items[at - 1]?.text === '::') readType(recorder, each);
    else if (name && items[at + 1]?.text === ':' && items[at + 2]?.text.startsWith("'"))
      declareMember(recorder, each, members);
  }
}

function declareMember(recorder: Recorder, item: Item | undefined, members: Placement): Part {
  const name = nameOf(item);
  const part = name ? recorder.declare(name, 'term', members) : '';
  recorder.deriveAll('fact', '%_def', part, members);
  return part;
}

export function readDatatypes(recorder: Recorder, items: readonly Item[]): void {
  const [types, defaults] = cutAt(items, 'where');
  const parts: Part[] = [];
  for (const type of splitAt(types, 'and')) {
    const [header, body] = cutAt(type, '=');
    const [constructors, functions] = cutAt(body.slice(1), 'for');
    const { part, members } = declareType(recorder, header);
    parts.push(...(parts.length > 0 ? ['_', part] : [part]));
    recorder.deriveAll('term', DATATYPE_CONSTANTS, part, members);
    recorder.deriveAll('fact', DATATYPE_CONSTANTS.replace(/%/g, '%_def'), part, members);
    const selectors = new Set<string>();
    for (const each of splitAt(constructors, '|'))
      readConstructor(recorder, each, members, selectors);
    for (const [at, item] of functions.entries())
      if (functions[at - 1]?.text === ':') declareMember(recorder, item, members);
  }
  if (parts.length > 1) recorder.derive('qualifier', parts, recorder.global(), true);
  readPropositions(recorder, defaults.slice(1), recorder.global());
}

/** `is_C: C (selector: T) T (mixfix)`. Several constructors may share a selector. */
function readConstructor(
  recorder: Recorder,
  items: readonly Item[],
  members: Placement,
  selectors: Set<string>,
): void {
  const hasTest = items[1]?.text === ':';
  if (hasTest) declareMember(recorder, items[0], members);
  const [constructor, ...args] = items.slice(hasTest ? 2 : 0);
  const part = declareMember(recorder, constructor, members);
  recorder.deriveAll('case', '%', part, { reach: members.reach });
  if (!hasTest && args.length > 0) {
    recorder.derive('term', ['is_', part], members, true);
    recorder.derive('fact', ['is_', part, '_def'], members, true);
  }
  recorder.deriveAll('term', 'un_%', part, members);
  for (const arg of args) {
    const [first, colon, ...type] = arg.inside ?? [];
    const selector = colon?.text === ':' ? nameOf(first) : undefined;
    if (!selector) {
      if (!readMixfix(recorder, arg)) readType(recorder, arg);
      continue;
    }
    if (selectors.has(selector.text)) recorder.use(selector, ['term']);
    else declareMember(recorder, first, members);
    selectors.add(selector.text);
    for (const each of type) readType(recorder, each);
  }
}

export function readRecord(recorder: Recorder, items: readonly Item[]): void {
  const [header, body] = cutAt(items, '=');
  const { part, members } = declareType(recorder, header);
  recorder.deriveAll('type', '%_ext %_scheme', part, members);
  recorder.deriveAll('term', '%_ext', part, members);
  recorder.deriveAll('fact', '%_ext_def', part, members);
  const plus = body.findIndex(({ text }) => text === '+');
  for (const item of body.slice(0, plus + 1)) readType(recorder, item);
  for (const name of readVariables(recorder, body.slice(plus + 1))) {
    const field = recorder.declare(name, 'term', members);
    recorder.deriveAll('term', '%_update', field, members);
    recorder.deriveAll('fact', '%_def %_update_def', field, members);
  }
}

/** `typedecl`, `type_synonym` and `nonterminal`. */
export function readTypeNames(recorder: Recorder, items: readonly Item[]): void {
  for (const type of splitAt(items, 'and')) {
    const [header, body] = cutAt(type, '=');
    declareType(recorder, header);
    for (const item of body) if (!readMixfix(recorder, item)) readType(recorder, item);
  }
}

/** `typedef t = set` and `quotient_type t = T / relation`, with their morphisms. */
export function readTypedef(recorder: Recorder, items: readonly Item[]): void {
  const [header, rest] = cutAt(items, '=');
  const [definition, facts] = cutAt(rest, 'parametric');
  const [body, morphisms] = cutAt(definition, 'morphisms');
  const { part, members } = declareType(recorder, header);
  const slash = body.findIndex(({ text }) => text === '/');
  for (const [at, item] of body.entries()) (at < slash ? readType : readTerm)(recorder, item);
  readFacts(recorder, facts);

  recorder.deriveAll('term', MORPHISMS, part, members);
  recorder.deriveAll('fact', TYPEDEF_FACTS, part, members);
  for (const prefix of ['Abs_', 'Rep_', 'abs_', 'rep_'])
    recorder.deriveAll('fact', MORPHISM_FACTS.replace(/%/g, `${prefix}%`), part, members);
  for (const name of morphisms.flatMap((item) => nameOf(item) ?? []))
    recorder.deriveAll('fact', MORPHISM_FACTS, recorder.declare(name, 'term', members), members);
}
