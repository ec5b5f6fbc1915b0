import fs from 'node:fs';
import path from 'node:path';

import type { Link, Oracle } from './oracle.ts';

const DECLARATION =
  /^(def|prf|thm|ax|ind|rec|constr|proj|inst|class|meth|abbrev|syndef|coe|canonstruc|scheme) (\d+):(\d+) (\S+) (\S+)$/;
const REFERENCE = /^R(\d+):(\d+) (\S+) (\S+) (\S+) (?!not|lib|var|sec|mod)/;

/** Reads the `.glob` file beside each source, in which Coq lists each name by its bytes. */
export function readGlobs(root: string): Oracle {
  const oracle: Oracle = { files: [], declarations: [], links: [] };
  for (const glob of fs
    .readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.glob'))) {
    const file = path.join(root, glob.replace(/glob$/, 'v'));
    const bytes = fs.readFileSync(file);
    const lines = fs.readFileSync(path.join(root, glob), 'utf8').split('\n');
    const library = lines.find((line) => line.startsWith('F'))!.slice(1);
    oracle.files.push(file);
    const linkAt = (last: string, home: string, modules: string, name: string): Link[] => {
      const before = bytes.toString('utf8', 0, Number(last) + 1);
      // Coq also lists uses that a notation stands for, where the name is not written.
      if (!before.endsWith(name)) return [];
      return [
        { file, start: before.length - name.length, name, target: `${home} ${modules} ${name}` },
      ];
    };
    for (const line of lines) {
      const [, , , declaredEnd, declaredIn, declared] = DECLARATION.exec(line) ?? [];
      const [, , end, home, modules, name] = REFERENCE.exec(line) ?? [];
      const declarations = declared ? linkAt(declaredEnd, library, declaredIn, declared) : [];
      oracle.declarations.push(...declarations);
      oracle.links.push(...declarations, ...(name ? linkAt(end, home, modules, name) : []));
    }
  }
  return oracle;
}
