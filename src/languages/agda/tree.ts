import type { LayoutBlock } from '../../syntax/layout.ts';
import { neverClosed } from '../../syntax/scan.ts';
import { isCode, Kind, type Tokens } from '../../syntax/tokens.ts';
import { isLineBreak, isLowSurrogate } from '../../text/lines.ts';
import { SourceError } from '../../text/source-error.ts';

/** A token's index, a bracketed group, or a layout keyword with its block. */
export type Item = number | Group | Block;

export interface Group {
  readonly opener: string;
  readonly first: number;
  last: number;
  readonly items: Item[];
}

export interface Block extends LayoutBlock {
  /** Empty for the file's own block. */
  readonly keyword: string;
  readonly keywordIndex: number;
  first: number;
  last: number;
  column: number;
  readonly statements: Item[][];
}

/** Brackets and layout are all the structure that Agda has before its operators are known. */
export interface Tree {
  readonly root: Block;
  /** The blocks that hold anything, in order, without the root. */
  readonly blocks: readonly Block[];
  /** For each token, what its column does to the layout: 0 where it only carries on. */
  readonly events: Uint16Array;
}

export const Event = { StartsStatement: 1, Offside: 2, ClosesBlock: 4 } as const;

const LAYOUT_KEYWORDS = new Set(
  'abstract do field instance let macro mutual postulate primitive private variable where'.split(
    ' ',
  ),
);
const CLOSERS: Readonly<Record<string, string>> = {
  '(': ')',
  '{': '}',
  '⦃': '⦄',
  '⦇': '⦈',
  '(|': '|)',
};

interface Frame {
  readonly node: Group | Block;
  items: Item[];
  /** A block that opened on the present line does not yet bound the blocks that open after it. */
  isConfirmed: boolean;
}

export function isBlock(item: Item | undefined): item is Block {
  return typeof item === 'object' && 'statements' in item;
}

export function isGroup(item: Item | undefined): item is Group {
  return typeof item === 'object' && 'opener' in item;
}

export function firstToken(item: Item): number {
  if (typeof item === 'number') return item;
  return isBlock(item) ? item.keywordIndex : item.first;
}

export function lastToken(item: Item): number {
  return typeof item === 'number' ? item : item.last;
}

/** Follows the layout rules of Agda's own lexer. */
export function buildTree(tokens: Tokens): Tree {
  const newBlock = (keyword: string, at: number): Block => ({
    keyword,
    keywordIndex: at,
    first: at,
    last: at,
    column: 0,
    statements: [],
  });
  const root = newBlock('', -1);
  const blocks: Block[] = [];
  const events = new Uint16Array(tokens.count);
  const outer: Frame[] = [];
  let frame: Frame = { node: root, items: [], isConfirmed: true };
  let awaited: Block | undefined;
  let previous = -1;

  const enter = (node: Group | Block, isConfirmed: boolean): void => {
    outer.push(frame);
    frame = { node, items: isGroup(node) ? node.items : [], isConfirmed };
  };
  const endStatement = (): void => {
    if (isBlock(frame.node) && frame.items.length > 0) frame.node.statements.push(frame.items);
    frame.items = [];
  };
  const leave = (last: number): void => {
    endStatement();
    frame.node.last = last;
    frame = outer.pop() ?? frame;
  };
  const innerBlock = (): Block | undefined =>
    isBlock(frame.node) && frame.node !== root ? frame.node : undefined;
  const enclosing = (test: (each: Frame) => boolean): Frame | undefined =>
    test(frame) ? frame : outer.findLast(test);

  function openBlock(block: Block, index: number, column: number, startsLine: boolean): boolean {
    const bound = enclosing((each) => each.isConfirmed)?.node;
    if (isBlock(bound) && column <= bound.column) return false;
    for (const each of startsLine ? [frame, ...outer] : []) {
      if (isBlock(each.node) && each.node.column < column) each.isConfirmed = true;
    }
    block.first = index;
    block.column = column;
    blocks.push(block);
    enter(block, startsLine);
    return true;
  }

  function applyOffsideRule(column: number): number {
    let event = 0;
    for (; column < (innerBlock()?.column ?? 0); event += Event.ClosesBlock) leave(previous);
    const block = enclosing((each) => isBlock(each.node))?.node;
    if (!isBlock(block) || column > block.column) return event;
    if (block !== frame.node) return event + Event.Offside;
    endStatement();
    return event + Event.StartsStatement;
  }

  function closeGroup(index: number): void {
    while (innerBlock()) leave(previous);
    const { node } = frame;
    const closer = tokens.text(index);
    if (!isGroup(node) || closer !== CLOSERS[node.opener.replace(/.*\./, '')]) {
      throw new SourceError(`this ${closer} has no matching opening bracket`, tokens.start(index));
    }
    leave(index);
  }

  /** Agda also ends a block at a token that cannot go on inside it. */
  function closeBlocksBefore(keyword: string): void {
    if (keyword === 'in') {
      const target = enclosing(({ node }) => isGroup(node) || node.keyword === 'let')?.node;
      const last = frame.items.at(-1);
      if (!isBlock(target) || (isBlock(last) && last.keyword === 'let')) return;
      while (frame.node !== target) leave(previous);
      leave(previous);
    } else if (keyword === 'where' && frame.items.length === 0 && innerBlock()) {
      leave(previous);
    }
  }

  function place(index: number, kind: Kind): void {
    const word = kind === Kind.Name && frame.items.length > 0 ? '' : tokens.text(index);
    if (kind === Kind.Keyword) closeBlocksBefore(word);
    if (kind === Kind.Close) {
      closeGroup(index);
    } else if (kind === Kind.Open) {
      const group: Group = { opener: word, first: index, last: index, items: [] };
      frame.items.push(group);
      enter(group, false);
    } else if (word === ';' && isBlock(frame.node)) {
      endStatement();
    } else if (opensLayout(index, kind, word)) {
      awaited = newBlock(word.replace(/.*\./, ''), index);
      frame.items.push(awaited);
    } else {
      frame.items.push(index);
    }
  }

  function opensLayout(index: number, kind: Kind, word: string): boolean {
    if (kind === Kind.Keyword) return LAYOUT_KEYWORDS.has(word) || word.endsWith('.do');
    if (word !== 'opaque' || !isBlock(frame.node)) return false;
    return !/^[:=]$/.test(tokens.text(tokens.nextCode(index)));
  }

  const cursor = { column: 0, startsLine: true, offset: 0 };
  for (let index = 0; index < tokens.count; index++) {
    const kind = tokens.kind(index);
    if (!isCode(kind)) continue;
    advance(cursor, tokens, index, previous);
    const { column, startsLine } = cursor;
    if (previous < 0) root.column = column;
    const block = awaited;
    awaited = undefined;
    if (block && kind !== Kind.Close && openBlock(block, index, column, startsLine)) {
      events[index] = Event.StartsStatement;
    } else if (startsLine) {
      if (!block) confirmBlocks(frame, outer);
      events[index] = applyOffsideRule(column);
    }
    place(index, kind);
    previous = index;
  }

  while (innerBlock()) leave(previous);
  if (isGroup(frame.node)) {
    throw neverClosed(frame.node.opener, tokens.start(frame.node.first));
  }
  leave(previous);
  return { root, blocks, events };
}

function confirmBlocks(frame: Frame, outer: readonly Frame[]): void {
  let each: Frame | undefined = frame;
  for (let at = outer.length; each && !each.isConfirmed; each = outer[--at]) {
    each.isConfirmed = isBlock(each.node);
  }
}

interface Cursor {
  column: number;
  startsLine: boolean;
  offset: number;
}

/** Moves the cursor to a token. Columns count code points. */
function advance(cursor: Cursor, tokens: Tokens, index: number, previous: number): void {
  const start = tokens.start(index);
  const gap = tokens.end(previous);
  cursor.startsLine = previous < 0;
  for (; cursor.offset < start; cursor.offset++) {
    const code = tokens.source.charCodeAt(cursor.offset);
    if (isLineBreak(code)) {
      cursor.column = 0;
      cursor.startsLine ||= cursor.offset >= gap;
    } else if (!isLowSurrogate(code)) {
      cursor.column++;
    }
  }
}
