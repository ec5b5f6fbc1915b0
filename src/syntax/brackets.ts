import { Kind, type Tokens } from './tokens.ts';

/**
 * For each bracket, the index of its partner; for any other token, -1. Notation can leave brackets
 * unpaired or crossed, as in `]a, b]`, so only their nesting counts, and one left over gets -1.
 */
export function pairBrackets(tokens: Tokens): Int32Array {
  const partners = new Int32Array(tokens.count).fill(-1);
  const open: number[] = [];
  for (let index = 0; index < tokens.count; index++) {
    const kind = tokens.kind(index);
    if (kind === Kind.Open) open.push(index);
    const opener = kind === Kind.Close ? open.pop() : undefined;
    if (opener === undefined) continue;
    partners[opener] = index;
    partners[index] = opener;
  }
  return partners;
}
