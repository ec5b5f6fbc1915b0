import { isCode, Kind, type Tokens } from '../../../syntax/tokens.ts';
import { Class, classAt, endOfClass, endOfName } from '../characters.ts';
import { isFullStop, type Sentence } from '../sentences.ts';

/** A token as Rocq's grammar sees it. A name keeps its qualifiers. */
export interface Word {
  readonly text: string;
  readonly start: number;
  readonly kind: Kind;
  /** The index of the token that it is, or is cut from. */
  readonly token: number;
}

// The punctuation that gives a term its shape, where it is written against other symbols.
const PUNCTUATION = new RegExp(
  `(${[
    /,|(?<!;);(?!;)/,
    /(?<!:)::?=(?![:=>])|(?<![<=>])=>(?![>=])/,
    /^[:|](?=[@~!?'`-])(?!-$)|(?<=.)[?@'`]$/,
    /(?<=->|<-|[/?*]|\/=)(?:\|+|:$)|^\|(?=\|*$|->|<-|\/)/,
  ]
    .map(({ source }) => source)
    .join('|')})`,
);

export function wordsOf(tokens: Tokens, { first, last }: Sentence): Word[] {
  const words: Word[] = [];
  const end = isFullStop(tokens, last) ? last - 1 : last;
  for (let token = first; token <= end; token++) {
    const kind = tokens.kind(token);
    if (kind === Kind.Symbol) cutSymbol(tokens, token, words);
    else if (isCode(kind))
      words.push({ text: tokens.text(token), start: tokens.start(token), kind, token });
  }
  return words;
}

function cutSymbol(tokens: Tokens, token: number, words: Word[]): void {
  const whole = tokens.text(token);
  for (let at = 0; at < whole.length;) {
    const found = classAt(whole, at);
    const end = found === Class.Letter ? endOfName(whole, at) : endOfClass(whole, at, found);
    const run = whole.slice(at, end);
    const kind = found === Class.Letter ? Kind.Name : Kind.Symbol;
    const isWhole = kind === Kind.Name || run.length === 1 || run === '||' || run.length > 64;
    for (const text of isWhole ? [run] : run.split(PUNCTUATION)) {
      if (text !== '') words.push({ text, start: tokens.start(token) + at, kind, token });
      at += text.length;
    }
  }
}

export const KEYWORDS: ReadonlySet<string> = new Set(
  `_ as at by cofix else end exists exists2 fix for forall fun if in let match return then using
  where with Axiom CoFixpoint Definition Fixpoint Hypothesis Parameter Prop SProp Set Theorem Type
  Variable λ`.split(/\s+/),
);

export function isName(word: Word | undefined): boolean {
  return word?.kind === Kind.Name && !KEYWORDS.has(word.text);
}

export function isPlainName(word: Word | undefined): boolean {
  return word !== undefined && isName(word) && !word.text.includes('.');
}

export function wordSet(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}
