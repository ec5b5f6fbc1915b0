import fs from 'node:fs';
import path from 'node:path';

import { groupBy } from '../../src/text/group-by.ts';
import type { Link, Oracle } from './oracle.ts';

const DECLARATION = /^(?<kind>[a-z]+) \d+:(?<last>\d+) (?<modules>\S+) (?<name>\S+)$/;
const REFERENCE = /^R\d+:(?<last>\d+) (?<home>\S+) (?<modules>\S+) (?<name>\S+) (?<kind>\S+)$/;
const NO_TERM = /^(?:not|lib|sec|mod|modtype)$/;
const VARIABLE = /^(?:binder|var|vardef|vardefax)$/;

interface Entry extends Link {
  /** The library and the modules that hold the name. */
  holder: string;
  kind: string;
  declares: boolean;
}

/** Reads the `.glob` file beside each source, in which Coq lists each name by its bytes. */
export function readGlobs(root: string): Oracle {
  const files = fs
    .readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.glob'))
    .map((name) => path.join(root, name.replace(/glob$/, 'v')))
    .sort();
  const included = new Map<string, string[]>();
  const entries = files.flatMap((file) => readGlob(file, included));
  const declarations = entries.filter(({ declares, kind }) => declares && !VARIABLE.test(kind));
  const byName = groupBy(declarations, ({ name }) => name);

  const links = entries.map((entry) => {
    if (entry.declares || VARIABLE.test(entry.kind)) return entry;
    const namesakes = (byName.get(entry.name) ?? []).filter(
      ({ kind }) => (kind === 'abbrev') === (entry.kind === 'abbrev'),
    );
    // Coq may leave the innermost modules out of a reference, and does not trace what Include copies.
    const fitting = [
      namesakes.filter(({ holder }) => holder === entry.holder),
      namesakes.filter(({ holder }) => holder.startsWith(entry.holder)),
      namesakes.filter(({ holder }) => included.get(libraryOf(entry.holder))?.includes(holder)),
    ].find((each) => each.length > 0);
    return fitting?.length === 1 ? { ...entry, target: fitting[0].target } : entry;
  });
  return { files, declarations, links };
}

const libraryOf = (holder: string) => holder.split(' ')[0];

/** Also enters the modules that the library includes. */
function readGlob(file: string, included: Map<string, string[]>): Entry[] {
  const bytes = fs.readFileSync(file);
  const lines = fs.readFileSync(file.replace(/v$/, 'glob'), 'utf8').split('\n');
  const library = lines.find((line) => line.startsWith('F'))!.slice(1);
  return lines.flatMap((line) => {
    const groups = (DECLARATION.exec(line) ?? REFERENCE.exec(line))?.groups;
    if (!groups) return [];
    const { kind, last, home = library, modules } = groups;
    const holder = `${home} ${modules === '<>' ? '' : `${modules}.`}`;
    const before = bytes.toString('utf8', 0, Number(last) + 1);
    if (NO_TERM.test(kind) && /\bInclude\s+\S+$/.test(before.slice(-200)))
      included.set(library, [...(included.get(library) ?? []), holder]);
    const name = groups.name.replace(/:\d+$/, '').replace(/.*\./, '');
    // Coq also lists uses that a notation stands for, where the name is not written.
    if (NO_TERM.test(kind) || !before.endsWith(name)) return [];
    const sort = VARIABLE.test(kind) ? 'variable' : kind === 'abbrev' ? kind : 'constant';
    const target = `${holder}${groups.name} ${sort}`;
    const start = before.length - name.length;
    return { file, start, name, target, holder, kind, declares: !line.startsWith('R') };
  });
}
