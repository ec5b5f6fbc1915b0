export const Class = {
  Space: 0,
  Letter: 1,
  Digit: 2,
  Symbol: 3,
  Open: 4,
  Close: 5,
  Quote: 6,
} as const;

export type Class = (typeof Class)[keyof typeof Class];

// Rocq counts the no-break space as a letter, and the superscript digits as symbols.
const LETTER = /[\u1dc0-\u1dff\p{L}_\u00a0]/u;
const DIGIT = /(?![²³¹⁰⁴-⁹])\p{N}/u;

function classify(character: string): Class {
  if (' \t\r\n\f\v\ufeff'.includes(character)) return Class.Space;
  if ('([{'.includes(character)) return Class.Open;
  if (')]}'.includes(character)) return Class.Close;
  if (character === '"') return Class.Quote;
  if (LETTER.test(character)) return Class.Letter;
  return DIGIT.test(character) ? Class.Digit : Class.Symbol;
}

const ASCII = Uint8Array.from({ length: 128 }, (_, code) => classify(String.fromCharCode(code)));
const others = new Map<number, Class>();

/** Both halves of a character beyond the BMP have its class. Outside the text there is space. */
export function classAt(text: string, offset: number): Class {
  if (offset < 0 || offset >= text.length) return Class.Space;
  const code = text.charCodeAt(offset);
  if (code < 128) return ASCII[code] as Class;
  const pair = (code & 0xfc00) === 0xdc00 ? (text.codePointAt(offset - 1) ?? 0) : 0;
  const point = pair > 0xffff ? pair : (text.codePointAt(offset) ?? code);
  let known = others.get(point);
  if (known === undefined) others.set(point, (known = classify(String.fromCodePoint(point))));
  return known;
}

export function continuesName(text: string, offset: number): boolean {
  const found = classAt(text, offset);
  return found === Class.Letter || found === Class.Digit || text.charCodeAt(offset) === 39;
}

export function endOfClass(text: string, start: number, wanted: Class): number {
  let end = start;
  while (end < text.length && classAt(text, end) === wanted) end++;
  return end;
}

function endOfIdentifier(text: string, start: number): number {
  let end = start;
  while (continuesName(text, end)) end++;
  return end;
}

/** Where a name ends, with all its qualifiers. */
export function endOfName(text: string, start: number): number {
  let end = endOfIdentifier(text, start);
  while (text.charCodeAt(end) === 46 && classAt(text, end + 1) === Class.Letter)
    end = endOfIdentifier(text, end + 1);
  return end;
}

export function isIdentifier(word: string): boolean {
  return classAt(word, 0) === Class.Letter && endOfIdentifier(word, 0) === word.length;
}
