import type { Context } from './context.ts';
import type { Path } from './model.ts';
import { SCHEME } from './recorder.ts';

const PRELUDE = 'Coq.Init';

/** The modules outside the project in which a name with these qualifiers may be declared. */
export function originsOf(
  { scope, dependencies }: Context,
  qualifiers: readonly string[],
): string[] {
  const imported = scope.imported.flatMap(({ origins, hasOutsideParts }) =>
    hasOutsideParts ? [...dependencies] : (origins ?? []),
  );
  if (qualifiers.length === 0) return imported.length > 0 ? [...new Set(imported)] : [PRELUDE];
  if (scope.lookUp(qualifiers, 'module')?.module?.hasOutsideParts) return [...dependencies];
  for (let length = qualifiers.length; length > 0; length--) {
    const library = `.${qualifiers.slice(0, length).join('.')}`;
    const named = [...dependencies].filter((name) => `.${name}`.endsWith(library));
    if (named.length > 0) return named.map((name) => [name, ...qualifiers.slice(length)].join('.'));
  }
  // It is a module in an imported library, or a library that one of the dependencies loads.
  const written = qualifiers.join('.');
  const roots = [...dependencies].map((name) => name.replace(/\..*/, ''));
  return [written, ...new Set([...imported, ...roots].map((name) => `${name}.${written}`))];
}

/** Says where a name may come from that the project does not declare. */
export function noteOrigins(context: Context, path: Path): void {
  const { site, base, name = '' } = path.at(-1) ?? {};
  if (!site) return;
  const origins = originsOf(
    context,
    path.slice(0, -1).map((ident) => ident.name),
  );
  context.findings.note(site, { origins });
  if (SCHEME.test(name)) context.findings.note(base, { origins });
}
