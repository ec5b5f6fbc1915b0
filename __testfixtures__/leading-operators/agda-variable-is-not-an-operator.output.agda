module Main where
open import Agda.Builtin.Nat
open import Agda.Builtin.Sigma
import Agda.Builtin.Nat as N

f : (∙ : Nat) → Nat
f ∙ = _+_ ∙
  1
