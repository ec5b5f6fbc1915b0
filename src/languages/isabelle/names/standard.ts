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
