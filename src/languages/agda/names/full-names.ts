import type { Site } from '../../../syntax/names.ts';
import type { AgdaIndex, Scope } from './model.ts';

/**
 * The dotted names of a file's declarations that are not local. A constructor has two: one in its
 * data type's module, which comes first, and one beside the type.
 */
export function fullNames(module: string, { body }: AgdaIndex): Map<Site, string[]> {
  const names = new Map<Site, string[]>();
  const visit = (scope: Scope, prefix: string, isAnonymous = false): void => {
    const add = (site: Site | undefined): void => {
      if (site)
        names.set(site, [...new Set([...(names.get(site) ?? []), `${prefix}.${site.name}`])]);
    };
    for (const entry of scope.entries) {
      if (entry.type === 'open') {
        if (!entry.isPrivate) for (const { to } of entry.renaming) add(to.site);
        if (entry.isAnonymous && 'entries' in entry.target) visit(entry.target, prefix, true);
      } else if (entry.type !== 'import' && !(isAnonymous && entry.isPrivate)) {
        add(entry.site);
        if (entry.type === 'module') visit(entry.body, `${prefix}.${entry.name}`);
      }
    }
  };
  visit(body, module);
  return names;
}
