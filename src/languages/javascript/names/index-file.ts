import type { ExportNamedDeclaration, Node } from 'oxc-parser';

import type { Site } from '../../../syntax/names.ts';
import { firstIndexWhere } from '../../../text/span.ts';
import { isDeclarationFile, type Script } from '../parse.ts';
import { findAccesses, type Accesses } from './accesses.ts';
import { analyse, asNode, asScopeNode, nameOf, type Analysis, type Variable } from './analysis.ts';
import { findBindings } from './bindings.ts';
import type { Binding, Export, ScriptIndex } from './model.ts';
import { siteTable, type SiteTable } from './sites.ts';

interface Found extends Accesses {
  readonly analysis: Analysis;
  readonly sites: SiteTable;
  readonly bindings: ReadonlyMap<Variable, Binding>;
}

const GLOBAL_OBJECTS = new Set(['window', 'globalThis', 'self', 'global']);

export function indexFile(script: Script, wanted: ReadonlySet<string>): ScriptIndex {
  const analysis = analyse(script);
  const sites = siteTable(script.text, wanted);
  const { bindings, occurrences } = findBindings(analysis, sites, wanted);
  const found: Found = { ...findAccesses(analysis, sites), analysis, sites, bindings };
  for (const [variable, binding] of bindings) {
    if (found.taken.has(variable)) binding.takenFrom = found.origins.get(variable);
  }

  const exports: Export[] = [];
  const starExports: string[] = [];
  for (const node of analysis.program.body) {
    if (node.type === 'ExportNamedDeclaration') exports.push(...namedExports(node, found));
    if (node.type !== 'ExportAllDeclaration') continue;
    const origin = { specifier: node.source.value, path: [] };
    if (node.exported) exports.push({ ...sites.name(node.exported), isAlias: true, origin });
    else starExports.push(origin.specifier);
  }

  const topLevel = [...bindings].filter(([{ scope }]) => (scope.type as string) === 'module');
  const isClassic = !script.module.hasModuleSyntax && !usesCommonJs(analysis);
  if (isDeclarationFile(script.path) && !isClassic) {
    // A declaration file exports what it declares, even without the keyword.
    for (const [{ name }, binding] of topLevel) {
      if (binding.takenFrom || exports.some((each) => each.binding === binding)) continue;
      exports.push({ name, site: binding.sites[0], isAlias: false, binding });
    }
  }
  const globalProperties = findGlobalProperties(found);
  const docTags = findDocTags(script, found);
  return {
    sites: sites.all(),
    occurrences,
    accesses: found.accesses,
    exports,
    starExports,
    globals: isClassic ? topLevel.map(([, binding]) => binding) : [],
    globalProperties,
    docTags,
  };
}

function namedExports(node: ExportNamedDeclaration, found: Found): Export[] {
  const { analysis, sites, bindings, origins } = found;
  const ofVariable = (variable: Variable | undefined): Pick<Export, 'binding' | 'origin'> =>
    variable ? { binding: bindings.get(variable), origin: origins.get(variable) } : {};

  if (node.declaration) {
    const declared = analysis.scopes
      .getDeclaredVariables(asScopeNode(node.declaration))
      .filter(({ scope }) => (scope.type as string) === 'module');
    return declared.flatMap((variable) =>
      variable.identifiers
        .slice(0, 1)
        .map((each) => ({ ...sites.name(asNode(each)), isAlias: false, ...ofVariable(variable) })),
    );
  }
  return node.specifiers.map(({ local, exported }) => {
    const name = { ...sites.name(exported), isAlias: local.start !== exported.start };
    if (!node.source) return { ...name, ...ofVariable(analysis.variables.get(local)) };
    const origin = { specifier: node.source.value, path: [sites.name(local)] };
    found.accesses.push(origin);
    return { ...name, origin };
  });
}

function usesCommonJs({ scopes }: Analysis): boolean {
  const globals = scopes.globalScope?.through ?? [];
  return globals.some(({ identifier }) => /^(?:require|module|exports)$/.test(identifier.name));
}

function findGlobalProperties({ analysis, sites }: Found): Site[] {
  return [...analysis.parents.keys()].flatMap((node) => {
    if (node.type !== 'MemberExpression' || node.computed) return [];
    const site = GLOBAL_OBJECTS.has(nameOf(node.object) ?? '') && sites.name(node.property).site;
    return site ? [site] : [];
  });
}

/** TypeScript checks the `@param` tags of JavaScript files, so they must follow a parameter. */
function findDocTags(script: Script, { analysis, sites, bindings }: Found): ScriptIndex['docTags'] {
  return [...bindings].flatMap(([{ name, defs }, binding]) => {
    const owner = defs.find(({ type }) => (type as string) === 'Parameter')?.node;
    const comment = owner && docCommentOf(script, asNode(owner), analysis);
    if (!comment) return [];
    const tags = comment.text.matchAll(/@(?:param|arg|argument)\s+(?:\{.*\}\s*)?\[?([\w$]+)/g);
    return [...tags]
      .filter((tag) => tag[1] === name)
      .map((tag) => comment.start + tag.index + tag[0].length - name.length)
      .map((start) => ({ site: sites.at(start, name), binding }));
  });
}

/** The comment before a function, or before the statement or member whose value it is. */
function docCommentOf(
  { text, comments }: Script,
  owner: Node,
  { parents }: Analysis,
): { start: number; text: string } | undefined {
  const wrappers = /^(?:Variable|Export|Assignment|ExpressionStatement|Property|MethodDefinition)/;
  for (let node: Node | undefined = owner; node;) {
    const { start } = node;
    const after = firstIndexWhere(comments.length, (at) => (comments[at]?.end ?? 0) > start);
    const comment = comments[after - 1];
    if (comment && text.slice(comment.end, start).trim() === '') {
      const isDoc = text.startsWith('/**', comment.start);
      return isDoc
        ? { start: comment.start, text: text.slice(comment.start, comment.end) }
        : undefined;
    }
    const parent = parents.get(node);
    node = parent && wrappers.test(parent.type) ? parent : undefined;
  }
  return undefined;
}
