import type { Site } from '../syntax/names.ts';
import { Kind, type Tokens } from '../syntax/tokens.ts';

// A hyphen or a dot joins only between letters. A slash makes it part of a path.
const JOINS_BEFORE = /(?:[\p{L}\p{N}\p{M}_][-./]?|\.\/|\$)$/u;
const JOINS_AFTER = /^(?:[-./]?[\p{L}\p{N}\p{M}_]|[′″$]|'(?!s\b))/u;

/** Where names stand as whole words in comments and prose. */
export function commentSites(tokens: Tokens, names: ReadonlySet<string>): Site[] {
  const text = tokens.source;
  const sites: Site[] = [];
  for (const name of names) {
    for (
      let start = text.indexOf(name);
      start >= 0;
      start = text.indexOf(name, start + name.length)
    ) {
      const end = start + name.length;
      const token = tokens.indexAt(start);
      const isAside = tokens.kind(token) === Kind.Comment || tokens.kind(token) === Kind.Prose;
      const before = text.slice(Math.max(start - 3, 0), start);
      const isQuoted = before.endsWith("'") && text[end] === "'";
      const isWhole =
        !JOINS_BEFORE.test(before) && (isQuoted || !JOINS_AFTER.test(text.slice(end, end + 3)));
      if (isAside && isWhole && end <= tokens.end(token)) sites.push({ name, start, end });
    }
  }
  return sites;
}
