import type { Language } from '../syntax/language.ts';

export interface LanguageEntry {
  readonly name: string;
  /** Without the leading dot, in lower case. */
  readonly extensions: readonly string[];
  /** Files that can use this language's names but cannot be read. A mention there stops a rename. */
  readonly embeddedIn?: readonly string[];
  /** A run loads only the languages that it meets. */
  readonly load: () => Promise<{ readonly language: Language }>;
}

export const LANGUAGES: readonly LanguageEntry[] = [
  {
    name: 'agda',
    extensions: ['agda', 'lagda.md', 'lagda', 'lagda.tex', 'lagda.rst', 'lagda.org', 'lagda.typ'],
    load: () => import('./agda/language.ts'),
  },
  {
    name: 'javascript',
    extensions: ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'],
    embeddedIn: ['vue', 'svelte', 'astro', 'mdx'],
    load: () => import('./javascript/language.ts'),
  },
];

export function hasExtension(path: string, extensions: readonly string[]): boolean {
  const lowered = path.toLowerCase();
  return extensions.some((extension) => lowered.endsWith(`.${extension}`));
}

export function languageOfPath(path: string): LanguageEntry | undefined {
  return LANGUAGES.find(({ extensions }) => hasExtension(path, extensions));
}

export async function loadLanguage(name: string): Promise<Language> {
  const entry = LANGUAGES.find((each) => each.name === name);
  if (!entry) throw new Error(`no language is called ${name}`);
  return (await entry.load()).language;
}
