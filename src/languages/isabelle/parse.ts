import type { Syntax } from '../../syntax/language.ts';
import { firstIndexWhere } from '../../text/span.ts';
import { lex, type Block, type Lexed } from './lexer.ts';

export interface TheoryFile extends Syntax, Lexed {}

export function parse(text: string): TheoryFile {
  const { tokens, commands, blocks } = lex(text);
  return { text, tokens, commands, blocks };
}

/** The quotation that a token belongs to. */
export function blockAt({ blocks }: Lexed, index: number): Block | undefined {
  const block = blocks[firstIndexWhere(blocks.length, (at) => (blocks[at]?.last ?? 0) >= index)];
  return block && block.first <= index ? block : undefined;
}

/** The word of the command that a token belongs to. */
export function commandAt({ tokens, commands }: Lexed, index: number): string {
  const after = firstIndexWhere(commands.length, (at) => (commands[at] ?? 0) > index);
  const keyword = commands[after - 1];
  return keyword === undefined ? '' : tokens.text(keyword);
}
