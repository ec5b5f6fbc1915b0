module Main where
open import Agda.Builtin.Nat
open import Agda.Builtin.Sigma
import Agda.Builtin.Nat as N

_𝕏_ = _+_
x = 1 𝕏
  let a = let c = 1
              -- aside
              d = 2 in c

      b = 3 +
        let e = 4
            f = 5 in e
  in a
