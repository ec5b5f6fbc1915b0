import { isUtf8 } from 'node:buffer';

import { SourceError } from './source-error.ts';

export interface Encoding {
  readonly charset: 'utf8' | 'latin1' | 'utf16le' | 'utf16be';
  /** The bytes of the byte-order mark, which is no part of the text. */
  readonly mark: readonly number[];
}

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
}

const MARKED: readonly Encoding[] = [
  { charset: 'utf8', mark: [0xef, 0xbb, 0xbf] },
  { charset: 'utf16le', mark: [0xff, 0xfe] },
  { charset: 'utf16be', mark: [0xfe, 0xff] },
];

/** Decodes any bytes in such a way that `encode` gives the same bytes back. */
export function decode(bytes: Buffer): Decoded {
  const marked = MARKED.find(({ mark }) => mark.every((byte, at) => bytes[at] === byte));
  if (marked && marked.charset !== 'utf8' && bytes.length % 2 === 0) {
    const units = Buffer.from(bytes.subarray(marked.mark.length));
    if (marked.charset === 'utf16be') units.swap16();
    return { text: units.toString('utf16le'), encoding: marked };
  }
  const mark = marked?.charset === 'utf8' ? marked.mark : [];
  const charset = isUtf8(bytes) ? 'utf8' : 'latin1';
  return { text: bytes.toString(charset, mark.length), encoding: { charset, mark } };
}

export function encode(text: string, { charset, mark }: Encoding): Buffer {
  const unfit = charset === 'latin1' ? /[\u0100-\u{10ffff}]/u.exec(text) : null;
  if (unfit) {
    const cause = `the file is not UTF-8, so it was read as Latin-1, which cannot hold "${unfit[0]}"`;
    throw new SourceError(cause, unfit.index);
  }
  const body =
    charset === 'utf16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, charset);
  return mark.length === 0 ? body : Buffer.concat([Buffer.from(mark), body]);
}

/** A NUL inside a string literal is legal source, so one alone does not make a file binary. */
export function looksBinary({ text, encoding }: Decoded): boolean {
  if (!text.includes('\0')) return false;
  return encoding.charset === 'latin1' || text.slice(0, 64).split('\0').length > 4;
}
