/** One line of a rename: a declaration, by its name or a suffix of its full name, and its new name. */
export interface RenameEntry {
  readonly from: string;
  readonly to: string;
  /** Where it was written, as `names.csv:3`, if that was in a file. */
  readonly source?: string;
}

/** The spellings that an entry's declaration may have. A name can hold a dot itself, in Formality. */
export function spellingsOf(name: string): string[] {
  const steps = name.replace(/^.+#/, '').split('.');
  return steps.map((_, at) => steps.slice(at).join('.')).filter(Boolean);
}

/** The entry with its accents composed, as source files have them, though some programs save them apart. */
export function composed(entry: RenameEntry): RenameEntry {
  return { ...entry, from: entry.from.normalize(), to: entry.to.normalize() };
}

/** Whether what the user wrote is a declaration's full name, or a suffix of it. */
export function fitsName(written: string, fullName: string): boolean {
  const before = fullName.at(-written.length - 1);
  const separators = /^.+#/.test(written) ? '/' : fullName.includes('#') ? '#.' : '.';
  return fullName.endsWith(written) && (before === undefined || separators.includes(before));
}

/** The new name without the qualifier that it may share with the old one. */
export function newNameOf({ from, to }: RenameEntry, spelling: string): string {
  const qualifier = from.slice(0, -spelling.length);
  return qualifier !== '' && to.startsWith(qualifier) ? to.slice(qualifier.length) : to;
}
