import type { NameIndex, Site } from '../../../syntax/names.ts';

export type Space = 'value' | 'type' | 'structure' | 'signature' | 'functor';

/** One component of a name. It has a site if it is wanted. */
export interface Word {
  readonly name: string;
  readonly site?: Site;
}

export type Path = readonly Word[];

/** A structure or a signature. A signature's body is its specifications. */
export type Module =
  | { readonly type: 'body'; readonly steps: readonly Step[] }
  | { readonly type: 'named'; readonly space: Space; readonly path: Path }
  | { readonly type: 'ascribed'; readonly module: Module; readonly signature: Module }
  | { readonly type: 'applied'; readonly functor: Path; readonly argument: Module }
  | { readonly type: 'let'; readonly steps: readonly Step[]; readonly module: Module }
  /** `where type t = …`: the path is looked up in the signature. */
  | { readonly type: 'where'; readonly module: Module; readonly path: Path };

/** What a file does to the names in scope, in the order in which the compiler would. */
export type Step =
  | { readonly type: 'use'; readonly space: Space; readonly path: Path }
  | {
      readonly type: 'bind';
      readonly space: 'value' | 'type';
      readonly word: Word;
      readonly isConstructor?: boolean;
      /** Of a datatype: they come along when it is replicated. */
      readonly constructors?: Path;
      /** Of `datatype t = datatype u`. */
      readonly replicates?: Path;
    }
  /** A variable, unless a constructor of that name is in scope. A pun is also a record label. */
  | { readonly type: 'pattern'; readonly word: Word; readonly isPun?: boolean }
  /** What `hidden` binds is seen only by `shown`. With nothing shown, this is a plain scope. */
  | { readonly type: 'local'; readonly hidden: readonly Step[]; readonly shown: readonly Step[] }
  | { readonly type: 'open'; readonly module: Module }
  | {
      readonly type: 'module';
      readonly space: 'structure' | 'signature';
      readonly word: Word;
      readonly module: Module;
    }
  | {
      readonly type: 'functor';
      readonly word: Word;
      /** Without a name, the parameter is open in the body. */
      readonly parameter: Word | undefined;
      readonly signature: Module;
      readonly module: Module;
    };

export interface MlIndex extends NameIndex {
  readonly steps: readonly Step[];
  /** The names in `infix` and `nonfix` declarations. */
  readonly fixities: readonly Site[];
  /** Words inside antiquotations that may hold ML. */
  readonly quoted: readonly Site[];
  /** Set if the file strays from the grammar, so that its scopes cannot be trusted. */
  readonly stray: string | undefined;
}
