import type { Block, Lexed } from './lexer.ts';
import { decode } from './symbols.ts';

export const ARGUMENT = '\0';

// An escape, a block with its indentation or properties, a break, an argument, or one character.
const TEMPLATE_PIECE = /'([^])|\((?:\d+|‹[^‹›]*(?:‹[^‹›]*›[^‹›]*)*›)?|[)\s]|\/\d*|[_ı]|[^]/gu;

/** The delimiters and argument places of a mixfix annotation, in order. */
export function notationOf({ tokens }: Lexed, template: Block): string[] {
  const parts: string[] = [];
  let isInDelimiter = false;
  const written = decode(tokens.source.slice(template.start, template.end));
  for (const [piece, escaped] of written.matchAll(TEMPLATE_PIECE)) {
    const isText = escaped === undefined ? !/^[()\s/_ı]/.test(piece) : escaped !== ' ';
    if (isText) parts.push((isInDelimiter ? (parts.pop() ?? '') : '') + (escaped ?? piece));
    else if (piece === '_') parts.push(ARGUMENT);
    isInDelimiter = isText;
  }
  const form = tokens.text(tokens.previousCode(template.first));
  if (form === 'binder') return [...parts, ARGUMENT];
  return form.startsWith('infix') ? [ARGUMENT, ...parts, ARGUMENT] : parts;
}
