import { basename, dirname, join, resolve } from 'node:path';

import { reachableFrom } from '../../syntax/reachable.ts';
import { Kind } from '../../syntax/tokens.ts';
import { nearestInFolders, readIfPresent } from '../../text/folders.ts';
import { groupBy } from '../../text/group-by.ts';
import type { Span } from '../../text/span.ts';
import { wordsOf } from '../sml/symbols.ts';
import type { TheoryFile } from './parse.ts';

/** An imported theory. The name is without its quotes. */
export interface ImportedTheory extends Span {
  readonly name: string;
}

/** Main and the theories that it imports. */
export const MAIN_THEORIES = wordsOf(`Main HOL Code_Generator Orderings Groups Lattices
  Boolean_Algebras Set Fun Complete_Lattices Ctr_Sugar Inductive Typedef Product_Type Sum_Type Rings
  Nat Fields Finite_Set Relation Transitive_Closure Wellfounded Wfrec Order_Relation Hilbert_Choice
  Zorn Meson ATP Metis BNF_Def BNF_Composition Basic_BNFs BNF_Fixpoint_Base BNF_Least_Fixpoint
  BNF_Greatest_Fixpoint Equiv_Relations Transfer Lifting Quotient Option Num Power Groups_Big
  Lattices_Big Partial_Function Fun_Def Int Euclidean_Rings Parity Numeral_Simprocs Set_Interval
  Presburger SMT Sledgehammer List Groups_List Bit_Operations Code_Numeral Map Enum String Typerep
  Predicate Lazy_Sequence Limited_Sequence Code_Evaluation Random Record Nitpick Nunchaku Extraction
  Filter Conditionally_Complete_Lattices Factorial Binomial GCD`);

const QUOTES = /^(?:"|‹|\\<open>)|(?:"|›|\\<close>)$/g;

export function importsOf({ tokens, commands }: TheoryFile): ImportedTheory[] {
  const header = commands.find((index) => tokens.text(index) === 'theory');
  if (header === undefined) return [];
  const found: Span[] = [];
  let at = header;
  while (at < tokens.count && !/^(?:imports|begin)$/.test(tokens.text(at))) at++;
  if (tokens.text(at) !== 'imports') return [];
  while ((at = tokens.nextCode(at)) < tokens.count) {
    if (tokens.kind(at) === Kind.Keyword || tokens.text(at) === 'uses') break;
    const { start, end } = tokens.span(at);
    // An unquoted `HOL-Library.Set` is several tokens.
    const joins = tokens.kind(at) !== Kind.Literal && tokens.kind(at - 1) !== Kind.Literal;
    const from = joins && found.at(-1)?.end === start ? (found.pop()?.start ?? start) : start;
    found.push({ start: from, end });
  }
  return found.map(({ start, end }) => ({
    start,
    end,
    name: tokens.source.slice(start, end).replace(QUOTES, ''),
  }));
}

/** The session that qualifies an import; for a path into another session, its folder. */
export function sessionOf(name: string): string {
  if (name.includes('/')) return /^[~$]/.test(name) ? name.slice(0, name.lastIndexOf('/')) : '';
  return name.slice(0, Math.max(name.lastIndexOf('.'), 0));
}

/** Takes the imports by path, and gives for a theory itself and all that it imports in the end. */
export function ancestorFinder(
  imports: ReadonlyMap<string, readonly string[]>,
): (path: string) => ReadonlySet<string> {
  const byName = groupBy(imports.keys(), (path) => basename(path).replace(/\.thy$/i, ''));
  const sessionsAround = nearestInFolders((folder) => {
    const root = readIfPresent(join(folder, 'ROOT'));
    if (root === undefined) return undefined;
    const sessions = root.matchAll(/\bsession\s+"?([\w.+-]+)/g);
    return new Set(Array.from(sessions, ([, name]) => name));
  });

  function filesOf(from: string, name: string): string[] {
    const session = sessionOf(name);
    const beside = resolve(dirname(from), `${name}.thy`);
    if (imports.has(beside)) return [beside];
    if (name.startsWith('~~')) return [];
    const alike = (byName.get(name.replace(/^.*[/.]/, '')) ?? []).filter((path) => path !== from);
    const own = sessionsAround(dirname(from));
    const near = alike.filter((path) => {
      const sessions = sessionsAround(dirname(path));
      return session === '' ? sessions === own : sessions?.has(session);
    });
    if (near.length > 0) return near;
    if (session === '' || name.includes('/')) return alike;
    const isDistributed = /^(?:HOL|HOLCF|Pure|ZF|FOL)\b/.test(session);
    return isDistributed ? [] : alike.filter((path) => !sessionsAround(dirname(path)));
  }

  const parents = new Map(
    [...imports].map(([path, names]) => [path, names.flatMap((name) => filesOf(path, name))]),
  );
  const known = new Map<string, ReadonlySet<string>>();
  return (path) => {
    const ancestors = known.get(path) ?? reachableFrom(path, (each) => parents.get(each) ?? []);
    known.set(path, ancestors);
    return ancestors;
  };
}
