import { endOfRun, matchEnd } from '../../syntax/scan.ts';
import { Kind, type Tokens } from '../../syntax/tokens.ts';
import {
  cartoucheEnd,
  formalCommentEnd,
  isDigit,
  isSpace,
  opensCartouche,
  symbolEnd,
} from '../sml/symbols.ts';
import { TERM_KEYWORDS } from './keywords.ts';
import { decode, nameEnd, startsName } from './symbols.ts';

const NUMBER = /0x[\da-fA-F]+|\d+(?:\.\d+)?/y;
const SIGNS = /(?:[!#$&*+\-/<=>@^|~:`]|\?(?![A-Za-z']))+|\.+/y;
const SCRIPT = /(?:\\<\^su[bp]>|[⇩⇧])(?:\\<\w+>|[^\s'"‹›\\])/uy;
const OLD_COMMENT = /\(\*(?:\s|\w+\*\)|\w+\s)/y;

/** Adds the tokens of the term or type from where `tokens` has got to, up to the end of `text`. */
export function lexTerm(tokens: Tokens, text: string): void {
  // `(*)` is multiplication today, and `(* … *)` was a comment until 2018.
  let lastCommentEnd: number | undefined;
  const from = tokens.covered;
  const startsComment = (at: number): boolean =>
    matchEnd(OLD_COMMENT, text, at) > at &&
    (lastCommentEnd ??= from + text.slice(from).lastIndexOf('*)')) > at + 1;

  for (let at; (at = tokens.covered) < text.length;) {
    const code = text.charCodeAt(at);
    if (isSpace(code)) tokens.push(Kind.Space, endOfRun(text, at, isSpace));
    else if (startsName(text, at)) {
      const end = nameEnd(text, at);
      tokens.push(TERM_KEYWORDS.has(text.slice(at, end)) ? Kind.Keyword : Kind.Name, end);
    } else if (code === 40 && text[at + 1] === '*' && startsComment(at))
      tokens.push(Kind.Comment, text.indexOf('*)', at + 2) + 2);
    else if (code === 40 || code === 91 || code === 123) tokens.push(Kind.Open, at + 1);
    else if (code === 41 || code === 93 || code === 125) tokens.push(Kind.Close, at + 1);
    else if (isDigit(code)) tokens.push(Kind.Number, matchEnd(NUMBER, text, at));
    else if (text.startsWith("''", at)) tokens.push(Kind.Literal, stringEnd(text, at, "''"));
    else if (code === 34) tokens.push(Kind.Literal, stringEnd(text, at, '"'));
    else if (text.startsWith('\\"', at)) tokens.push(Kind.Literal, stringEnd(text, at, '\\"'));
    else if ((code === 39 || code === 63) && startsName(text, at + 1))
      tokens.push(Kind.Name, nameEnd(text, at + 1));
    else lexSymbol(tokens, text, at);
  }
}

/** A string that does not close may be notation. Taking the rest as data is safe either way. */
function stringEnd(text: string, start: number, quote: string): number {
  for (let at = start + quote.length; at < text.length; at++) {
    if (text.startsWith(quote, at)) return at + quote.length;
    if (text[at] === '\\') at++;
  }
  return text.length;
}

function lexSymbol(tokens: Tokens, text: string, start: number): void {
  let end = matchEnd(SIGNS, text, start);
  if (end === start) {
    const comment = formalCommentEnd(text, start);
    if (comment > start || opensCartouche(text, start)) {
      if (comment > start) tokens.push(Kind.Comment, comment);
      else tokens.push(Kind.Literal, cartoucheEnd(text, start));
      return;
    }
    end = Math.max(matchEnd(SCRIPT, text, start), symbolEnd(text, start));
    const glyph = decode(text.slice(start, end));
    // A bold symbol is another symbol.
    if (glyph === '❙' && end < text.length) end = symbolEnd(text, end);
    if (/^[⟦⦇⟨⦃⌊⌈⇘⇗⟧⦈⟩⦄⌋⌉⇙⇖]$/.test(glyph)) {
      tokens.push('⟦⦇⟨⦃⌊⌈⇘⇗'.includes(glyph) ? Kind.Open : Kind.Close, end);
      return;
    }
  }
  for (let further; (further = matchEnd(SCRIPT, text, end)) > end;) end = further;
  tokens.push(Kind.Symbol, end);
}
