import type { Language } from '../../syntax/language.ts';
import { tokenGuard } from '../../syntax/token-guard.ts';
import { imports, statements } from './imports.ts';
import { names } from './names/support.ts';
import { operators } from './operators.ts';
import { parse, type TheoryFile } from './parse.ts';

export const language: Language<TheoryFile> = {
  parse,
  imports,
  importOrderMatters: true,
  operators,
  names,
  guard: tokenGuard({ statements }),
};
