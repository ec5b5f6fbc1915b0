import type { Version } from './version.ts';

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

const COMMANDS = `def theorem lemma example instance structure class inductive axiom namespace section
  end open export variable universe attribute set_option import prelude mutual notation infix infixl
  infixr prefix postfix include omit run_cmd`;

const COMMANDS_3 = `${COMMANDS} definition abbreviation constant constants axioms variables parameter
  parameters universes coinductive precedence`;

const COMMANDS_4 = `${COMMANDS} abbrev opaque macro macro_rules syntax elab elab_rules initialize
  builtin_initialize declare_syntax_cat unif_hint`;

const TERMS = `fun let have show from suffices if then else match with do by calc in at hiding renaming
  extends private protected noncomputable local forall Type Prop Sort`;

/** The reserved words that begin a command. */
export const COMMAND_WORDS: Readonly<Record<Version, ReadonlySet<string>>> = {
  3: wordSet(COMMANDS_3),
  4: wordSet(COMMANDS_4),
};

export const KEYWORDS: Readonly<Record<Version, ReadonlySet<string>>> = {
  3: wordSet(`${COMMANDS_3} ${TERMS} begin assume meta reserve using Pi using_well_founded`),
  4: wordSet(`${COMMANDS_4} ${TERMS} where deriving return for unless try catch finally mut partial
    unsafe nonrec scoped using termination_by decreasing_by nomatch nofun break continue`),
};

/** Commands that libraries add. Elsewhere than at the margin, they may be ordinary names. */
export const LIBRARY_COMMANDS = wordSet(`alias irreducible_def open_locale localized library_note
  add_tactic_doc add_decl_doc initialize_simps_projections restate_axiom notation3 simproc dsimproc
  register_option proof_wanted grind_pattern run_meta run_elab`);

export const MODIFIERS = wordSet(`private protected public noncomputable partial unsafe nonrec meta
  local scoped reserve`);

export const NOTATION_COMMANDS = wordSet(
  'notation notation3 infix infixl infixr prefix postfix precedence',
);

/** Commands whose head describes syntax, where `*`, `+` and `<|>` are no operators of terms. */
export const SYNTAX_COMMANDS = wordSet(`${[...NOTATION_COMMANDS].join(' ')} syntax macro elab`);
