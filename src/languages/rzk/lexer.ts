import type { ProseRegion } from '../../syntax/literate.ts';
import { endOfRun, matchEnd, neverClosed } from '../../syntax/scan.ts';
import { Kind, Tokens } from '../../syntax/tokens.ts';
import { isLineBreak, lineEnd } from '../../text/lines.ts';

/** These are spelt like names, and are reserved only where they make up a whole one. */
const RESERVED = new Set(
  `: := = === → ↦ × * ≡ ≤ ∧ ∨ Σ ∑ Sigma as uses rzk-1 U CUBE TOPE Unit unit refl idJ recOR recBOT
  first second π₁ π₂ ⊤ ⊥ TOP BOT 1 2 *₁ 0₂ 1₂ *_1 0_2 1_2`.split(/\s+/),
);
const LONGEST_RESERVED = Math.max(...Array.from(RESERVED, ({ length }) => length));

const COMMAND = /#[a-z-]*/y;
const PAIRED_SYMBOL = /->|<=|\\\/|\|->/y;

const SEPARATORS = new Uint8Array(128);
for (const each of ' \t\n\r\\;,#"[](){}<>|') SEPARATORS[each.charCodeAt(0)] = 1;

const isInName = (code: number): boolean => code >= 128 || SEPARATORS[code] === 0;
const isSpace = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);

export function lex(text: string, prose: readonly ProseRegion[] = []): Tokens {
  const tokens = new Tokens(text);
  // Rzk blanks out the prose before it reads, so a comment may go on in the next fence.
  let openComment: number | undefined;
  for (let next = 0; next <= prose.length; next++) {
    const region = prose[next];
    const limit = region?.start ?? text.length;
    for (let at; (at = tokens.covered) < limit;) {
      if (openComment === undefined && !(text[at] === '{' && text[at + 1] === '-')) {
        lexToken(tokens, text, at);
        continue;
      }
      const close = text.slice(0, limit).indexOf('-}', openComment === undefined ? at + 2 : at);
      openComment = close < 0 ? (openComment ?? at) : undefined;
      tokens.push(Kind.Comment, close < 0 ? limit : close + 2);
    }
    if (region) tokens.push(region.kind, region.end);
  }
  if (openComment !== undefined) throw neverClosed('comment', openComment);
  return tokens;
}

function lexToken(tokens: Tokens, text: string, at: number): void {
  const code = text.charCodeAt(at);
  const first = text.charAt(at);
  if (isSpace(code)) tokens.push(Kind.Space, endOfRun(text, at, isSpace));
  else if (isInName(code) && !'-?!.'.includes(first)) lexWord(tokens, text, at);
  else if (text.startsWith('--', at)) tokens.push(Kind.Comment, lineEnd(text, at));
  else if (first === '"') tokens.push(Kind.Literal, stringEnd(text, at));
  else if (first === '#') tokens.push(Kind.Keyword, matchEnd(COMMAND, text, at));
  // As a symbol, a comma would hug the code before it, and Rzk is written `(a , b)`.
  else if (first === ',') tokens.push(Kind.Keyword, at + 1);
  else if (')]}>'.includes(first)) tokens.push(Kind.Close, at + 1);
  else if ('([{<'.includes(first) && !text.startsWith('<=', at)) tokens.push(Kind.Open, at + 1);
  else tokens.push(Kind.Symbol, Math.max(at + 1, matchEnd(PAIRED_SYMBOL, text, at)));
}

function lexWord(tokens: Tokens, text: string, at: number): void {
  const end = endOfRun(text, at, isInName);
  const word = end - at <= LONGEST_RESERVED ? text.slice(at, end) : '';
  if (text[end] === '{' && (word === '=_' || word === 'refl_')) tokens.push(Kind.Open, end + 1);
  else if (text[end] === '\\' && word === '/') tokens.push(Kind.Symbol, end + 1);
  else tokens.push(RESERVED.has(word) ? Kind.Keyword : Kind.Name, end);
}

function stringEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length && !isLineBreak(text.charCodeAt(at)); at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === '\\' && !isLineBreak(text.charCodeAt(at + 1))) at++;
  }
  throw neverClosed('string', start);
}

export function isName(name: string): boolean {
  const isOneWord = /^[^-?!.\s]/.test(name) && endOfRun(name, 0, isInName) === name.length;
  return isOneWord && name !== '_' && !RESERVED.has(name);
}
