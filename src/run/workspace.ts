import type { Draft, Message } from './draft.ts';
import type { Pool } from './pool.ts';
import type { ProjectFile, Selection } from './select-files.ts';

/** What the passes of one run share. */
export interface Workspace {
  readonly cwd: string;
  readonly selection: Selection;
  readonly pool: Pool;
  /** The selected files by path, and any others that a plan has brought in. */
  readonly drafts: Map<string, Draft>;
  readonly selected: ReadonlySet<string>;
  /** Files that failed in an earlier attempt at this run. No plan may count on editing them. */
  readonly failed: ReadonlyMap<string, Message>;
  /** The files that could not be indexed, as the user would name them. */
  readonly unparsed: Set<string>;
  /** The new name of each declaration that a plan renames, by its full name. */
  readonly renamed: Map<string, string>;
}

export function draftOf({ drafts }: Workspace, file: ProjectFile): Draft {
  return drafts.get(file.path) ?? file;
}

export function selectedDrafts(workspace: Workspace, language: string): Draft[] {
  return workspace.selection.files
    .filter((file) => file.language === language)
    .map((file) => draftOf(workspace, file));
}

export async function projectDrafts(workspace: Workspace, language: string): Promise<Draft[]> {
  const { files } = await workspace.selection.project();
  return files.filter((file) => file.language === language).map((file) => draftOf(workspace, file));
}

export function languagesOf({ selection }: Workspace): string[] {
  return [...new Set(selection.files.map(({ language }) => language))].sort();
}
