// Entry points that oxc-parser exports without types. Its version is pinned for their sake.

declare module 'oxc-parser/src-js/bindings' {
  import type { ParseResult, ParserOptions } from 'oxc-parser';

  /** Each field can be read once: reading it moves it out of native memory. */
  export function parseSync(
    path: string,
    text: string,
    options: ParserOptions,
  ): Pick<ParseResult, 'module' | 'comments' | 'errors'> & { readonly program: string };
}

declare module 'oxc-parser/src-js/wrap.js' {
  import type { Program } from 'oxc-parser';

  export function jsonParseAst(json: string): Program;
}

declare module 'oxc-parser/src-js/generated/visit/keys' {
  const visitorKeys: Record<string, string[]>;
  export default visitorKeys;
}
