import type { NameIndex, Site } from '../../../syntax/names.ts';

/** A scope, with only the bindings of wanted names. */
export interface Scope {
  readonly parent: Scope | undefined;
  readonly bindings: Binding[];
  /** Bindings from elsewhere that may be visible here too, as the members of a merged namespace are. */
  readonly leaks: Binding[];
}

/** One variable, type or namespace. Overloads and merged declarations give it several sites. */
export interface Binding {
  readonly sites: Site[];
  /** Set where the name is an export's, taken as it is: `import { a }`, `const { a } = ns`. */
  takenFrom?: Access;
  readonly isImport: boolean;
  readonly isTopLevel: boolean;
  /** An enum's member, a namespace's export or a constructor's `private a`. Properties stay. */
  readonly isProperty: boolean;
  /** Declared with `declare`: the thing itself is defined elsewhere. */
  readonly isAmbient: boolean;
  /** Why the binding must keep its name, whatever its uses are. */
  readonly obstacle: string | undefined;
}

/** A wanted name as a variable, where it is declared or used. */
export interface Occurrence {
  readonly site: Site;
  readonly scope: Scope;
  /** Absent for a global. */
  readonly binding: Binding | undefined;
  readonly isDeclaration: boolean;
  /** It doubles as a property's key, as in `{ a }`. */
  readonly isShorthand: boolean;
  /** As a JSX tag, a name in lower case means an HTML element. */
  readonly isTag: boolean;
}

/** A name that may be wanted. Only then does it have a site. */
export interface Name {
  readonly name: string;
  readonly site?: Site;
  /** It is written as a string, as in `ns["a"]`. */
  readonly isString?: boolean;
}

/** A way into another module: its specifier, then exports and their members, as in `ns.a.b`. */
export interface Access {
  /** Absent where the specifier is computed. */
  readonly specifier: string | undefined;
  readonly path: readonly Name[];
  /** What the path leads to is handed on as a whole, here. That matters if it is a namespace. */
  readonly escape?: Site;
}

export interface Export extends Name {
  /** The name is the export's own, as in `export { a as name }`. */
  readonly isAlias: boolean;
  readonly binding?: Binding;
  /** What is exported, if it comes from another module. */
  readonly origin?: Access;
}

export interface ScriptIndex extends NameIndex {
  readonly occurrences: readonly Occurrence[];
  readonly accesses: readonly Access[];
  readonly exports: readonly Export[];
  /** The specifiers of `export * from`. */
  readonly starExports: readonly string[];
  /** The top-level bindings of a classic script, which other files can see. */
  readonly globals: readonly Binding[];
  /** Wanted names as properties of `window` or `globalThis`. */
  readonly globalProperties: readonly Site[];
  /** Wanted names as properties of other objects. Their sites have no names, as they never change. */
  readonly properties: readonly Required<Pick<Name, 'name' | 'site'>>[];
  /** Names in doc comments, with the binding that each speaks of. */
  readonly docTags: readonly { readonly site: Site; readonly binding: Binding }[];
}
