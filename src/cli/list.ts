import { BUILT_IN_TRANSFORMS } from '../../transforms/index.ts';

export function listText(): string {
  const width = Math.max(...BUILT_IN_TRANSFORMS.map(({ name }) => name.length));
  return BUILT_IN_TRANSFORMS.map(({ name, summary }) => `${name.padEnd(width)}  ${summary}\n`).join(
    '',
  );
}
