import type { Meaning, Renaming, Resolver, Site } from '../syntax/names.ts';

/** Why a name stays. `cause` is the site that shows it, where there is one. */
export interface Refusal {
  readonly declaration: Site;
  readonly reason: string;
  readonly cause?: Site;
}

export interface PlanRequest {
  /** The new name for each spelling. */
  readonly names: ReadonlyMap<string, string>;
  readonly resolve: Resolver;
  /** Whether a declaration is in the paths of the run. */
  readonly isSelected: (site: Site) => boolean;
  /** Why a site's file may not be edited, if so. */
  readonly whyFrozen: (site: Site) => string | undefined;
  /** Reasons to leave a spelling that are known beforehand. */
  readonly vetoes: ReadonlyMap<string, string>;
  /** Set if some file could not be indexed: then no name can be taken to come from outside. */
  readonly blindSpot: string | undefined;
}

export interface Plan {
  readonly renamings: Map<Site, Renaming>;
  readonly refusals: Refusal[];
}

type Refuse = (name: string, reason: string, cause?: Site) => void;

/**
 * Plans the rename of all selected declarations of each spelling, together or not at all. The plan
 * is tried out by resolving the project again under the new names: every site must still mean what
 * it meant. Names that fail are dropped until the rest hold.
 */
export function planRenames(request: PlanRequest): Plan {
  const before = request.resolve(({ name }) => name);
  const refusals: Refusal[] = [];
  const chosen = new Set<Site>();
  const firstOfName = new Map<string, Site>();
  for (const [site, { declarations, caution }] of before) {
    if (!request.names.has(site.name) || !declarations.includes(site) || !request.isSelected(site))
      continue;
    if (caution !== undefined) {
      refusals.push({ declaration: site, reason: caution });
      continue;
    }
    chosen.add(site);
    if (!firstOfName.has(site.name)) firstOfName.set(site.name, site);
  }

  const refuse: Refuse = (name, reason, cause) => {
    const declaration = firstOfName.get(name);
    if (!declaration) return;
    firstOfName.delete(name);
    refusals.push({ declaration, reason, cause: cause === declaration ? undefined : cause });
  };
  const isMoving = (declaration: Site): boolean =>
    chosen.has(declaration) && firstOfName.has(declaration.name);
  for (const [name, reason] of request.vetoes) refuse(name, reason);

  for (;;) {
    const count = firstOfName.size;
    for (const [site, meaning] of before) checkSite(site, meaning, isMoving, request, refuse);
    if (firstOfName.size < count) continue;
    const renamings = renamingsOf(before, isMoving, request);
    if (renamings.size > 0) {
      const after = request.resolve((site) => renamings.get(site)?.to ?? site.name);
      for (const [site, meaning] of before)
        checkClash(site, meaning, after.get(site), renamings, refuse);
    }
    if (firstOfName.size === count) return { renamings, refusals };
  }
}

function checkSite(
  site: Site,
  meaning: Meaning,
  isMoving: (declaration: Site) => boolean,
  request: PlanRequest,
  refuse: Refuse,
): void {
  if (meaning.optional) return;
  const { declarations, obstacle, together = [] } = meaning;
  for (const group of [declarations, ...together]) {
    const moving = group.find(isMoving);
    if (!moving || (obstacle !== undefined && group === declarations) || group.every(isMoving))
      continue;
    refuse(moving.name, 'a use of it may also mean a declaration that is not being renamed', site);
  }
  if (declarations.length === 0) {
    const doubt =
      obstacle ??
      (request.blindSpot &&
        `a use of it may come through ${request.blindSpot}, which could not be read`);
    if (doubt !== undefined) refuse(site.name, doubt, site);
    return;
  }
  const reason = obstacle ?? request.whyFrozen(site);
  if (reason === undefined) return;
  for (const { name } of declarations.filter(isMoving)) refuse(name, reason, site);
}

function renamingsOf(
  meanings: ReadonlyMap<Site, Meaning>,
  isMoving: (declaration: Site) => boolean,
  { names, whyFrozen }: PlanRequest,
): Map<Site, Renaming> {
  const renamings = new Map<Site, Renaming>();
  for (const [site, { declarations, lead = '' }] of meanings) {
    const to = names.get(site.name);
    const follows = declarations.length > 0 && declarations.every(isMoving);
    if (to === undefined || !follows || whyFrozen(site) !== undefined) continue;
    renamings.set(site, { start: site.start, end: site.end, from: site.name, to, text: lead + to });
  }
  return renamings;
}

function checkClash(
  site: Site,
  before: Meaning,
  after: Meaning | undefined,
  renamings: ReadonlyMap<Site, Renaming>,
  refuse: Refuse,
): void {
  if (before.optional || !after) return;
  const inReach = ({ declarations, rivals = [], together = [] }: Meaning): Set<Site> =>
    new Set([...declarations, ...rivals, ...together.flat()]);
  const known = inReach(before);
  const intruders = [...inReach(after)].filter((each) => !known.has(each));
  const meant = new Set(after.declarations);
  const lost = before.declarations.filter((each) => !meant.has(each));
  const meetsOutside = after.meetsOutside === true && before.meetsOutside !== true;
  const isSame = meant.size === new Set(before.declarations).size && lost.length === 0;
  if (isSame && intruders.length === 0 && !meetsOutside) return;

  const own = renamings.get(site);
  const [intruder] = intruders;
  if (own && intruder) refuse(own.from, `${own.to} is already in scope there`, intruder);
  else if (own && meetsOutside)
    refuse(own.from, `${own.to} is already in scope there, from another library`, site);
  else if (own) refuse(own.from, `as ${own.to}, it would no longer mean the same`, site);
  for (const other of [...intruders, ...(own ? [] : [...lost, ...meant])]) {
    const renaming = renamings.get(other);
    if (renaming) refuse(renaming.from, `it would clash with another ${renaming.to}`, site);
  }
}
