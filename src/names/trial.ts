import type { Meaning, Renaming, Resolver, Site } from '../syntax/names.ts';

/** A rename to try out. */
export interface Trial {
  /** The meanings under the present names. */
  readonly before: ReadonlyMap<Site, Meaning>;
  /** The new name of each declaration. A use of an outside name stands for its declaration here. */
  readonly targets: ReadonlyMap<Site, string>;
  /** Why a site's file may not be edited, if so. */
  readonly whyFrozen: (site: Site) => string | undefined;
  /** A file that could not be indexed. With one, no name can be taken to come from outside. */
  readonly blindSpot: string | undefined;
  /** Whether the words of an operator in use follow its name, or hold it up. */
  readonly followsOperators: boolean;
}

/** What stands in the way of renaming a target, and the sites that show it. */
export interface Problem {
  readonly target: Site;
  readonly reason: string;
  readonly site: Site;
  /** In a clash, the declaration that is in the way. */
  readonly other?: Site;
}

export interface Followed {
  readonly renamings: Map<Site, Renaming>;
  /** The uses that may be a target's, but cannot be made to follow it. */
  readonly doubts: Problem[];
}

/** Decides for each site whether it follows a target. */
export function followTargets(trial: Trial): Followed {
  const { before, targets } = trial;
  const renamings = new Map<Site, Renaming>();
  const doubts: Problem[] = [];
  const byName = new Map([...targets.keys()].reverse().map((target) => [target.name, target]));
  for (const [site, meaning] of before) {
    const doubt = (target: Site | undefined, reason: string | undefined): void => {
      if (target && reason !== undefined && !meaning.optional)
        doubts.push({ target, reason, site });
    };
    for (const group of meaning.together ?? []) {
      doubt(
        group.find((each) => targets.has(each)),
        sharedName(group, targets) === undefined ? MATCHED : undefined,
      );
    }
    const declarations =
      meaning.declarations.length === 0 && targets.has(site) ? [site] : meaning.declarations;
    if (declarations.length === 0) {
      const unread =
        trial.blindSpot &&
        `a use of it may come through ${trial.blindSpot}, which could not be read`;
      doubt(byName.get(site.name), meaning.obstacle ?? unread);
      continue;
    }
    const own = declarations.filter((each) => targets.has(each));
    if (own.length === 0) continue;
    const outcome = follow(site, meaning, declarations, trial);
    if (typeof outcome === 'string') for (const target of own) doubt(target, outcome);
    else if (outcome.to !== site.name) renamings.set(site, outcome);
  }
  return { renamings, doubts };
}

const MATCHED = 'it is matched by its spelling here, with a declaration that is not being renamed';

function sharedName(declarations: readonly Site[], targets: Trial['targets']): string | undefined {
  const [name, ...others] = declarations.map((each) => targets.get(each));
  return others.every((other) => other === name) ? name : undefined;
}

/** A site's edit, or the reason why it can have none. */
function follow(
  site: Site,
  meaning: Meaning,
  declarations: readonly Site[],
  trial: Trial,
): Renaming | string {
  const { obstacle, respell, lead = '' } = meaning;
  const { start, end, name: from } = site;
  const spellings = declarations.map((each) => {
    const name = trial.targets.get(each);
    return name === undefined ? from : respell ? respell(each, name) : name;
  });
  const [to] = spellings;
  if (respell && (!trial.followsOperators || spellings.includes(undefined))) {
    return 'it is used as an operator, where each _ is a hole';
  }
  // Whichever operator a word belongs to, it does not matter if the word stays.
  if (respell && spellings.every((each) => each === from))
    return { start, end, from, to: from, text: from };
  if (obstacle !== undefined) return obstacle;
  if (to === undefined || spellings.some((each) => each !== to)) {
    return 'a use of it may also mean a declaration that is not being renamed';
  }
  return trial.whyFrozen(site) ?? { start, end, from, to, text: lead + to };
}

/**
 * Resolves the project again under the new names. Every site must still mean what it meant, and
 * have no new rival: anything else is a clash or a capture.
 */
export function findClashes(
  trial: Trial,
  { renamings, doubts }: Followed,
  resolve: Resolver,
): Problem[] {
  if (renamings.size === 0) return [];
  const after = resolve((site) => renamings.get(site)?.to ?? site.name);
  const leftBehind = new Set(doubts.map(({ site }) => site));
  return [...trial.before].flatMap(([site, meaning]) => {
    const now = after.get(site);
    return meaning.optional || !now || leftBehind.has(site)
      ? []
      : clashesAt(site, meaning, now, trial, renamings.has(site));
  });
}

function inReach({ declarations, rivals = [], together = [] }: Meaning): Set<Site> {
  return new Set([...declarations, ...rivals, ...together.flat()]);
}

function clashesAt(
  site: Site,
  before: Meaning,
  after: Meaning,
  trial: Trial,
  isRenamed: boolean,
): Problem[] {
  const { targets } = trial;
  const known = inReach(before);
  const intruders = [...inReach(after)].filter((each) => !known.has(each));
  const meant = new Set(after.declarations);
  const lost = before.declarations.filter((each) => !meant.has(each));
  const meetsOutside = after.meetsOutside === true && before.meetsOutside !== true;
  const isSame = meant.size === new Set(before.declarations).size && lost.length === 0;
  if (isSame && intruders.length === 0 && !meetsOutside) return [];

  const problems: Problem[] = [];
  const own = isRenamed
    ? [...before.declarations, site].find((each) => targets.has(each))
    : undefined;
  if (own) {
    const to = targets.get(own) ?? '';
    const [other] = intruders;
    const inScope = `${to} is already in scope there${other ? '' : ', from another library'}`;
    problems.push({
      target: own,
      site,
      other,
      reason: other || meetsOutside ? inScope : `as ${to}, it would no longer mean the same`,
    });
  }
  // The others' sites: an intruder may be a use that brings its declaration's name into scope.
  for (const each of [...intruders, ...(own ? [] : [...lost, ...meant])]) {
    const target = [each, ...(trial.before.get(each)?.declarations ?? [])].find((one) =>
      targets.has(one),
    );
    if (target)
      problems.push({
        target,
        site,
        reason: `it would clash with another ${targets.get(target) ?? ''}`,
      });
  }
  return problems;
}
