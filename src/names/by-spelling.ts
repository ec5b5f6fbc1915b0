import type { Renaming, Resolver, Site } from '../syntax/names.ts';
import { findClashes, followTargets, type Problem, type Trial } from './trial.ts';

/** Why a name stays. `cause` is the site that shows it, where there is one. */
export interface Refusal {
  readonly declaration: Site;
  readonly reason: string;
  readonly cause?: Site;
}

export interface SpellingRequest extends Omit<Trial, 'targets' | 'followsOperators'> {
  /** The new name for each spelling. */
  readonly names: ReadonlyMap<string, string>;
  readonly resolve: Resolver;
  /** Whether a declaration is in the paths of the run. */
  readonly isSelected: (site: Site) => boolean;
  /** Reasons to leave a spelling that are known beforehand. */
  readonly vetoes: ReadonlyMap<string, string>;
}

export interface SpellingPlan {
  readonly targets: ReadonlyMap<Site, string>;
  readonly renamings: ReadonlyMap<Site, Renaming>;
  readonly refusals: readonly Refusal[];
}

/**
 * Plans the rename of all selected declarations of each spelling, together or not at all. Spellings
 * that have a problem are dropped until the rest hold.
 */
export function planBySpelling(request: SpellingRequest): SpellingPlan {
  const refusals: Refusal[] = [];
  const targets = new Map<Site, string>();
  const firstOfName = new Map<string, Site>();
  for (const [site, { declarations, caution }] of request.before) {
    const to = request.names.get(site.name);
    if (to === undefined || !declarations.includes(site) || !request.isSelected(site)) continue;
    if (caution !== undefined) refusals.push({ declaration: site, reason: caution });
    else targets.set(site, to);
    if (targets.has(site) && !firstOfName.has(site.name)) firstOfName.set(site.name, site);
  }

  const refuse = (name: string, reason: string, cause?: Site): void => {
    const declaration = firstOfName.get(name);
    firstOfName.delete(name);
    if (declaration)
      refusals.push({ declaration, reason, cause: cause === declaration ? undefined : cause });
  };
  for (const [name, reason] of request.vetoes) refuse(name, reason);
  for (;;) {
    for (const site of targets.keys()) if (!firstOfName.has(site.name)) targets.delete(site);
    const trial = { ...request, targets, followsOperators: false };
    const followed = followTargets(trial);
    const problems: Problem[] =
      followed.doubts.length > 0 ? followed.doubts : findClashes(trial, followed, request.resolve);
    if (problems.length === 0) return { targets, renamings: followed.renamings, refusals };
    for (const { target, reason, site, other } of problems)
      refuse(target.name, reason, other ?? site);
  }
}
