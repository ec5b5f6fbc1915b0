import type { Site } from '../../../syntax/names.ts';
import { groupBy } from '../../../text/group-by.ts';
import { modulesIn, NONE, unknownThings, type Lookup, type Thing } from './lookup.ts';
import type { AgdaIndex, Name, Phrase, Place } from './model.ts';

/** An operator, as the words between its holes. A notation from `syntax` has no name to look up. */
export interface Operator {
  readonly name: string | undefined;
  readonly words: readonly string[];
  readonly opensWithHole: boolean;
  readonly endsWithHole: boolean;
}

export interface OperatorTable {
  readonly byFirstWord: ReadonlyMap<string, readonly Operator[]>;
  readonly names: ReadonlySet<string>;
  /** These count even where only another library may supply them. */
  readonly wanted: ReadonlySet<string>;
}

/** One way to take a token: as some of an operator's words, from the one at `firstWord` on. */
export interface Reading {
  readonly operator: Operator;
  readonly things: readonly Thing[];
  readonly firstWord: number;
}

// Notations of the standard library that share words with common operators.
const STANDARD_NOTATIONS = ['Σ[_∈_]_', '∃[_]_', '∄[_]_', '_≡⟨_⟩_', '_≡˘⟨_⟩_', '_≈⟨_⟩_', '_≤⟨_⟩_'];

export function wordsOf(name: string): string[] {
  return name.split('_').filter(Boolean);
}

export function operatorTable(
  indexes: readonly AgdaIndex[],
  spell: (site: Site) => string,
): OperatorTable {
  const declared = indexes.flatMap(({ entries }) =>
    entries.flatMap(({ entry }) => {
      if (entry.type === 'open') return entry.renaming.flatMap(({ to }) => to.site ?? []);
      return entry.type === 'definition' ? [entry.site] : [];
    }),
  );
  const wanted = new Set(indexes[0]?.wantedOperators);
  const known = new Set(
    [...declared.map(spell), ...wanted].filter(
      (name) => name.includes('_') && wordsOf(name).length > 0,
    ),
  );
  const notations = indexes.flatMap((index) => index.notations);
  const operatorOf = (shape: string, name?: string): Operator => ({
    name,
    words: wordsOf(shape),
    opensWithHole: shape.startsWith('_'),
    endsWithHole: shape.endsWith('_'),
  });
  const shapes = [
    ...new Set([...STANDARD_NOTATIONS.filter((shape) => !known.has(shape)), ...notations]),
  ];
  const all = [
    ...[...known].map((name) => operatorOf(name, name)),
    ...shapes.map((shape) => operatorOf(shape)),
  ];
  return { names: known, wanted, byFirstWord: groupBy(all, ({ words }) => words[0] ?? '') };
}

/** A word, an operand or the end of a term. A section such as `_+` is an operand and a word. */
type Atom =
  | { readonly word: string; readonly path: readonly Name[]; readonly isPattern: boolean }
  | 'operand'
  | 'boundary';

interface Match {
  readonly operator: Operator;
  readonly things: readonly Thing[];
  /** The atom of each word. */
  readonly positions: readonly number[];
}

export interface PhraseContext {
  readonly lookup: Lookup;
  readonly spell: (site: Site) => string;
  readonly operators: OperatorTable;
}

/**
 * Finds the operators in a phrase, and returns the readings of each site that is a word of one.
 * Precedence is not needed for that: the words must come in order, with operands in the holes.
 */
export function readPhrase(phrase: Phrase, context: PhraseContext): Map<Site, Reading[]> {
  const { atoms, places } = atomsOf(phrase, context);
  const claims = new Map<number, { match: Match; word: number }[]>();
  const endsOperand = (at: number): boolean => {
    const claim = claims.get(at);
    if (!claim) return (atoms[at] ?? 'boundary') !== 'boundary';
    return claim.some(
      ({ match: { operator }, word }) =>
        word === operator.words.length - 1 && !operator.endsWithHole,
    );
  };

  for (const [at, atom] of atoms.entries()) {
    const place = places[at];
    if (typeof atom === 'string' || claims.has(at) || !place) continue;
    const matches = (context.operators.byFirstWord.get(atom.word) ?? []).flatMap(
      (operator): Match[] => {
        const positions =
          operator.opensWithHole && !endsOperand(at - 1)
            ? undefined
            : findWords(operator, atoms, at, claims, context);
        const things = positions && thingsOf(operator, atom, place, context);
        return positions && things ? [{ operator, things, positions }] : [];
      },
    );
    for (const match of likeliest(matches, endsOperand(at - 1), atoms, context)) {
      match.positions.forEach((position, word) =>
        claims.set(position, [...(claims.get(position) ?? []), { match, word }]),
      );
    }
  }

  const readings = new Map<Site, Reading[]>();
  for (const [at, claim] of [...claims].sort(([a], [b]) => b - a)) {
    const atom = atoms[at];
    const site = typeof atom === 'object' ? atom.path.at(-1)?.site : undefined;
    if (site)
      readings.set(
        site,
        claim.map(({ match, word }) => ({ ...match, firstWord: word })),
      );
  }
  return readings;
}

function atomsOf(
  phrase: Phrase,
  { spell, operators }: PhraseContext,
): { atoms: Atom[]; places: (Place | undefined)[] } {
  const atoms: Atom[] = [];
  const places: (Place | undefined)[] = [];
  for (const item of phrase) {
    const last = typeof item === 'string' ? undefined : item.path.at(-1);
    const text = last?.site ? spell(last.site) : (last?.name ?? '');
    if (typeof item === 'string' || operators.names.has(text)) {
      atoms.push(typeof item === 'string' ? item : 'operand');
      continue;
    }
    for (const word of text.match(/_|[^_]+/g) ?? []) {
      places[atoms.length] = item.at;
      atoms.push(word === '_' ? 'operand' : { word, path: item.path, isPattern: item.isPattern });
    }
  }
  return { atoms, places };
}

function wordAt(atoms: readonly Atom[], at: number): string | undefined {
  const atom = atoms[at];
  return typeof atom === 'object' ? atom.word : undefined;
}

/** Where an operator's words stand, given the first. Operators that nest in its holes are passed over. */
function findWords(
  { words, endsWithHole }: Operator,
  atoms: readonly Atom[],
  first: number,
  claimed: ReadonlyMap<number, unknown>,
  { operators }: PhraseContext,
): number[] | undefined {
  const positions = [first];
  let at = first;
  for (const word of words.slice(1)) {
    const opensAnother = (other: string | undefined): boolean =>
      other !== word &&
      (operators.byFirstWord.get(other ?? '') ?? []).some((each) => each.words[1] === word);
    const holeStart = ++at;
    for (let depth = 0; ; at++) {
      if ((atoms[at] ?? 'boundary') === 'boundary' || claimed.has(at)) return undefined;
      if (wordAt(atoms, at) === word && at > holeStart && depth-- === 0) break;
      if (opensAnother(wordAt(atoms, at))) depth++;
    }
    positions.push(at);
  }
  const isHoleEmpty = (atoms[at + 1] ?? 'boundary') === 'boundary' || claimed.has(at + 1);
  return endsWithHole && isHoleEmpty ? undefined : positions;
}

/** What an operator's name means at a place; nothing if it is not in scope there. */
function thingsOf(
  { name }: Operator,
  { path, isPattern }: Exclude<Atom, string>,
  at: Place,
  { lookup, operators }: PhraseContext,
): readonly Thing[] | undefined {
  if (name === undefined) return isPattern ? undefined : [];
  const qualifier = path.slice(0, -1);
  const { things, open } =
    qualifier.length > 0
      ? lookup.member(modulesIn(lookup.path(qualifier, 'module', at).at(-1) ?? NONE), name, 'term')
      : isPattern
        ? lookup.constructors(name, at)
        : lookup.name(name, 'term', at);
  if (things.length > 0) return things;
  return operators.wanted.has(name) && open.length > 0 ? unknownThings(open) : undefined;
}

/** Of several operators that fit, those that Agda's parser would choose. */
function likeliest(
  matches: readonly Match[],
  followsOperand: boolean,
  atoms: readonly Atom[],
  { operators }: PhraseContext,
): readonly Match[] {
  const prefer = (all: readonly Match[], test: (match: Match) => boolean): readonly Match[] =>
    all.some(test) ? all.filter(test) : all;
  const mostWords = Math.max(...matches.map(({ positions }) => positions.length));
  const hasOperandAfter = ({ positions }: Match): boolean => {
    const next = (positions.at(-1) ?? 0) + 1;
    const following = operators.byFirstWord.get(wordAt(atoms, next) ?? '') ?? [];
    return (
      (atoms[next] ?? 'boundary') !== 'boundary' &&
      !(following.length > 0 && following.every((each) => each.opensWithHole))
    );
  };
  let best = prefer(matches, ({ positions }) => positions.length === mostWords);
  // A notation counts as in scope everywhere, so a name that is known to be comes first.
  best = prefer(best, ({ operator }) => operator.name !== undefined);
  // A prefix operator cannot be an argument, so after an operand, `-` is the infix one.
  best = prefer(
    best,
    ({ operator }) => !followsOperand || operator.opensWithHole || !operator.endsWithHole,
  );
  return prefer(best, (match) => !match.operator.endsWithHole || hasOperandAfter(match));
}
