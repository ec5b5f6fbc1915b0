import type { NameIndex, Site } from '../../../syntax/names.ts';

/** A local variable, linked to those that were in scope before it. */
export interface Binder {
  readonly site: Site;
  readonly outer: Scope;
  /** The same for the variables of one list of parameters. */
  readonly list: number;
  /** In `(x y : A)`, `A` is read once for each variable, and sees `x` only the second time. */
  readonly isHalfSeen?: boolean;
}

export type Scope = Binder | undefined;

export interface Use {
  readonly site: Site;
  readonly scope: Scope;
}

export interface Declaration {
  readonly site: Site;
  /** Where its command ends. Rzk has no recursion, so the name is in scope only from there. */
  readonly from: number;
}

/** Of `#assume`, `#variable` or `#variables`. It lasts to the end of its section, or of its file. */
export interface Assumption extends Declaration {
  readonly sections: readonly string[];
  until: number;
}

export interface Section {
  readonly site: Site;
  end?: Site;
}

/** A name in `#!rzk` code within prose. */
export interface Mention {
  readonly site: Site;
  /** The quoted code binds it, so it is no definition. */
  readonly isBound: boolean;
}

export interface RzkIndex extends NameIndex {
  readonly definitions: readonly Declaration[];
  readonly assumptions: readonly Assumption[];
  readonly sections: readonly Section[];
  readonly binders: readonly Binder[];
  readonly uses: readonly Use[];
  readonly mentions: readonly Mention[];
  /** The sites in commands whose brackets do not pair, so that their scopes are unknown. */
  readonly unclear: readonly Site[];
}
