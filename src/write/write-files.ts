import { createHash } from 'node:crypto';
import { access, constants, readFile } from 'node:fs/promises';

import pLimit from 'p-limit';

import { causeOf } from '../text/system-error.ts';

export interface Replacement {
  readonly path: string;
  /** The digest of the bytes that the new ones were made from. */
  readonly digest: string;
  readonly bytes: Uint8Array;
}

const limit = pLimit(16);

export function digestOf(bytes: Uint8Array): string {
  return createHash('sha1').update(bytes).digest('base64');
}

/**
 * Replaces all the files or none, each atomically and with its mode and owner kept. Returns the
 * cause for each path that is at fault; the others then have their old bytes.
 */
export async function replaceTogether(files: readonly Replacement[]): Promise<Map<string, string>> {
  const faults = new Map<string, string>();
  if (files.length === 0) return faults;
  const { default: writeAtomically } = await import('write-file-atomic');
  const attempt = (path: string, doing: string, action: () => Promise<void>): Promise<void> =>
    limit(action).catch((error: unknown) => void faults.set(path, `${doing}: ${causeOf(error)}`));

  const originals = new Map<string, Buffer>();
  await Promise.all(
    files.map(({ path, digest }) =>
      attempt(path, 'cannot write', async () => {
        // A rename would get past a read-only mode, which is the owner's wish all the same.
        await access(path, constants.W_OK);
        const original = await readFile(path);
        if (digestOf(original) !== digest)
          throw new Error('it has changed on disk since it was read');
        originals.set(path, original);
      }),
    ),
  );
  if (faults.size > 0) return faults;

  await Promise.all(
    files.map(({ path, bytes }) =>
      attempt(path, 'cannot write', () => writeAtomically(path, Buffer.from(bytes))),
    ),
  );
  const written = faults.size > 0 ? [...originals].filter(([path]) => !faults.has(path)) : [];
  await Promise.all(
    written.map(([path, original]) =>
      attempt(path, 'it was rewritten, and its old text cannot be put back', () =>
        writeAtomically(path, original),
      ),
    ),
  );
  return faults;
}
