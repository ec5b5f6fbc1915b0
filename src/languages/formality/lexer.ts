import { endOfRun, literalEnd, matchEnd, neverClosed } from '../../syntax/scan.ts';
import { Kind, Tokens } from '../../syntax/tokens.ts';
import { isLowSurrogate, lineEnd } from '../../text/lines.ts';

/** Formality reserves no word: `else` may name a field. These are read specially in a term. */
export const TERM_WORDS: ReadonlySet<string> = new Set(
  'T import as let dup get case with if then else do new use log'.split(' '),
);

// Either mark ends either kind of comment.
const COMMENT_END = /\*\/|-\}/g;
const CHARACTER = /'(?:\\'|\\\w{1,10}|\\\\|[^])'/uy;
const SYMBOL = /===|>>>|=>|->|::|==|!=|<<|<=|>=|&&|\|\||\*\*/y;
const DOTTED_OPERATOR = /\.[-+*/%^!<>=&|~]{1,8}\./y;
const NUMBER = /^-?(?:0x[\da-f]+|0b[01]+|\d+(?:\.\d*)?(?:e-?\d+)?[nzb]?)$/i;

const NAME_CHARACTERS = new Uint8Array(128);
for (let code = 0; code < 128; code++) {
  NAME_CHARACTERS[code] = Number(/[\w.#@/-]/.test(String.fromCharCode(code)));
}

const isInName = (code: number): boolean => code < 128 && NAME_CHARACTERS[code] === 1;
const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 9 || code === 13;
const isDigit = (code: number): boolean => code >= 48 && code <= 57;

export function lex(text: string): Tokens {
  const tokens = new Tokens(text);
  while (tokens.covered < text.length) lexToken(tokens, text, tokens.covered);
  return tokens;
}

function lexToken(tokens: Tokens, text: string, at: number): void {
  const code = text.charCodeAt(at);
  if (isSpace(code)) {
    const end = endOfRun(text, at, isSpace);
    tokens.push(keepsApart(tokens, at, end) ? Kind.Verbatim : Kind.Space, end);
    return;
  }
  const first = text.charAt(at);
  if (isInName(code) && !'.#@/-'.includes(first)) {
    lexWord(tokens, text, at);
    return;
  }
  const pair = text.slice(at, at + 2);
  if (pair === '//' || pair === '--') tokens.push(Kind.Comment, lineEnd(text, at));
  else if (pair === '/*' || pair === '{-') tokens.push(Kind.Comment, commentEnd(text, at));
  else if (pair === '#[' || pair === '#{' || pair === '${') tokens.push(Kind.Open, at + 2);
  else if ('([{'.includes(first)) tokens.push(Kind.Open, at + 1);
  else if (')]}'.includes(first)) tokens.push(Kind.Close, at + 1);
  else if (first === '"') tokens.push(Kind.Literal, stringEnd(text, at));
  else if (first === "'") tokens.push(Kind.Literal, literalEnd(CHARACTER, text, at, 'character'));
  else if (first === '-' && isDigit(text.charCodeAt(at + 1))) lexWord(tokens, text, at);
  else if (first === '.') {
    const end = matchEnd(DOTTED_OPERATOR, text, at);
    if (end > at) tokens.push(Kind.Symbol, end);
    else lexWord(tokens, text, at);
  } else {
    const width = isLowSurrogate(text.charCodeAt(at + 1)) ? 2 : 1;
    tokens.push(Kind.Symbol, Math.max(at + width, matchEnd(SYMBOL, text, at)));
  }
}

function lexWord(tokens: Tokens, text: string, at: number): void {
  let end = at + 1;
  for (let code; isInName((code = text.charCodeAt(end))); end++) {
    const mayBeginMark = code === 45 || code === 47;
    if (mayBeginMark && ['->', '//', '/*'].includes(text.slice(end, end + 2))) break;
  }
  const mayBeNumber = isDigit(text.charCodeAt(at)) || text[at] === '-';
  tokens.push(mayBeNumber && NUMBER.test(text.slice(at, end)) ? Kind.Number : Kind.Name, end);
}

function commentEnd(text: string, start: number): number {
  COMMENT_END.lastIndex = start;
  if (!COMMENT_END.test(text)) throw neverClosed('comment', start);
  return COMMENT_END.lastIndex;
}

/** A string has no escapes. But a `\"` that no term could end with is taken for one. */
function stringEnd(text: string, start: number): number {
  for (let at = start; (at = text.indexOf('"', at + 1)) >= 0;) {
    if (text[at - 1] !== '\\' || !/[\w"\\]/.test(text.charAt(at + 1))) return at + 1;
  }
  throw neverClosed('string', start);
}

/** Whether white space has a tab that is syntax: `f (x)` is a call, but with a tab it is two terms. */
function keepsApart(tokens: Tokens, start: number, end: number): boolean {
  const { source, count } = tokens;
  if (source[end] !== '(' || !/^ *\t[ \t]*$/.test(source.slice(start, end))) return false;
  const kind = tokens.kind(count - 1);
  if (kind !== Kind.Name) return kind >= Kind.Close;
  const previous = tokens.previousCode(count - 1);
  const isDeclared = previous >= 0 && /^[|T]$/.test(tokens.text(previous));
  return !isDeclared && !TERM_WORDS.has(tokens.text(count - 1));
}

/** The parser takes any word that begins with `Type` or `Number` for that type. */
export function isName(name: string): boolean {
  return (
    /^(?!Type|Number)[A-Za-z][\w.#@-]*$|^_+[A-Za-z][\w.-]*$/.test(name) && !TERM_WORDS.has(name)
  );
}
