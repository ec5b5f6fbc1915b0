import type { Node, Program } from 'oxc-parser';

import { Kind, Tokens } from '../../syntax/tokens.ts';
import type { Span } from '../../text/span.ts';
import { walk } from './walk.ts';

interface Known extends Span {
  readonly kind: Kind;
}

const SPACE = /\s+/y;
const NAME = /[#@]?(?:[\p{ID_Continue}$]|\u200c|\u200d|\\u\{?[\da-f]+\}?)+/iuy;
const SYMBOL =
  /\.\.\.|\?\.(?!\d)|=>|\+\+|--|[=!]==?|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|[^]/uy;

/**
 * Only a parser can tell a regex from a division, or JSX text from code. So literals and comments
 * come from the tree, and what lies between them is simple to cut. Keywords count as names.
 */
export function tokenise(text: string, program: Program, comments: readonly Span[]): Tokens {
  const known: Known[] = comments.map(({ start, end }) => ({ start, end, kind: Kind.Comment }));
  walk(program, (node) => {
    addLiterals(text, node, known);
  });
  known.sort((a, b) => a.start - b.start);

  const tokens = new Tokens(text);
  for (const { start, end, kind } of known) {
    cutCode(tokens, start);
    tokens.push(kind, end);
  }
  cutCode(tokens, text.length);
  return tokens;
}

function addLiterals(text: string, node: Node, known: Known[]): void {
  const { start, end } = node;
  if (node.type === 'JSXText') {
    known.push({ start, end, kind: Kind.Literal });
  } else if (node.type === 'Literal') {
    const first = text.charAt(start);
    if (`"'/`.includes(first)) known.push({ start, end, kind: Kind.Literal });
    else if (/[\d.]/.test(first)) known.push({ start, end, kind: Kind.Number });
  } else if (node.type === 'TemplateLiteral' || node.type === 'TSTemplateLiteralType') {
    // The tree for TypeScript counts the delimiters in; the one for JavaScript does not.
    const margin = node.quasis[0]?.start === start ? 0 : 1;
    for (const piece of node.quasis) {
      const closer = piece.tail ? margin : 2 * margin;
      known.push({ start: piece.start - margin, end: piece.end + closer, kind: Kind.Literal });
    }
  }
}

function cutCode(tokens: Tokens, until: number): void {
  const text = tokens.source;
  const take = (pattern: RegExp, kind: Kind): boolean => {
    pattern.lastIndex = tokens.covered;
    if (!pattern.test(text)) return false;
    tokens.push(kind, Math.min(pattern.lastIndex, until));
    return true;
  };
  while (tokens.covered < until) {
    const first = text.charAt(tokens.covered);
    if ('([{'.includes(first)) tokens.push(Kind.Open, tokens.covered + 1);
    else if (')]}'.includes(first)) tokens.push(Kind.Close, tokens.covered + 1);
    else if (!take(SPACE, Kind.Space) && !take(NAME, Kind.Name)) take(SYMBOL, Kind.Symbol);
  }
}
