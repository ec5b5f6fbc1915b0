module Checks where

open import Data.Parity using (isEven)
open import Agda.Builtin.Nat
open import Agda.Builtin.Equality

total : Nat
total = 20 +
  let a = 10
      b = 12 in a + b

total-is-even : isEven total ≡ isEven 0
total-is-even = refl
