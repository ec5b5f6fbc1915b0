import type { NameIndex, Site } from '../../../syntax/names.ts';
import type { Span } from '../../../text/span.ts';

/** One component of a name. It has sites only where a rename may concern it. */
export interface Ident {
  readonly name: string;
  readonly start: number;
  readonly site?: Site;
  /** The part that it may be derived from: `tree` in `tree_rect`, `Build_tree` or `IHtree`. */
  readonly base?: Site;
}

/** A name with its qualifiers first. */
export type Path = readonly Ident[];

export type Namespace = 'term' | 'tactic' | 'module';

/**
 * A `variable` is bound in a term, and a `pattern` in a match unless it is a constructor. A
 * `hypothesis` is introduced by a tactic, and an `ltac` variable stands for another name.
 */
export type BinderSort = 'variable' | 'pattern' | 'hypothesis' | 'ltac';

export interface Binder {
  readonly ident: Ident;
  readonly sort: BinderSort;
  readonly reach: { start: number; end: number };
  /** Beyond this, the goal decides whether it is there: `intros` may or may not have named it. */
  sureUntil: number;
  /** The sentence that holds it. */
  readonly sentence: Span;
  /** A pattern that other branches follow, which a variable would make useless. */
  isConstructor?: boolean;
}

export interface Declaration {
  readonly type: 'declaration';
  readonly ident: Ident;
  readonly namespace: Namespace;
  readonly sort:
    | 'constant'
    | 'inductive'
    | 'record'
    | 'constructor'
    | 'field'
    | 'abbreviation'
    | 'function'
    | 'mixin';
  /** A `section` name ends with its section, and a `local` one is not imported. */
  readonly extent: 'global' | 'local' | 'section';
  /** The binders that give its arguments their names. */
  readonly parameters: readonly Ident[];
  /** Set for a record whose constructor has a name of its own. */
  readonly namesConstructor?: boolean;
}

export interface Use {
  readonly type: 'use';
  readonly path: Path;
  /** Where to look, in order. */
  readonly namespaces: readonly Namespace[];
  /**
   * In a `proof`, it may be a hypothesis that Rocq named. No variable hides a `global` name. A
   * `mention` is in a comment. In an `ltac` definition, it may be any caller's hypothesis.
   */
  readonly place: 'term' | 'proof' | 'global' | 'ltac' | 'mention';
  /** The sentence that holds it or, for a mention, that it describes. */
  readonly sentence: Span;
  /** The text on each side, which shows whether it is a token of a notation. */
  readonly around: readonly [string, string];
}

/** The name of an argument, as in `f (x := 1)` or `Arguments f {x}`. */
export interface Label {
  readonly type: 'label';
  readonly ident: Ident;
  /** The names that it may belong to, the likeliest first. */
  readonly owners: readonly Path[];
  /** It gives the argument a new name. */
  readonly renames: boolean;
  /** One of the owners may be a variable or a hypothesis. */
  readonly isOfLocal?: boolean;
}

/** A word in a token of a notation, with the text that must stand on each side of it. */
export interface Token {
  readonly type: 'token';
  readonly word: string;
  readonly around: readonly [string, string];
  /** The token before it, if there is one: then the word is not reserved anywhere else. */
  readonly follows: string | undefined;
  readonly isLocal: boolean;
}

/** A module or a module type, applied to arguments. */
export interface ModuleExpression {
  readonly head: Path;
  readonly args: readonly Path[];
  /** The fields that `with Definition` and `with Module` name. */
  readonly constraints: readonly { readonly field: Path; readonly value?: Path }[];
}

export type ImportMode = 'Import' | 'Export' | undefined;

export interface ModuleHeader {
  readonly type: 'module';
  readonly ident: Ident;
  readonly mode: ImportMode;
  readonly parameters: readonly {
    readonly ident: Ident;
    readonly mode: ImportMode;
    readonly signature: ModuleExpression;
  }[];
  readonly signatures: readonly ModuleExpression[];
  /** Only what its signature lists is seen from outside. */
  readonly isSealed: boolean;
  /** Absent where the body runs to an `End`. */
  readonly body: readonly ModuleExpression[] | undefined;
}

export interface ImportItem {
  readonly path: Path;
  /** The names in brackets after it. */
  readonly only: readonly Path[] | undefined;
}

export interface Import {
  readonly type: 'import';
  readonly isRequire: boolean;
  readonly from: Path;
  readonly mode: ImportMode;
  readonly items: readonly ImportItem[];
}

export type Event =
  | Declaration
  | Use
  | Label
  | Token
  | ModuleHeader
  | Import
  | { readonly type: 'binder'; readonly binder: Binder }
  | { readonly type: 'include'; readonly modules: readonly ModuleExpression[] }
  /** A proof uses names that it does not introduce, which Rocq may have taken from these types. */
  | {
      readonly type: 'initials';
      readonly letters: readonly string[];
      readonly types: readonly Path[];
    }
  /** `Implicit Types` gives a type to the binders whose names have this stem. */
  | { readonly type: 'convention'; readonly name: string }
  | { readonly type: 'load'; readonly file: string; readonly start: number }
  | { readonly type: 'section'; readonly ident: Ident }
  | { readonly type: 'end'; readonly ident: Ident };

export interface RocqIndex extends NameIndex {
  /** In the order in which they take effect. */
  readonly events: readonly Event[];
}

export const SCHEME_SUFFIXES = ['_rect', '_ind', '_rec', '_sind'];
