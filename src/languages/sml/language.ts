import type { Language } from '../../syntax/language.ts';
import { tokenGuard } from '../../syntax/token-guard.ts';
import { names } from './names/support.ts';
import { operators } from './operators.ts';
import { disown, parse, type MlFile } from './parse.ts';

// Nothing in ML may be reordered, so a file is one statement.
const guard = tokenGuard<MlFile>({ statements: ({ text }) => [{ start: 0, end: text.length }] });

export const language: Language<MlFile> = { parse, disown, operators, names, guard };
