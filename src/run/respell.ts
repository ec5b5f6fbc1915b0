import { planBySpelling } from '../names/by-spelling.ts';
import type { Site } from '../syntax/names.ts';
import type { RenamesInFile } from '../transform/transform.ts';
import { indexNames } from './name-index.ts';
import { noteRenamed } from './renamed.ts';
import type { Workspace } from './workspace.ts';

/** Plans new names for the selected declarations of some spellings, and gives each file its share. */
export async function planRespelling(
  workspace: Workspace,
  language: string,
  names: ReadonlyMap<string, string>,
): Promise<Map<string, RenamesInFile>> {
  const wanted = new Set([...names].flat());
  const project =
    names.size > 0 && (await indexNames(workspace, language, { wanted, comments: false }));
  if (!project) return new Map();

  const vetoes = new Map<string, string>();
  for (const [from, to] of names) {
    const veto = project.isName(to) ? project.unseen.get(from) : `"${to}" is not a valid name here`;
    if (veto !== undefined) vetoes.set(from, veto);
  }
  const isSelected = (site: Site): boolean => workspace.selected.has(project.pathOf(site));
  const { targets, renamings, refusals } = planBySpelling({
    ...project,
    names,
    vetoes,
    isSelected,
  });
  noteRenamed(workspace, project, targets);
  const notes = refusals.map(({ declaration, reason, cause }): [Site, string] => [
    declaration,
    `${declaration.name} is not renamed to ${names.get(declaration.name) ?? ''}${project.before.get(declaration)?.caution === undefined ? '' : ' here'}: ${reason}${cause ? ` (${project.placeOf(cause)})` : ''}`,
  ]);
  return project.shareOut(renamings, notes);
}
