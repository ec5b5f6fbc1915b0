import type { Meaning, Site } from '../../../syntax/names.ts';
import { sitesOf } from './by-type.ts';
import type { Lookup } from './lookup.ts';
import { nameOf, type Derived } from './model.ts';
import { isVisible, type Entry, type File } from './project.ts';

/** The meanings of the names inside those that Lean and its attributes make, such as `to_is_foo`. */
export function derivedMeanings(lookup: Lookup): Map<Site, Meaning> {
  const { project } = lookup;
  const parents = new Set(project.all.flatMap((entry) => lookup.parentsOf(entry)));
  const meanings = new Map<Site, Meaning>();

  function basesOf(file: File, { site, form, use, component }: Derived): Entry[] {
    const visible = (name: string): Entry[] =>
      (project.byName.get(name) ?? []).filter(
        (entry) => entry.file && (use.isOptional || isVisible(project, entry, file, use.at)),
      );
    const entries = visible(site.name);
    if (form === 'parent') return entries.filter((entry) => parents.has(entry));
    if (form === 'suffixed') return entries.filter(({ hasSuffixed }) => hasSuffixed);
    if (form === 'instance')
      return entries.filter(({ sort }) => sort !== 'theorem' && sort !== 'field');
    const stem = nameOf(use.path[component]).slice(0, -site.name.length - 1);
    const isProjected = visible(stem).some(({ hasSuffixed }) => hasSuffixed);
    return isProjected ? entries.filter(({ sort }) => sort === 'field') : [];
  }

  for (const file of project.files) {
    let taken: Site | undefined;
    for (const derived of file.index.derived) {
      const { site, form, use, component } = derived;
      const bases = basesOf(file, derived);
      const overlaps = taken && taken.start < site.end && site.start < taken.end;
      if (bases.length === 0 || overlaps || use.role === 'token') continue;
      const isScoped = use.role === 'term' || use.role === 'global';
      if (isScoped && component === 0 && lookup.variable(file, use)) continue;
      if (isScoped && (lookup.global(file, use)?.length ?? 0) > component) continue;

      const namesakes = project.byName.get(nameOf(use.path[component])) ?? [];
      const isWrittenOut = namesakes.some((entry) => isVisible(project, entry, file, use.at));
      const isQualified = isScoped && !lookup.variable(file, use);
      const isUndecided = form === 'instance' || (isWrittenOut && !isQualified);
      if (use.isOptional && (isUndecided || namesakes.length > 0)) continue;
      taken = site;
      meanings.set(site, {
        declarations: sitesOf(bases),
        optional: use.isOptional,
        obstacle: isUndecided ? 'this name may have been made from it' : undefined,
      });
    }
  }
  return meanings;
}
