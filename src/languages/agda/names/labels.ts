import type { Meaning, Site } from '../../../syntax/names.ts';
import { NONE, originsOf, type Lookup } from './lookup.ts';
import type { AgdaIndex, Name, Parameter, Reference } from './model.ts';
import type { Reach } from './project.ts';

/** Labels are not looked up in scope: types decide them. Here they go by what else is known. */
export interface LabelContext {
  readonly lookup: Lookup;
  readonly spell: (site: Site) => string;
  readonly reach: () => Reach;
  /** The project's parameters by their present spelling. */
  readonly parameters: ReadonlyMap<string, readonly (Parameter & { readonly index: AgdaIndex })[]>;
  /** The uses of fields and constructors that another library might overload. */
  readonly overloadable: Set<Site>;
}

/** The field that the label in `record { x = … }` names. */
export function meaningOfField(
  { site, labels, due }: Extract<Reference, { type: 'field' }>,
  { lookup, spell, reach, overloadable }: LabelContext,
): Meaning {
  const fits = (fields: readonly Name[]): boolean =>
    labels.every((label) => fields.some(({ name }) => name === label));
  const sitesIn = (records: readonly (readonly Name[])[]): Site[] =>
    records
      .flat()
      .flatMap((field) => (field.site && spell(field.site) === spell(site) ? [field.site] : []));

  const type = due ? (lookup.path(due.path, 'module', due.at).at(-1) ?? NONE) : NONE;
  const named = sitesIn(type.things.map(({ fields = [] }) => fields).filter(fits));
  if (named.length > 0) return { declarations: named };

  const asTerm = due ? (lookup.path(due.path, 'term', due.at).at(-1) ?? NONE) : NONE;
  if (asTerm.things.some(({ sort }) => sort === 'unknown'))
    return { declarations: [], origins: originsOf(asTerm) };

  const { indexes, unknown } = reach();
  const records = [...indexes]
    .flatMap((index) => recordsOf(index))
    .filter((fields) => sitesIn([fields]).length > 0 && fits(fields));
  const declarations = sitesIn(records);
  if (declarations.length === 0 || unknown.length === 0)
    return { declarations, origins: originsOf(type).length > 0 ? originsOf(type) : unknown };
  overloadable.add(site);
  const isComplete = records.some((fields) => fields.length === labels.length);
  const mayBeForeign = originsOf(type).length > 0;
  return isComplete && !mayBeForeign
    ? { declarations }
    : {
        declarations,
        obstacle: "only types can tell whether this is the field of another library's record",
      };
}

const recordCache = new WeakMap<object, (readonly Name[])[]>();

function recordsOf(index: AgdaIndex): (readonly Name[])[] {
  const records =
    recordCache.get(index) ??
    index.entries.flatMap(({ entry }) =>
      entry.type === 'module' && entry.fields?.some(({ site }) => site) ? [entry.fields] : [],
    );
  recordCache.set(index, records);
  return records;
}

/** The parameter that the label in `f {x = …}` names. */
export function meaningOfArgument(
  { site, heads }: Extract<Reference, { type: 'argument' }>,
  { spell, reach, parameters }: LabelContext,
): Meaning {
  const { indexes, unknown } = reach();
  const inReach = (parameters.get(spell(site)) ?? []).filter(({ index }) => indexes.has(index));
  const own = inReach.filter(({ owners }) => owners.some((owner) => heads.includes(owner)));
  const declarations = (own.length > 0 ? own : inReach).map((each) => each.site);
  return own.length === 0 && declarations.length > 0 && unknown.length > 0
    ? {
        declarations,
        obstacle:
          "only types can tell whether this names a parameter of another library's function",
      }
    : { declarations, origins: unknown };
}
