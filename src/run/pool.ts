import { statSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';

import type { Tinypool } from 'tinypool';

import {
  runBatch,
  type Batch,
  type Shared,
  type TaskItem,
  type TaskName,
  type TaskResult,
} from './tasks.ts';

export interface Progress {
  readonly task: TaskName;
  readonly done: number;
  readonly total: number;
}

export interface Pool {
  /** Runs a task on each item, and yields the results in the items' order. */
  stream<Name extends TaskName>(
    task: Name,
    shared: Shared<Name>,
    items: readonly TaskItem<Name>[],
  ): AsyncGenerator<TaskResult<Name>>;
  all<Name extends TaskName>(
    task: Name,
    shared: Shared<Name>,
    items: readonly TaskItem<Name>[],
  ): Promise<TaskResult<Name>[]>;
  close(): Promise<void>;
}

// Below this, a pass is over before a thread has started and warmed up.
const MIN_BYTES_FOR_THREADS = 1_000_000;
const FILE_OVERHEAD_BYTES = 2000;
const MAX_BATCH = 16;
const BATCHES_AHEAD_PER_THREAD = 8;

/** Threads start with the first pass that is large enough, and then serve the later ones too. */
export function createPool(jobs: number, onProgress: (progress: Progress) => void): Pool {
  let threads: Tinypool | undefined;

  async function* stream<Name extends TaskName>(
    task: Name,
    shared: Shared<Name>,
    items: readonly TaskItem<Name>[],
  ): AsyncGenerator<TaskResult<Name>> {
    if (jobs > 1 && items.length > 1 && !threads && isLarge(items))
      threads = await startThreads(jobs);
    const size = Math.min(MAX_BATCH, Math.ceil(items.length / (jobs * BATCHES_AHEAD_PER_THREAD)));
    const ahead = threads ? jobs * BATCHES_AHEAD_PER_THREAD : 1;
    const running: Promise<TaskResult<Name>[]>[] = [];
    for (let sent = 0, done = 0; done < items.length;) {
      for (; sent < items.length && running.length < ahead; sent += size) {
        const batch: Batch<Name> = { task, shared, items: items.slice(sent, sent + size) };
        // Without threads, a turn of the event loop lets the spinner and the output move.
        const results = threads ? threads.run(batch) : nextTurn().then(() => runBatch(batch));
        // A rejection is thrown when the batch's turn comes; until then it must not look unhandled.
        results.catch(() => undefined);
        running.push(results as Promise<TaskResult<Name>[]>);
      }
      const results = (await running.shift()) ?? [];
      done += results.length;
      onProgress({ task, done, total: items.length });
      yield* results;
    }
  }

  return {
    stream,
    async all<Name extends TaskName>(
      task: Name,
      shared: Shared<Name>,
      items: readonly TaskItem<Name>[],
    ) {
      const results: TaskResult<Name>[] = [];
      for await (const result of stream(task, shared, items)) results.push(result);
      return results;
    },
    close: async () => threads?.destroy(),
  };
}

function isLarge(items: readonly TaskItem<TaskName>[]): boolean {
  let bytes = items.length * FILE_OVERHEAD_BYTES;
  for (const item of items) {
    if (bytes >= MIN_BYTES_FOR_THREADS) break;
    bytes += sizeOf('draft' in item ? item.draft.path : item.path);
  }
  return bytes >= MIN_BYTES_FOR_THREADS;
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}

async function startThreads(jobs: number): Promise<Tinypool> {
  const { Tinypool } = await import('tinypool');
  const filename = new URL('./worker.js', import.meta.url).href;
  return new Tinypool({
    filename,
    minThreads: jobs,
    maxThreads: jobs,
    concurrentTasksPerWorker: 2,
  });
}
