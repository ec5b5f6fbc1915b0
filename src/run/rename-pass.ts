import { loadLanguage } from '../languages/registry.ts';
import { planRenames, type Plan } from '../names/plan.ts';
import type { NameIndex, Renaming, Site } from '../syntax/names.ts';
import type { Position } from '../text/lines.ts';
import type { Note, RenamesInFile } from '../transform/transform.ts';
import type { Draft } from './draft.ts';
import { slashPath } from './project-root.ts';
import { projectDrafts, type Workspace } from './workspace.ts';

interface Location extends Position {
  readonly draft: Draft;
}

interface ProjectIndex {
  readonly indexes: Map<string, NameIndex>;
  readonly locations: Map<Site, Location>;
  /** Why a name must stay, going by the files that could not be indexed. */
  readonly vetoes: Map<string, string>;
  readonly blindSpot: string | undefined;
}

/** Indexes the project in the workers, makes one plan, and gives each file its share. */
export async function runRenamePass(
  workspace: Workspace,
  language: string,
  names: ReadonlyMap<string, string>,
): Promise<Map<string, RenamesInFile>> {
  const support = (await loadLanguage(language)).names;
  if (!support || names.size === 0) return new Map();
  const { indexes, locations, vetoes, blindSpot } = await indexProject(workspace, language, names);
  for (const [from, to] of names) {
    if (!support.isName(to)) vetoes.set(from, `"${to}" is not a valid name here`);
  }
  const pathOf = (site: Site): string => locations.get(site)?.draft.path ?? '';
  const whyFrozen = memoise((path) => {
    if (workspace.failed.has(path)) return 'it is used in a file that failed';
    return workspace.selection.excludes(path)
      ? 'it is used in a file that the options leave out'
      : undefined;
  });
  const plan = planRenames({
    names,
    vetoes,
    blindSpot,
    resolve: support.link(indexes),
    isSelected: (site) => workspace.selected.has(pathOf(site)),
    whyFrozen: (site) => whyFrozen(pathOf(site)),
  });
  return shareOut(workspace, plan, locations, names);
}

function memoise<Value>(compute: (key: string) => Value): (key: string) => Value | undefined {
  const known = new Map<string, Value>();
  return (key) => (known.has(key) ? known : known.set(key, compute(key))).get(key);
}

async function indexProject(
  workspace: Workspace,
  language: string,
  names: ReadonlyMap<string, string>,
): Promise<ProjectIndex> {
  const { pool, cwd } = workspace;
  const wanted = new Set([...names].flat());
  const indexes = new Map<string, NameIndex>();
  const locations = new Map<Site, Location>();
  const vetoes = new Map<string, string>();
  const veto = (mentions: readonly string[], reason: string): void => {
    for (const [from, to] of names) {
      if (!vetoes.has(from) && (mentions.includes(from) || mentions.includes(to)))
        vetoes.set(from, reason);
    }
  };
  let blindSpot: string | undefined;

  const drafts = await projectDrafts(workspace, language);
  const results = await pool.all('index', wanted, drafts);
  for (const [at, file] of drafts.entries()) {
    const result = results[at] ?? 'not source';
    if (result === 'not source') continue;
    if (!result.index) {
      blindSpot ??= slashPath(cwd, file.path);
      veto(
        result.mentions,
        `it may be used in ${slashPath(cwd, file.path)}, which could not be read`,
      );
      continue;
    }
    indexes.set(file.path, result.index);
    const draft = { ...file, digest: result.digest };
    for (const [index, site] of result.index.sites.entries()) {
      locations.set(site, { line: 1, column: 1, ...result.positions[index], draft });
    }
  }

  const { hosts, unreadableFolder } = await workspace.selection.project();
  const ownHosts = hosts.filter((host) => host.language === language);
  const mentions = await pool.all('mentions', new Set(names.keys()), ownHosts);
  for (const [at, { path }] of ownHosts.entries()) {
    veto(
      mentions[at] ?? [],
      `it may be used in ${slashPath(cwd, path)}, a kind of file that is not supported`,
    );
  }
  if (unreadableFolder !== undefined) {
    veto(
      [...wanted],
      `it may be used in ${slashPath(cwd, unreadableFolder)}, which could not be read`,
    );
  }
  return { indexes, locations, vetoes, blindSpot };
}

function shareOut(
  { drafts, cwd }: Workspace,
  plan: Plan,
  locations: ReadonlyMap<Site, Location>,
  names: ReadonlyMap<string, string>,
): Map<string, RenamesInFile> {
  const shares = new Map<string, { renamings: Renaming[]; notes: Note[] }>();
  const shareOf = (site: Site): { renamings: Renaming[]; notes: Note[] } | undefined => {
    const draft = locations.get(site)?.draft;
    if (draft && !shares.has(draft.path)) {
      shares.set(draft.path, { renamings: [], notes: [] });
      // With its digest, the file fails rather than take edits that were planned for other bytes.
      drafts.set(draft.path, draft);
    }
    return draft && shares.get(draft.path);
  };
  for (const [site, renaming] of plan.renamings) shareOf(site)?.renamings.push(renaming);
  for (const { declaration, reason, cause } of plan.refusals) {
    const { name, start } = declaration;
    const at = cause && locations.get(cause);
    const place = at ? ` (${slashPath(cwd, at.draft.path)}:${at.line}:${at.column})` : '';
    const message = `${name} is not renamed to ${names.get(name) ?? ''}: ${reason}${place}`;
    shareOf(declaration)?.notes.push({ offset: start, message });
  }
  for (const { renamings } of shares.values()) renamings.sort((a, b) => a.start - b.start);
  return shares;
}
