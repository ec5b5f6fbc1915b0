import type { NameIndex } from '../syntax/names.ts';
import type { Position } from '../text/lines.ts';
import { viewOf } from '../transform/file-view.ts';
import { digestOf } from '../write/write-files.ts';
import { openDraft, type Draft, type OpenDraft } from './draft.ts';
import { transformOf, type Step } from './steps.ts';

/** Nothing comes of a file that cannot be read here. The pass that edits it reports the cause. */
async function read<Value>(
  draft: Draft,
  look: (opened: OpenDraft) => Value,
): Promise<{ value: Value } | undefined> {
  try {
    const opened = await openDraft(draft);
    return opened.notSource === undefined ? { value: look(opened) } : undefined;
  } catch {
    return undefined;
  }
}

export function summariseDraft(
  need: 'imports' | 'operators',
  draft: Draft,
): Promise<{ value: unknown } | undefined> {
  return read(draft, ({ source }) => source.language[need]?.survey?.summarise(source.syntax()));
}

export function collectFromDraft(
  step: Step,
  draft: Draft,
): Promise<{ value: unknown } | undefined> {
  return read(draft, ({ source }) =>
    transformOf(step).collect?.(viewOf(source, undefined), step.options),
  );
}

export type Indexed =
  | {
      readonly index: NameIndex;
      readonly digest: string;
      /** One for each of the index's sites. */
      readonly positions: readonly Position[];
    }
  /** The file cannot be indexed. Without a text, any name may be in it. */
  | { readonly index: undefined; readonly mentions: readonly string[] }
  | 'not source';

export async function indexDraft(wanted: ReadonlySet<string>, draft: Draft): Promise<Indexed> {
  let text: string | undefined;
  try {
    const { source, bytes, notSource, positionOf } = await openDraft(draft);
    if (notSource !== undefined || !source.language.names) return 'not source';
    ({ text } = source);
    const index = source.language.names.index(source.syntax(), wanted);
    return {
      index,
      digest: digestOf(bytes),
      positions: index.sites.map(({ start }) => positionOf(start)),
    };
  } catch {
    return {
      index: undefined,
      mentions: [...wanted].filter((name) => text?.includes(name) ?? true),
    };
  }
}

/** The wanted names that stand anywhere in a file. */
export async function findMentions(wanted: ReadonlySet<string>, draft: Draft): Promise<string[]> {
  const found = await read(draft, ({ source }) =>
    [...wanted].filter((name) => source.text.includes(name)),
  );
  return found?.value ?? [];
}
