import type { Site } from '../../../syntax/names.ts';
import type { Use, Word } from './model.ts';
import type { Project, Theory } from './project.ts';

/** With `%` for a name from outside, the words that can hardly be anything but derived from it. */
const DERIVED =
  /^(?:%(?:_axioms)?(?:_def(?:_raw)?)?|%_(?:dom|update|class)|(?:case|rec)_%|(?:Abs|Rep)_%(?:_inverse|_inject|_cases|_induct)?)$/;

/** The theories that a name may be of, where the project does not declare it. `''` is any. */
export function originsOf(
  { theories }: Project,
  theory: Theory,
  use: Use,
  word: Word,
  piece: Site,
): string[] {
  const [from, to] = [piece.start - word.start, piece.end - word.start];
  const shape = `${word.text.slice(0, from)}%${word.text.slice(to)}`;
  if (use.instantiates || !DERIVED.test(shape)) return [];
  const inReach = theories.filter(({ path }) => theory.ancestors.has(path));
  const own = new Set(inReach.map(({ name }) => name));
  const [first] = use.path;
  if (first && first !== word && /^[A-Z]/.test(first.text))
    return own.has(first.text) ? [] : [first.text];
  const outside = inReach
    .flatMap(({ index }) => index.imports.map((name) => name.replace(/^.*[/.]/, '')))
    .filter((name) => !own.has(name));
  // An import passes on all that it imports, and only of Main is it known that this is no library.
  const isKnown = outside.every((name) => name === 'Main' || name === 'Pure');
  return [...new Set(isKnown ? outside : [...outside, ''])];
}
