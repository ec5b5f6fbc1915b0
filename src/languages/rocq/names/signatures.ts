import type { Findings } from './findings.ts';
import { memberOf, membersOf, type Module } from './modules.ts';

const OUTSIDE_SIGNATURE = 'a module type from outside the project may ask for this name';
const OUTSIDE_MODULE = 'a module from outside the project may have to provide this name';

/**
 * A module meets a signature by the spelling of its fields, so each field and the member that
 * provides it change together. Where either side is from outside, the other must stay.
 */
export function matchSignature(
  findings: Findings,
  module: Module | undefined,
  signature: Module | undefined,
): void {
  for (const field of signature ? membersOf(signature) : []) {
    if (field.namespace === 'tactic' || field.sort === 'abbreviation') continue;
    const member = module && memberOf(module, field.name, field.namespace);
    if (field.module) matchSignature(findings, member?.module, field.module);
    if (member?.site && field.site && member.site !== field.site)
      findings.note(member.site, { together: [[member.site, field.site]] });
    else if (!member && (module?.hasOutsideParts ?? true))
      findings.note(field.site, { obstacle: OUTSIDE_MODULE });
  }
  if (!module || signature?.hasOutsideParts === false) return;
  for (const member of membersOf(module)) {
    const isField = member.namespace !== 'tactic' && member.sort !== 'abbreviation';
    if (!isField || (signature && memberOf(signature, member.name, member.namespace))) continue;
    findings.note(member.site, { obstacle: OUTSIDE_SIGNATURE });
    if (member.module) matchSignature(findings, member.module, undefined);
  }
}
