import type { Transform } from '../src/api.ts';
import leadingOperators from './leading-operators.ts';
import renamePrefix from './rename-prefix.ts';
import sortImports from './sort-imports.ts';
import tabsToSpaces from './tabs-to-spaces.ts';
import trailingOperators from './trailing-operators.ts';

export const BUILT_IN_TRANSFORMS: readonly Transform[] = [
  sortImports,
  tabsToSpaces,
  leadingOperators,
  trailingOperators,
  renamePrefix,
];
