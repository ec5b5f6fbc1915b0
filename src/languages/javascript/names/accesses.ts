import type { Node } from 'oxc-parser';

import { asNode, asScopeNode, nameOf, type Analysis, type Variable } from './analysis.ts';
import type { Access, Name } from './model.ts';
import type { SiteTable } from './sites.ts';

export interface Accesses {
  readonly accesses: Access[];
  /** The variables that hold another module, or something reached from one. */
  readonly origins: Map<Variable, Access>;
  /** Those of them that bear an export's name as it is. */
  readonly taken: Set<Variable>;
}

interface Trace extends Accesses {
  readonly analysis: Analysis;
  readonly sites: SiteTable;
}

const TRANSPARENT = new Set([
  'AwaitExpression',
  'ChainExpression',
  'TSAsExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
]);
const LOADERS = new Set(['requireActual', 'importActual', 'requireMock', 'importMock']);
const MOCKERS = new Set(['mock', 'doMock', 'unstable_mockModule']);

/** Follows everything that the file takes from other modules, as far as its names are written. */
export function findAccesses(analysis: Analysis, sites: SiteTable): Accesses {
  const trace: Trace = { analysis, sites, accesses: [], origins: new Map(), taken: new Set() };
  const moduleAt = (source: Node | undefined): Access => ({
    specifier: source && source.type !== 'Identifier' ? nameOf(source) : undefined,
    path: [],
  });
  for (const node of analysis.parents.keys()) {
    if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) {
        const module = moduleAt(node.source);
        if (each.type === 'ImportNamespaceSpecifier') bind(trace, each.local, module);
        else if (each.type === 'ImportSpecifier') take(trace, each.imported, each.local, module);
        else bind(trace, each.local, extend(module, { name: 'default' }));
      }
    } else if (node.type === 'TSModuleDeclaration' && node.id.type === 'Literal') {
      // What an augmentation declares merges with the module's export of that name.
      for (const variable of analysis.scopes.acquire(asScopeNode(node))?.variables ?? []) {
        for (const each of variable.identifiers.map(asNode))
          take(trace, each, each, moduleAt(node.id));
      }
    } else if (node.type === 'ImportExpression') {
      follow(trace, node, moduleAt(node.source));
    } else if (node.type === 'TSExternalModuleReference') {
      follow(trace, node, moduleAt(node.expression));
    } else if (node.type === 'TSImportType') {
      const module = moduleAt(node.source);
      if (node.qualifier)
        follow(
          trace,
          leftmost(node.qualifier),
          extend(module, sites.name(leftmost(node.qualifier))),
        );
      else follow(trace, node, module);
    } else if (node.type === 'CallExpression') {
      const { callee } = node;
      const method = callee.type === 'MemberExpression' ? (nameOf(callee.property) ?? '') : '';
      const module = moduleAt(node.arguments[0]);
      if (isRequire(callee, analysis) || LOADERS.has(method)) follow(trace, node, module);
      // A mock's factory lists the module's exports as properties.
      else if (MOCKERS.has(method) && node.arguments.length > 1) escape(trace, node, module);
    }
  }
  return trace;
}

/** `require`, or what `createRequire` has made, under any name. */
function isRequire(callee: Node, { variables }: Analysis): boolean {
  const definition = variables.get(callee)?.defs[0]?.node;
  const declarator = definition && asNode(definition);
  const made = declarator?.type === 'VariableDeclarator' ? declarator.init : callee;
  const maker = made?.type === 'CallExpression' ? made.callee : undefined;
  const makerName = maker && nameOf(maker.type === 'MemberExpression' ? maker.property : maker);
  return nameOf(callee) === 'require' || makerName === 'createRequire';
}

/** The specifier in a node that names a module, written out or computed. */
export function moduleNamedBy(node: Node): Node | undefined {
  if ('source' in node && node.source) return node.source;
  if (node.type === 'TSExternalModuleReference') return node.expression;
  if (node.type === 'TSModuleDeclaration') return node.id.type === 'Literal' ? node.id : undefined;
  if (node.type !== 'CallExpression') return undefined;
  const { callee } = node;
  if (callee.type !== 'MemberExpression')
    return nameOf(callee) === 'require' ? node.arguments[0] : undefined;
  const method = nameOf(callee.property) ?? '';
  const isResolver =
    method === 'resolve' &&
    (nameOf(callee.object) === 'require' || callee.object.type === 'MetaProperty');
  return isResolver || LOADERS.has(method) || MOCKERS.has(method) || method === 'unmock'
    ? node.arguments[0]
    : undefined;
}

function leftmost(node: Node): Node {
  return node.type === 'TSQualifiedName' ? leftmost(node.left) : node;
}

function extend({ specifier, path }: Access, step: Name): Access {
  return { specifier, path: [...path, step] };
}

function escape(trace: Trace, node: Node, access: Access): void {
  trace.accesses.push({ ...access, escape: trace.sites.place(node) });
}

/** Follows an export that an import or a destructuring binds to `local`. */
function take(trace: Trace, key: Node, local: Node, from: Access): void {
  const access = extend(from, trace.sites.name(key));
  const target = local.type === 'AssignmentPattern' ? local.left : local;
  const variable = trace.analysis.variables.get(target);
  if (variable && key.start === target.start) trace.taken.add(variable);
  bind(trace, target, access);
}

function bind(trace: Trace, pattern: Node, access: Access): void {
  trace.accesses.push(access);
  if (pattern.type === 'ObjectPattern') {
    for (const property of pattern.properties) {
      if (property.type === 'RestElement' || property.computed) escape(trace, property, access);
      else take(trace, property.key, property.value, access);
    }
    return;
  }
  const variable = trace.analysis.variables.get(pattern);
  if (!variable) {
    escape(trace, pattern, access);
    return;
  }
  if (trace.origins.has(variable)) {
    // One variable that holds two different things cannot be followed.
    escape(trace, pattern, access);
    return;
  }
  trace.origins.set(variable, access);
  for (const reference of variable.references) {
    const use = asNode(reference.identifier);
    if (use !== pattern) follow(trace, use, access);
  }
}

/** Follows what is done with the value of `node`, which `access` leads to. */
function follow(trace: Trace, node: Node, access: Access): void {
  const parent = trace.analysis.parents.get(node);
  if (!parent) return;
  const member = memberOf(parent, node);
  if (member) {
    const call = trace.analysis.parents.get(parent);
    // What `import()` gives is a promise of the module, whose methods are not the module's exports.
    const method =
      access.path.length === 0 && call?.type === 'CallExpression' ? nameOf(member) : undefined;
    if (call?.type === 'CallExpression' && method === 'then')
      followCallback(trace, call.arguments[0] ?? call, access);
    else if (call && (method === 'catch' || method === 'finally')) follow(trace, call, access);
    else follow(trace, parent, extend(access, trace.sites.name(member)));
  } else if (TRANSPARENT.has(parent.type)) {
    follow(trace, parent, access);
  } else if (parent.type === 'VariableDeclarator' || parent.type === 'TSImportEqualsDeclaration') {
    bind(trace, parent.id, access);
  } else if (['ExpressionStatement', 'ExportSpecifier'].includes(parent.type)) {
    // The value is dropped, or it goes out as an export, which the importers follow.
    trace.accesses.push(access);
  } else {
    escape(trace, node, access);
  }
}

function followCallback(trace: Trace, callback: Node, access: Access): void {
  if (callback.type === 'ArrowFunctionExpression' || callback.type === 'FunctionExpression') {
    const [parameter] = callback.params;
    if (parameter) bind(trace, parameter, access);
  } else {
    escape(trace, callback, access);
  }
}

/** The member that `parent` takes from `node`, if its name is written out. */
function memberOf(parent: Node, node: Node): Node | undefined {
  if (parent.type === 'TSQualifiedName') return parent.left === node ? parent.right : undefined;
  if (parent.type === 'JSXMemberExpression')
    return parent.object === node ? parent.property : undefined;
  if (parent.type !== 'MemberExpression' || parent.object !== node) return undefined;
  const isWritten =
    !parent.computed || (parent.property.type !== 'Identifier' && nameOf(parent.property));
  return isWritten ? parent.property : undefined;
}
