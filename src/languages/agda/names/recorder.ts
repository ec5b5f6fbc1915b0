import type { Site } from '../../../syntax/names.ts';
import { Kind, type Tokens } from '../../../syntax/tokens.ts';
import type { Item } from '../tree.ts';
import type { AgdaIndex, Entry, Name, Parameter, Place, Reference, Scope, Sort } from './model.ts';

/** Where declarations go. Blocks such as `private` change this, but not the scope. */
export interface Context {
  readonly scope: Scope;
  readonly isPrivate?: boolean;
  /** Inside `mutual`, everything is in scope from the start of the block. */
  readonly since?: number;
  /** The definitions of a `let` are variables: they hide outer names, and are not recursive. */
  readonly isLet?: boolean;
}

/** The names to index, or `declarations` for those of every name, without their uses. */
export type Wanted = ReadonlySet<string> | 'declarations';

const firstWordsCache = new WeakMap<ReadonlySet<string>, Set<string>>();

/** The word that each wanted operator begins with. Wherever one is used, that word is written. */
function firstWordsOf(wanted: ReadonlySet<string>): ReadonlySet<string> {
  const words =
    firstWordsCache.get(wanted) ??
    new Set([...wanted].filter((name) => name.includes('_')).map(firstWordOf));
  firstWordsCache.set(wanted, words);
  return words;
}

export function firstWordOf(name: string): string {
  return name.includes('_') ? (/[^_]+/.exec(name)?.[0] ?? '') : name;
}

/** Collects a file's index while its tree is walked. */
export class Recorder {
  readonly tokens: Tokens;
  readonly entries: AgdaIndex['entries'][number][] = [];
  readonly references: Reference[] = [];
  readonly parameters: Parameter[] = [];
  readonly primitives: Site[] = [];
  private readonly sitesByStart = new Map<number, Site>();
  private readonly wanted: Wanted;
  private readonly operatorWords: ReadonlySet<string>;
  private clock = 0;

  constructor(tokens: Tokens, wanted: Wanted) {
    this.tokens = tokens;
    this.wanted = wanted;
    this.operatorWords = wanted === 'declarations' ? new Set() : firstWordsOf(wanted);
  }

  get sites(): Site[] {
    return [...this.sitesByStart.values()];
  }

  /** The text of an item that is a single token; else empty. */
  word(item: Item | undefined): string {
    return typeof item === 'number' ? this.tokens.text(item) : '';
  }

  isName(item: Item | undefined): item is number {
    return typeof item === 'number' && this.tokens.kind(item) === Kind.Name;
  }

  now(scope: Scope): Place {
    return { scope, time: ++this.clock };
  }

  /** The components of the possibly qualified name that is written at an offset. */
  pathAt(start: number, text: string): Name[] {
    let offset = start;
    return text.split('.').map((name) => {
      const site = this.wants(name) ? this.siteAt(offset, name) : undefined;
      offset += name.length + 1;
      return site ? { name, site } : { name };
    });
  }

  path(token: number): Name[] {
    return this.pathAt(this.tokens.start(token), this.tokens.text(token));
  }

  name(token: number): Name {
    return this.path(token).at(-1) ?? { name: '' };
  }

  timing({
    scope,
    isPrivate = false,
    since,
  }: Context): Pick<Entry, 'time' | 'checkedAt' | 'isPrivate'> {
    const { time } = this.now(scope);
    return { time: since ?? time, checkedAt: time, isPrivate };
  }

  add(scope: Scope, entry: Entry): void {
    scope.entries.push(entry);
    this.entries.push({ entry, scope });
  }

  define(context: Context, token: number, sort: Sort): Site | undefined {
    const { name, site } = this.name(token);
    if (site)
      this.add(context.scope, { type: 'definition', name, site, sort, ...this.timing(context) });
    return site;
  }

  use(token: number, at: Place): void {
    this.useAt(this.tokens.start(token), this.tokens.text(token), at);
  }

  useAt(start: number, text: string, at: Place): void {
    if (this.wanted === 'declarations' || this.wanted.size === 0) return;
    if (!text.includes('.') && !this.wants(text) && !this.operatorWords.has(firstWordOf(text)))
      return;
    const path = this.pathAt(start, text);
    if (path.some(({ site }) => site)) this.references.push({ type: 'term', path, at });
    this.notePart(start + text.length, path, at);
  }

  /** Records a name that may be the first word of a wanted operator, or a section of it. */
  notePart(end: number, path: readonly Name[], at: Place): void {
    const { name = '', site: whole } = path.at(-1) ?? {};
    if (whole || !this.operatorWords.has(firstWordOf(name))) return;
    const site = this.siteAt(end - name.length, name);
    this.references.push({ type: 'part', site, qualifier: path.slice(0, -1), at });
  }

  /** A site without a name, for a message to point at. */
  placeBefore(token: number): Site {
    return this.siteAt(this.tokens.start(token) - 1, '');
  }

  /** An operator counts too if one of its words is wanted, as that word may then mean either. */
  private wants(name: string): boolean {
    const { wanted } = this;
    if (wanted === 'declarations' || wanted.has(name)) return true;
    return name.includes('_') && name.split('_').some((word) => wanted.has(word));
  }

  private siteAt(start: number, name: string): Site {
    const site = this.sitesByStart.get(start) ?? { name, start, end: start + name.length };
    this.sitesByStart.set(start, site);
    return site;
  }
}

export function innerScope(parent: Scope): Scope {
  return { parent, entries: [] };
}

/** Splits items at each token that is one of the separators. */
export function splitAt(
  recorder: Recorder,
  items: readonly Item[],
  ...separators: string[]
): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (separators.includes(recorder.word(item))) parts.push([]);
    else parts.at(-1)?.push(item);
  }
  return parts;
}

/** The index of the first token that is one of the words, or the number of items. */
export function findWord(recorder: Recorder, items: readonly Item[], ...words: string[]): number {
  const at = items.findIndex((item) => words.includes(recorder.word(item)));
  return at < 0 ? items.length : at;
}
