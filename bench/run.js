// Times whole processes beside a peer, in turns, and prints the ratio of their medians.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROUNDS = 7;
const TARGET = 8;

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const jobs = String(availableParallelism());
const contenders = [
  {
    name: 'proofshift',
    args: [inProject('bin/proofshift.js'), '-t', 'sort-imports', '--jobs', jobs, 'src'],
    changed: /(\d+) changed.* 0 failed/,
  },
  {
    name: 'jscodeshift',
    args: [
      inProject('node_modules/jscodeshift/bin/jscodeshift.js'),
      ...['-t', inProject('bench/sort-imports.codemod.cjs'), '--dry', '--cpus', jobs, 'src'],
    ],
    changed: /\D0 errors[^]*\D(\d+) ok/,
  },
];

function measure({ name, args, changed }, cwd) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, maxBuffer: 1 << 30 });
  const seconds = (performance.now() - start) / 1000;
  const files = changed.exec(`${stderr}${stdout}`)?.[1];
  if (status !== 0 || !files) throw new Error(`${name} did not do the work:\n${stderr}${stdout}`);
  return { seconds, files };
}

const folder = mkdtempSync(join(tmpdir(), 'proofshift-bench-'));
try {
  cpSync(process.argv[2] ?? inProject('node_modules/three/src'), join(folder, 'src'), {
    recursive: true,
  });
  // The first round only warms the caches.
  const rounds = Array.from({ length: ROUNDS + 1 }, () =>
    contenders.map((each) => measure(each, folder)),
  ).slice(1);
  console.log(
    `sort-imports, dry run; Node ${process.version}, ${jobs} cores of ${cpus()[0].model}`,
  );
  const [own, peer] = contenders.map(({ name }, at) => {
    const times = rounds.map((round) => round[at].seconds).sort((a, b) => a - b);
    const [least, median, most] = [times[0], times[ROUNDS >> 1], times.at(-1)];
    const spread = `${least.toFixed(2)} to ${most.toFixed(2)}`;
    console.log(
      `  ${name.padEnd(12)} ${median.toFixed(2)} s (${spread}), ${rounds[0][at].files} files changed`,
    );
    return median;
  });
  console.log(`  ratio        ${(peer / own).toFixed(1)}x (target: ${TARGET}x)`);
} finally {
  rmSync(folder, { recursive: true });
}
