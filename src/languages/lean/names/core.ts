import type { Version } from '../version.ts';

const COLLECTION = `isEmpty size contains insert erase toList toArray map filter foldl foldr fold all any
  get get? get! getD find? empty`;

const SEQUENCE = `${COLLECTION} isPrefixOf isPrefixOf? isSuffixOf isSuffixOf? isEqv length reverse append take
  drop head tail set zip sum count flatten flatMap filterMap push pop concat range replicate`;

const FLOAT = 'isNaN isInf isFinite';

/**
 * By namespace, the names of Lean's own library that a project is apt to declare too: its predicates,
 * and the members that most types have. `x.isEmpty` may mean one of these, which only types tell.
 */
const LEAN_4: Readonly<Record<string, string>> = {
  '': `id not and or max min compare toString pure bind throw default some none true false isTrue isFalse
    Nat Int List Array Option String Char Bool Unit Prod Sum Fin IO Eq And Or Iff Not Exists True False`,
  Decidable: 'isTrue isFalse',
  List: `${SEQUENCE} isPerm isSublist isInfixOf nil cons IsPrefix IsSuffix IsInfix isPrefix isSuffix isInfix`,
  Array: SEQUENCE,
  Vector: SEQUENCE,
  Subarray: COLLECTION,
  ByteArray: `${COLLECTION} IsValidUTF8`,
  FloatArray: COLLECTION,
  String: `${SEQUENCE} isNat isInt isValid startsWith endsWith trim`,
  'String.Pos': 'isValid IsValid',
  'String.Slice': 'isEmpty isNat isInt',
  Substring: 'isEmpty isNat toString',
  'Substring.Raw': 'isEmpty isNat toString',
  Char: 'isAlpha isAlphanum isDigit isLower isUpper isWhitespace isHexDigit isValidCharNat toNat val',
  Nat: 'isPowerOfTwo isValidChar zero succ pred add sub mul div le lt',
  UInt32: 'isValidChar',
  Fin: 'isLt is_lt is_le val',
  BitVec: 'isLt',
  Float: FLOAT,
  Float32: FLOAT,
  Option: 'isSome isNone isEqSome some none map bind get get! getD',
  Except: 'isOk ok error map bind',
  Sum: 'isLeft isRight inl inr elim',
  Prod: 'fst snd mk',
  Subtype: 'val property',
  Eq: 'refl symm trans subst mp mpr',
  Iff: 'refl symm trans mp mpr',
  And: 'left right intro symm',
  Or: 'inl inr elim symm',
  Ordering: 'isEq isNe isLE isLT isGT isGE lt eq gt swap',
  'System.FilePath': 'isAbsolute isRelative isDir',
  'IO.FS.Stream': 'isTty',
  'IO.FS.Handle': 'isTty',
  'IO.Promise': 'isResolved',
  'IO.CancelToken': 'isSet',
  'Std.Format': 'isEmpty isNil',
  'Std.HashMap': COLLECTION,
  'Std.HashSet': COLLECTION,
  'Std.TreeMap': COLLECTION,
  'Std.TreeSet': COLLECTION,
  'Lean.RBMap': COLLECTION,

  'Lean.Json': 'isNull',
  'Lean.Name': `isAnonymous isAtomic isInternal isInternalDetail isNum isStr isPrefixOf isSuffixOf
    isImplementationDetail isInaccessibleUserName hasMacroScopes`,
  'Lean.Syntax': `isOfKind isIdent isAtom isNone isMissing isToken isAntiquot isQuot isNatLit? isStrLit?
    isNameLit? isCharLit? hasMissing`,
  'Lean.Level': 'isZero isSucc isMax isIMax isParam isMVar isNeverZero isEquiv hasMVar hasParam',
  'Lean.Expr': `isApp isAppOf isAppOfArity isArrow isBVar isBinding isConst isConstOf isEq isHEq isFVar
    isFalse isTrue isForall isLambda isLet isLit isMData isMVar isProj isProp isSort isType isSorry
    isAtomic isRawNatLit isStringLit isHeadBetaTarget hasFVar hasMVar hasExprMVar hasLevelMVar
    hasLooseBVars hasLooseBVar hasSorry`,
  'Lean.BinderInfo': 'isExplicit isImplicit isInstImplicit isStrictImplicit',
  'Lean.LocalDecl': 'isLet isAuxDecl isImplementationDetail hasValue',
  'Lean.MVarId': 'isAssigned isDelayedAssigned isAssignable isReadOnly',
  'Lean.ConstantInfo':
    'isUnsafe isPartial isCtor isInductive isTheorem isDefinition isAxiom hasValue',
  'Lean.InductiveVal': 'isRec isNested isUnsafe isReflexive',
  'Lean.Environment': 'isNamespace isConstructorApp isProjectionFn isImportedConst contains find?',
  'Lean.MessageLog': 'hasErrors',
  Lean: 'isStructure isClass isPrivateName isProtected isAuxRecursor isIdFirst isIdRest isLetterLike',
  'Lean.Meta':
    'isDefEq isProp isProof isType isInstance isClass? isMatcher isTypeFormer isLevelDefEq',
};

const LEAN_3: Readonly<Record<string, string>> = {
  '': `id not and or max min some none tt ff is_true is_false is_refl is_irrefl is_symm is_asymm is_antisymm
    is_trans is_total is_preorder is_partial_order is_linear_order is_equiv is_strict_order
    is_trichotomous is_commutative is_associative is_idempotent is_left_id is_right_id is_lawful_functor
    is_lawful_applicative is_lawful_monad is_valid_char`,
  decidable: 'is_true is_false',
  option: 'is_some is_none some none map bind',
  list: 'is_prefix_of is_suffix_of is_nil empty length map filter foldl foldr reverse append head tail nil cons',
  string: 'is_empty length to_list append',
  char: 'is_alpha is_alphanum is_digit is_lower is_upper is_whitespace is_punctuation to_nat',
  nat: 'zero succ pred add sub mul',
  int: 'of_nat neg add',
  bool: 'tt ff',
  fin: 'is_lt val',
  prod: 'fst snd mk',
  subtype: 'val property',
  eq: 'refl symm trans subst mp mpr',
  iff: 'refl symm trans mp mpr',
  and: 'left right intro symm',
  or: 'inl inr elim symm',
  format: 'is_nil',
  name: 'is_prefix_of is_suffix_of is_internal',
  expr: `is_app is_app_of is_napp_of is_arrow is_constant is_constant_of is_local_constant is_eq is_heq is_ne
    is_not is_and is_or is_iff is_false is_lt is_le is_gt is_ge is_pi is_lambda is_let is_var is_macro
    is_numeral is_sorry is_aux_decl is_meta_var has_var has_local has_meta_var`,
  declaration: 'is_definition is_trusted',
  environment: `is_inductive is_constructor is_recursor is_recursive is_namespace is_projection is_ginductive
    is_protected is_refl_app is_constructor_app is_definition`,
  tactic: 'is_def_eq is_prop is_proof is_class is_assigned is_trace_enabled_for has_attribute',
};

/** Each as a list of components. Those of `Lean` and `Std` take an import from outside. */
export function coreNames(version: Version, imported: readonly string[]): string[][] {
  const hasLean = imported.some((name) => !/^(?:Init|Std)\b/.test(name));
  const isImported = (namespace: string): boolean =>
    namespace.startsWith('Lean')
      ? hasLean
      : !/^Std\.(?:Hash|Tree)/.test(namespace) || imported.length > 0;
  return Object.entries(version === 3 ? LEAN_3 : LEAN_4)
    .filter(([namespace]) => isImported(namespace))
    .flatMap(([namespace, names]) =>
      names
        .split(/\s+/)
        .map((name) => (namespace === '' ? [name] : [...namespace.split('.'), name])),
    );
}
