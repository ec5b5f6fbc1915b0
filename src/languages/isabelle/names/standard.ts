import { wordsOf } from '../../sml/symbols.ts';

/** Constants of Main that a new name is likely to run into. */
export const MAIN_CONSTANTS = wordsOf(`True False None Some Nil Cons Suc Pair Inl Inr Not All Ex Max
  Min Sup Inf UNIV Id Domain Range Field abs acyclic antisym append asym bij bot butlast card comp
  concat converse coprime curry disjnt distinct dom drop empty equiv even filter finite fold foldl
  foldr fst gcd gfp hd id image infinite inj insert int inv inverse irrefl is_arg_max is_arg_min
  is_filter is_none is_singleton is_unit isl last lcm length less lfp map max min mono nat nth null
  odd plus power prod ran range refl replicate rev rotate set sgn single_valued size snd sort sorted
  subset sum surj sym take the tl top total trans undefined union wf zip`);

/** The cases of Main's rules, which a `case` may mean although the project has one of that name. */
export const MAIN_CASES = wordsOf(`True False None Some Nil Cons Suc Pair Inl Inr empty insert base
  step refl less snoc single infinite`);

export const TERM_WORDS = wordsOf('o O OO div mod dvd Un Int ALL EX SOME THE LEAST GREATEST do');

/** Main and the theories that it imports. */
export const MAIN_THEORIES = wordsOf(`Main HOL Code_Generator Orderings Groups Lattices
  Boolean_Algebras Set Fun Complete_Lattices Ctr_Sugar Inductive Typedef Product_Type Sum_Type Rings
  Nat Fields Finite_Set Relation Transitive_Closure Wellfounded Wfrec Order_Relation Hilbert_Choice
  Zorn Meson ATP Metis BNF_Def BNF_Composition Basic_BNFs BNF_Fixpoint_Base BNF_Least_Fixpoint
  BNF_Greatest_Fixpoint Equiv_Relations Transfer Lifting Quotient Option Num Power Groups_Big
  Lattices_Big Partial_Function Fun_Def Int Euclidean_Rings Parity Numeral_Simprocs Set_Interval
  Presburger SMT Sledgehammer List Groups_List Bit_Operations Code_Numeral Map Enum String Typerep
  Predicate Lazy_Sequence Limited_Sequence Code_Evaluation Random Record Nitpick Nunchaku Extraction
  Filter Conditionally_Complete_Lattices Factorial Binomial GCD`);
