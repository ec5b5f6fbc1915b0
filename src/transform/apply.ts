import { keepAlignment } from '../syntax/alignment.ts';
import type { Renaming } from '../syntax/names.ts';
import {
  applyEdits,
  checkEdits,
  trailOf,
  traceBack,
  type Edit,
  type EditTrail,
} from '../text/edits.ts';
import { SourceError } from '../text/source-error.ts';
import { sourceOf, viewOf, type Source } from './file-view.ts';
import type { OptionValues } from './options.ts';
import type { Note, SourceFile, Transform } from './transform.ts';

/** What earlier passes found out for one transform and one file. */
export interface Briefing {
  readonly facts?: unknown;
  readonly share?: unknown;
}

export interface Applied {
  readonly source: Source;
  readonly trail: EditTrail | undefined;
  /** At offsets of the text that the transform was given. */
  readonly notes: readonly Note[];
  readonly skipReason?: string;
}

/** Runs one transform on one text: records its edits, checks them, applies them, and guards. */
export function applyTransform(
  transform: Pick<Transform, 'kind' | 'needs' | 'run'>,
  options: OptionValues,
  source: Source,
  briefing: Briefing = {},
): Applied {
  const { language, text } = source;
  if (transform.needs && !language[transform.needs]) {
    return {
      source,
      trail: undefined,
      notes: [],
      skipReason: `the language has no ${transform.needs}`,
    };
  }
  const before = source.syntax();
  let skipReason = undefined as string | undefined;
  const recorded: Edit[] = [];
  const notes: Note[] = [];
  let renamings: readonly Renaming[] = [];
  const file: SourceFile = {
    ...viewOf(source, briefing.facts),
    replace: ({ start, end }, replacement) => void recorded.push({ start, end, text: replacement }),
    insert: (offset, insertion) =>
      void recorded.push({ start: offset, end: offset, text: insertion }),
    remove: ({ start, end }) => void recorded.push({ start, end, text: '' }),
    report: (offset, message) => void notes.push({ offset, message }),
    skip: (reason) => void (skipReason = reason),
    applyRenames(plan) {
      renamings = plan.renamings;
      for (const renaming of renamings) recorded.push(renaming);
      for (const note of plan.notes) notes.push(note);
    },
  };
  transform.run(file, options, briefing.share);

  if (skipReason !== undefined) return { source, trail: undefined, notes, skipReason };
  let edits = checkEdits(text, recorded);
  if (edits.length === 0) return { source, trail: undefined, notes };
  if (transform.kind === 'rename' && !language.ignoresAlignment) {
    edits = checkEdits(text, [
      ...edits,
      ...keepAlignment(before.tokens, withLayoutKept(source, edits)),
    ]);
  }
  if (transform.kind === 'layout' || transform.kind === 'rename')
    edits = withLayoutKept(source, edits);
  const result = sourceOf({ ...source, text: applyEdits(text, edits) });
  const trail = trailOf(edits);
  try {
    const after = parseResult(result, trail);
    if (transform.kind !== 'rewrite') language.guard[transform.kind](before, after, renamings);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new SourceError(`the guard refused the change: ${error.message}`, error.offset);
  }
  return { source: result, trail, notes };
}

function withLayoutKept({ language, syntax, text }: Source, edits: Edit[]): Edit[] {
  return language.keepLayout
    ? checkEdits(text, [...language.keepLayout(syntax(), edits), ...edits])
    : edits;
}

function parseResult(result: Source, trail: EditTrail): ReturnType<Source['syntax']> {
  try {
    return result.syntax();
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new SourceError(
      `the result would not parse (${error.message})`,
      traceBack(error.offset, [trail]),
    );
  }
}
