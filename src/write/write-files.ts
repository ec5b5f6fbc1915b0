import { createHash } from 'node:crypto';
import {
  access,
  constants,
  lstat,
  mkdir,
  readFile,
  rename,
  rm,
  rmdir,
  stat,
} from 'node:fs/promises';
import { dirname } from 'node:path';

import pLimit from 'p-limit';

import { causeOf } from '../text/system-error.ts';

export interface Replacement {
  readonly path: string;
  /** The digest of the bytes that the new ones were made from. */
  readonly digest: string;
  readonly bytes: Uint8Array;
  readonly movedTo?: string;
  /** What a file that moves leaves in its place. */
  readonly stub?: Uint8Array;
}

type Undo = () => Promise<void>;

const limit = pLimit(16);

export function digestOf(bytes: Uint8Array): string {
  return createHash('sha1').update(bytes).digest('base64');
}

/**
 * Replaces all the files or none, each atomically and with its mode and owner kept. Returns the
 * cause for each path that is at fault; the others are then as they were.
 */
export async function replaceTogether(files: readonly Replacement[]): Promise<Map<string, string>> {
  const faults = new Map<string, string>();
  const jobs = files.map((file) => ({ file, original: Buffer.alloc(0), undos: [] as Undo[] }));
  const forEach = (
    doing: string,
    action: (job: (typeof jobs)[number]) => Promise<void>,
  ): Promise<unknown> =>
    Promise.all(
      jobs.map((job) =>
        limit(action, job).catch((error: unknown) =>
          faults.set(job.file.path, `${doing}: ${causeOf(error)}`),
        ),
      ),
    );

  await forEach('cannot write', async (job) => void (job.original = await readUnchanged(job.file)));
  if (faults.size > 0) return faults;
  await forEach('cannot write', ({ file, original, undos }) => replace(file, original, undos));
  if (faults.size > 0) {
    await forEach('it was changed, and cannot be put back', async ({ undos }) => {
      for (const undo of undos.reverse()) await undo();
    });
  }
  for (const { path, movedTo } of files) {
    if (movedTo !== undefined) await removeEmptyFolders(dirname(faults.size > 0 ? movedTo : path));
  }
  return faults;
}

async function readUnchanged({ path, digest, movedTo }: Replacement): Promise<Buffer<ArrayBuffer>> {
  // A rename would get past a read-only mode, which is the owner's wish all the same.
  await access(path, constants.W_OK);
  const original = await readFile(path);
  if (digestOf(original) !== digest) throw new Error('it has changed on disk since it was read');
  if (movedTo !== undefined && (await lstat(movedTo).catch(() => undefined)))
    throw new Error('its new place is taken');
  return original;
}

/** After each thing that it does, it notes how to take that back. */
async function replace(
  { path, bytes, movedTo, stub }: Replacement,
  original: Buffer,
  undos: Undo[],
): Promise<void> {
  const { default: writeAtomically } = await import('write-file-atomic');
  if (!original.equals(bytes)) {
    await writeAtomically(path, Buffer.from(bytes));
    undos.push(() => writeAtomically(path, original));
  }
  if (movedTo === undefined) return;
  await mkdir(dirname(movedTo), { recursive: true });
  await rename(path, movedTo);
  undos.push(() => rename(movedTo, path));
  if (!stub) return;
  await writeAtomically(path, Buffer.from(stub), { mode: (await stat(movedTo)).mode });
  undos.push(() => rm(path));
}

async function removeEmptyFolders(start: string): Promise<void> {
  for (let folder = start; folder !== process.cwd(); folder = dirname(folder)) {
    const isGone = await rmdir(folder).then(
      () => true,
      () => false,
    );
    if (!isGone) return;
  }
}
