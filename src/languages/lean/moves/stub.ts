import type { Summary } from './summary.ts';

/** A file that re-exports the module `to`. `all` are the summaries of the whole project. */
export function stub(own: Summary, to: string, version: string, all: readonly Summary[]): string {
  const note = hasDeprecatedModule(own, version, all)
    ? `deprecated_module ${JSON.stringify(`moved to ${to}`)} (since := ${JSON.stringify(version)})`
    : `-- Deprecated since ${version}: import ${to} instead.`;
  const parts = [
    ...(own.isModule ? ['module'] : []),
    ...(own.isPrelude ? ['prelude'] : []),
    `${own.isModule ? 'public ' : ''}import ${to}`,
    note,
  ];
  return parts.join(own.lineBreak.repeat(2)) + own.lineBreak;
}

/** Only a recent Lean has the command. Before that it was Mathlib's, which takes nothing but a date. */
function hasDeprecatedModule(own: Summary, version: string, all: readonly Summary[]): boolean {
  if (own.version === 3 || own.isPrelude || !all.some((each) => each.isDeprecated)) return false;
  const importsMathlib = ({ imports }: Summary): boolean =>
    imports.some(({ text }) => /^Mathlib\b/.test(text));
  return !all.some(importsMathlib) || (importsMathlib(own) && /^\d{4}-\d\d-\d\d$/.test(version));
}
