import type { Node } from 'oxc-parser';

import { moduleNamedBy } from './names/accesses.ts';
import { nameOf } from './names/analysis.ts';
import type { Script } from './parse.ts';
import { walk } from './walk.ts';

export interface Specifier {
  /** Where its text begins, after the quote. */
  readonly start: number;
  readonly text: string;
  /** It is the path of a file as it stands, as in `new URL(path, import.meta.url)`. */
  readonly isPath: boolean;
}

export interface Summary {
  readonly specifiers: readonly Specifier[];
  /** Relative specifiers that are put together while the program runs: their fixed beginnings. */
  readonly computed: readonly Specifier[];
  /** How it exports; nothing for a script, and for `export =`. */
  readonly format: 'module' | 'commonjs' | undefined;
  readonly shebang: string;
  /** Where it first finds files by its own place in another way, or -1. */
  readonly selfRelative: number;
  readonly hasDefault: boolean;
}

export function summarise({ program, text, module, comments }: Script): Summary {
  const specifiers: Specifier[] = [];
  const computed: Specifier[] = [];
  walk(program, (node) => {
    const source = moduleNamedBy(node) ?? fileUrlIn(node, text);
    if (!source) return;
    const written = /^["'`]([^"'`$]*)/.exec(text.slice(source.start, source.end))?.[1];
    if (written === undefined) return;
    const specifier = {
      start: source.start + 1,
      text: written,
      isPath: node.type === 'NewExpression',
    };
    (nameOf(source) === undefined ? computed : specifiers).push({
      ...specifier,
      text: nameOf(source) ?? written,
    });
  });
  for (const { start, end } of comments) {
    for (const found of text
      .slice(start, end)
      .matchAll(
        /(<reference\s+path\s*=\s*["']|[{<\s|]import\(["']|@import\s[^"']*from\s+["'])([^"'\n]+)/g,
      )) {
      const [, lead = '', path = ''] = found;
      specifiers.push({
        start: start + found.index + lead.length,
        text: path,
        isPath: lead.includes('reference'),
      });
    }
  }
  const hasDefault = module.staticExports.some(({ entries }) =>
    entries.some(
      ({ exportName }) =>
        (exportName.kind as string) === 'Default' || exportName.name === 'default',
    ),
  );
  const isModule =
    module.hasModuleSyntax && !program.body.some(({ type }) => type === 'TSExportAssignment');
  const isCommonJs = !module.hasModuleSyntax && /\b(?:module\.exports|exports\.)/.test(text);
  return {
    specifiers,
    computed,
    hasDefault,
    format: isModule ? 'module' : isCommonJs ? 'commonjs' : undefined,
    shebang: /^#!.*/.exec(text)?.[0].concat('\n') ?? '',
    selfRelative: text.search(/__dirname|import\.meta\.(?:glob|dirname)|require\.context/),
  };
}

function fileUrlIn(node: Node, text: string): Node | undefined {
  if (node.type !== 'NewExpression' || nameOf(node.callee) !== 'URL') return undefined;
  const [path, base] = node.arguments;
  return base && text.slice(base.start, base.end) === 'import.meta.url' ? path : undefined;
}
