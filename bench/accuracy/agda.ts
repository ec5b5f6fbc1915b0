import fs from 'node:fs';
import path from 'node:path';

import type { Link, Oracle } from './oracle.ts';

const ANCHOR = /<a id="(\d+)" href="([^"#]+)\.html#(\d+)" class="([^"]*)">([^<]*)<\/a>/g;
const DECLARES = /Function|Field|Datatype|Record|Constructor|Postulate|Macro/;
const ENTITIES = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&quot;': '"', '&#39;': "'" };

/** Reads the pages of `agda --html`, in which each name links to its declaration by position. */
export function readAgdaHtml(root: string, pages: string): Oracle {
  const oracle: Oracle = { files: [], declarations: [], links: [] };
  for (const page of fs.readdirSync(pages).filter((name) => name.endsWith('.html'))) {
    const module = page.slice(0, -'.html'.length);
    const file = `${path.join(root, ...module.split('.'))}.agda`;
    if (!fs.existsSync(file)) continue;
    oracle.files.push(file);
    // Agda counts code points from 1.
    const offsets = [0, 0];
    for (const point of fs.readFileSync(file, 'utf8')) offsets.push(offsets.at(-1)! + point.length);

    for (const [, id, home, position, classes, html] of fs
      .readFileSync(path.join(pages, page), 'utf8')
      .matchAll(ANCHOR)) {
      const text = html.replace(/&[#\w]+;/g, (entity) => ENTITIES[entity]);
      const name = text.replace(/.*\./, '');
      const link: Link = {
        file,
        start: offsets[Number(id)] + text.length - name.length,
        name,
        target: `${home}#${position}`,
      };
      oracle.links.push(link);
      if (home === module && id === position && DECLARES.test(classes))
        oracle.declarations.push(link);
    }
  }
  return oracle;
}
