import { rmSync } from 'node:fs';

import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });

// Every thread loads the code anew, and a few chunks load much faster than a hundred modules.
await build({
  entryPoints: { cli: 'src/cli/main.ts', worker: 'src/run/worker.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  logLevel: 'warning',
});
