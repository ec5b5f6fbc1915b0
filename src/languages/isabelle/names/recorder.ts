import type { Site } from '../../../syntax/names.ts';
import { decode } from '../symbols.ts';
import type { Manner, Name, Part, Placement, Reach, Space, TheoryIndex, Word } from './model.ts';

/** A stretch of a theory that names can be local to. A `block` runs from `begin` to `end`. */
export interface Frame {
  readonly sort: 'goal' | 'proof' | 'brace' | 'block';
  /** The reaches that end with it, and those that begin when it ends. */
  readonly ending: Reach[];
  readonly starting: Reach[];
  target: string | undefined;
  /** In an instantiation, its types; in an overloading block, none. */
  readonly instances?: readonly Part[];
}

// No derived name is made of more words than this.
const MOST_WORDS = 24;

/** Collects the index of one theory, and keeps track of the place in it. */
export class Recorder {
  readonly index: TheoryIndex;
  readonly declared = new Set<string>();
  readonly frames: Frame[] = [];
  /** The locale that the present command speaks in, and where that command begins. */
  target: string | undefined;
  commandStart = 0;
  open: Reach | undefined;
  manner: Manner = {};
  private readonly wanted: ReadonlySet<string>;
  private readonly wantedSymbolic: ReadonlyMap<string, string>;

  constructor(wanted: ReadonlySet<string>, imports: readonly string[]) {
    this.wanted = wanted;
    this.wantedSymbolic = new Map(
      [...wanted].filter(hasSymbols).map((name) => [decode(name), name]),
    );
    this.index = {
      imports,
      sites: [],
      entries: [],
      declarations: [],
      uses: [],
      inclusions: [],
      locales: [],
      variants: [],
    };
  }

  enter(sort: Frame['sort'], instances?: readonly Part[]): Frame {
    const frame = { sort, ending: [], starting: [], target: this.target, instances };
    this.frames.push(frame);
    return frame;
  }

  leave(offset: number): void {
    const frame = this.frames.pop();
    for (const reach of frame?.ending ?? []) reach.end = offset;
    for (const reach of frame?.starting ?? []) reach.start = offset;
  }

  /** For a name of the theory, or of the present locale. */
  global(): Placement {
    const reach = { start: this.commandStart, end: Infinity };
    return { reach, target: this.target, open: this.open };
  }

  /** For a name that lasts as long as a frame. */
  local(start: number, frame = this.frames.at(-1)): Placement {
    const reach = { start, end: Infinity };
    frame?.ending.push(reach);
    return { reach, isLocal: true };
  }

  inManner(manner: Manner, read: () => void): void {
    const outer = this.manner;
    this.manner = { ...outer, ...manner };
    read();
    this.manner = outer;
  }

  declare(name: Name, space: Space, placement: Placement, isHead = false): Part {
    if (this.manner.prose !== undefined || this.manner.doubt !== undefined) {
      this.derive(space, [name.text], placement);
      return name.text;
    }
    this.declared.add(name.text);
    const site = this.siteOf(name.text, name.start);
    if (!site) {
      this.derive(space, [name.text], placement);
      return name.text;
    }
    const entry = { ...placement, space, parts: [site] };
    this.index.entries.push(entry);
    this.index.declarations.push({ site, entry, isHead });
    return site;
  }

  /** Brings in a name that is made of others. */
  derive(space: Space, parts: readonly Part[], placement: Placement, isAlias = false): void {
    if (this.wantedRuns(textOf(parts)).length > 0)
      this.index.entries.push({ ...placement, space, parts, isAlias });
  }

  /** Brings in a name for each of some patterns, such as `%_def`, in which `%` is the part. */
  deriveAll(space: Space, patterns: string, part: Part, placement: Placement): void {
    for (const pattern of patterns.split(' ')) {
      const [before = '', after = ''] = pattern.split('%');
      this.derive(space, [before, part, after], placement, pattern === '%');
    }
  }

  /** Records a reference, and returns its last component for names to be derived from. */
  use({ text, start }: Name, spaces: readonly Space[], manner?: Manner): Part {
    if (this.wanted.size === 0) return text.slice(text.lastIndexOf('.') + 1);
    let offset = start;
    const path = text.split('.').map((component): Word => {
      const from = offset;
      offset += component.length + 1;
      const pieces = this.wantedRuns(component).flatMap(
        (run) => this.siteOf(run.text, from + run.start) ?? [],
      );
      return { text: component, start: from, pieces };
    });
    const last = path.at(-1);
    if (path.some(({ pieces }) => pieces.length > 0)) {
      const { target } = this;
      this.index.uses.push({ ...this.manner, ...manner, spaces, path, at: start, target });
    }
    return last?.pieces.find(({ name }) => name === last.text) ?? last?.text ?? text;
  }

  private siteOf(text: string, start: number): Site | undefined {
    const end = start + text.length;
    if (this.wanted.has(text)) {
      const site = { name: text, start, end };
      this.index.sites.push(site);
      return site;
    }
    const name = this.variantOf(text);
    if (name !== undefined) {
      const site = { name, start, end };
      this.index.sites.push(site);
      this.index.variants.push(site);
    }
    return undefined;
  }

  private variantOf(text: string): string | undefined {
    return this.wantedSymbolic.size > 0 ? this.wantedSymbolic.get(decode(text)) : undefined;
  }

  private wantedRuns(word: string): Name[] {
    if (this.wanted.size === 0) return [];
    const cuts = [-1];
    for (let at = 0; cuts.length < MOST_WORDS && (at = word.indexOf('_', at + 1)) > 0;)
      cuts.push(at);
    cuts.push(word.length);
    const runs: Name[] = [];
    for (const [index, from] of cuts.entries()) {
      for (const to of cuts.slice(index + 1)) {
        const text = word.slice(from + 1, to);
        if (this.wanted.has(text) || this.variantOf(text) !== undefined)
          runs.push({ text, start: from + 1 });
        // The predicate of an inductive set `s` is `sp`.
        if (text.endsWith('p') && this.wanted.has(text.slice(0, -1)))
          runs.push({ text: text.slice(0, -1), start: from + 1 });
      }
    }
    return runs;
  }
}

export function textOf(parts: readonly Part[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : part.name)).join('');
}

function hasSymbols(name: string): boolean {
  return /[^\w']/.test(name);
}
