import type { Node } from 'oxc-parser';

import type { Site } from '../../../syntax/names.ts';
import { nameOf } from './analysis.ts';
import type { Name } from './model.ts';

/** Makes one site for each place, however many nodes of the tree stand there. */
export interface SiteTable {
  readonly all: () => Site[];
  readonly at: (start: number, name: string) => Site;
  /** A site without a name, for a message to point at. */
  readonly place: (node: Node) => Site;
  /** An identifier or a string as a name, with a site if it is wanted. */
  readonly name: (node: Node) => Name;
}

// A name written with escapes is longer in the text than its value.
const WRITTEN_NAME = /(?:[\p{ID_Continue}$]|\u200c|\u200d|\\u\{[\da-f]+\}|\\u)+/iuy;

export function siteTable(text: string, wanted: ReadonlySet<string>): SiteTable {
  const named = new Map<number, Site>();
  const places: Site[] = [];
  const at = (start: number, name: string): Site => {
    WRITTEN_NAME.lastIndex = start;
    const end = start + (WRITTEN_NAME.exec(text)?.[0].length ?? name.length);
    const site = named.get(start) ?? { name, start, end };
    named.set(start, site);
    return site;
  };
  return {
    all: () => [...named.values(), ...places],
    at,
    place({ start }) {
      const site = { name: '', start, end: start };
      places.push(site);
      return site;
    },
    name(node) {
      const name = nameOf(node) ?? '';
      if (!wanted.has(name)) return { name };
      const isString = node.type !== 'Identifier' && node.type !== 'JSXIdentifier';
      return { name, site: at(node.start + (isString ? 1 : 0), name), isString };
    },
  };
}
