import type { Ora } from 'ora';

import type { Progress } from '../run/pool.ts';

export interface Terminal {
  /** Waits while the reader lags, so that a large diff does not pile up in memory. */
  print(data: Uint8Array | string): Promise<void>;
  tell(text: string): void;
  readonly showProgress: (progress: Progress) => void;
  /** Takes the spinner away. */
  stop(): void;
}

// A run that ends sooner is better without a spinner, and need not load one.
const SPINNER_DELAY_MS = 150;

/** Standard output and error, with a spinner that keeps out of their way. */
export function openTerminal(): Terminal {
  const { stdout, stderr } = process;
  let spinner: Ora | undefined;
  let status = 'Finding files';
  let isStopped = false;
  const timer = setTimeout(() => {
    if (!stderr.isTTY) return;
    void import('ora').then(({ default: ora }) => {
      if (!isStopped) spinner = ora({ text: status, stream: stderr, discardStdin: false }).start();
    });
  }, SPINNER_DELAY_MS);
  // A failed write is seen by its callback. Without a listener, it would end the process as well.
  for (const stream of [stdout, stderr]) stream.on('error', () => undefined);

  return {
    print: (data) =>
      new Promise((resolve, reject) => {
        if (stdout.isTTY) spinner?.clear();
        stdout.write(data, (error?: NodeJS.ErrnoException | null) => {
          // A reader such as `head` has seen enough. The run goes on, for the sake of its exit code.
          if (!error || error.code === 'EPIPE' || error.code === 'ERR_STREAM_DESTROYED') resolve();
          else reject(error);
        });
      }),
    tell(text) {
      spinner?.clear();
      stderr.write(text);
    },
    showProgress({ task, done, total }) {
      const doing = task === 'edit' || task === 'finish' ? 'Transforming' : 'Reading';
      status = `${doing} ${done}/${total} files`;
      if (spinner) spinner.text = status;
    },
    stop() {
      isStopped = true;
      clearTimeout(timer);
      spinner?.stop();
      spinner = undefined;
    },
  };
}
