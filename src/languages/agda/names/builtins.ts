import type { Sort } from './model.ts';

/**
 * What the modules that come with Agda export, from version 2.6.2 on: definitions, then after a bar
 * the constructors. Primitives (`primFloatPlus`) are left out. Knowing these modules tells a variable
 * from a constructor in a pattern, and shows a clash with a name that the project never mentions.
 */
const EXPORTS: Readonly<Record<string, string>> = {
  'Agda.Builtin.Bool': 'Bool | false true',
  'Agda.Builtin.Char': 'Char',
  'Agda.Builtin.Char.Properties': '',
  'Agda.Builtin.Coinduction': '♯_ ∞ ♭',
  'Agda.Builtin.Cubical.Equiv': `
    isEquiv equiv-proof _≃_ equivFun equivProof pathToisEquiv pathToEquiv`,
  'Agda.Builtin.Cubical.Glue': `
    isEquiv equiv-proof _≃_ equivFun equivProof pathToisEquiv pathToEquiv`,
  'Agda.Builtin.Cubical.HCompU': 'transpProof',
  'Agda.Builtin.Cubical.Id': 'Id',
  'Agda.Builtin.Cubical.Path': '_≡_ PathP',
  'Agda.Builtin.Cubical.Sub': 'inc inS Sub',
  'Agda.Builtin.Equality': '_≡_ | refl',
  'Agda.Builtin.Equality.Erase': '',
  'Agda.Builtin.Equality.Rewrite': '',
  'Agda.Builtin.Float': 'Float',
  'Agda.Builtin.Float.Properties': '',
  'Agda.Builtin.FromNat': 'Number fromNat',
  'Agda.Builtin.FromNeg': 'Negative fromNeg',
  'Agda.Builtin.FromString': 'IsString fromString',
  'Agda.Builtin.IO': 'IO',
  'Agda.Builtin.Int': 'Int | pos negsuc',
  'Agda.Builtin.List': 'List | _∷_ []',
  'Agda.Builtin.Maybe': 'Maybe | just nothing',
  'Agda.Builtin.Nat': 'Nat _==_ _<_ _+_ _-_ _*_ div-helper mod-helper | zero suc',
  'Agda.Builtin.Reflection': `
    Name Associativity Precedence Fixity Meta Visibility Relevance Quantity Modality ArgInfo Arg
    Abs Literal Term Sort Pattern Clause Type Definition ErrorPart TC returnTC bindTC unify
    typeError inferType checkType normalise reduce catchTC quoteTC unquoteTC quoteωTC getContext
    extendContext inContext freshName declareDef declarePostulate defineFun getType
    getDefinition blockOnMeta commitTC isMacro withNormalisation withReconstructed debugPrint
    onlyReduceDefs dontReduceDefs noConstraints runSpeculative Blocker Telescope declareData
    defineData blockTC pragmaForeign pragmaCompile askNormalisation askReconstructed
    withExpandLast askExpandLast withReduceDefs askReduceDefs formatErrorParts workOnTypes
    getInstances solveInstanceConstraints checkFromStringTC | left-assoc right-assoc non-assoc
    related unrelated fixity visible hidden instance′ relevant irrelevant quantity-0 quantity-ω
    modality arg-info arg abs nat word64 float char string name meta var con def lam pat-lam pi
    agda-sort lit unknown set prop propLit inf dot proj absurd clause absurd-clause function
    data-type record-type data-cons axiom strErr termErr nameErr blockerAny blockerAll
    blockerMeta pattErr prim-fun`,
  'Agda.Builtin.Reflection.External': 'execTC',
  'Agda.Builtin.Reflection.Properties': '',
  'Agda.Builtin.Sigma': 'Σ fst snd | _,_',
  'Agda.Builtin.Size': 'SizeUniv Size Size<_ ↑_ ∞ _⊔ˢ_',
  'Agda.Builtin.Strict': '',
  'Agda.Builtin.String': 'String',
  'Agda.Builtin.String.Properties': '',
  'Agda.Builtin.TrustMe': '',
  'Agda.Builtin.Unit': '⊤ | tt',
  'Agda.Builtin.Word': 'Word64',
  'Agda.Builtin.Word.Properties': '',
  'Agda.Primitive': '_⊔_ Level lzero lsuc Set Prop Setω Propω SSet SSetω LevelUniv',
  'Agda.Primitive.Cubical': `
    itIsOne IsOne1 IsOne2 isOneEmpty PathP I IUniv IsOne Partial PartialP | i0 i1`,
};

const cache = new Map<string, ReadonlyMap<string, Sort>>();

export function builtinNames(): string[] {
  return (
    Object.values(EXPORTS)
      .join(' ')
      .match(/[^\s|]+/g) ?? []
  );
}

export function builtinExports(module: string): ReadonlyMap<string, Sort> | undefined {
  if (!cache.has(module) && Object.hasOwn(EXPORTS, module)) {
    const [definitions = '', constructors = ''] = EXPORTS[module]?.split('|') ?? [];
    const as = (sort: Sort, names: string): [string, Sort][] =>
      (names.match(/\S+/g) ?? []).map((name) => [name, sort]);
    cache.set(
      module,
      new Map([...as('definition', definitions), ...as('constructor', constructors)]),
    );
  }
  return cache.get(module);
}
