module Main where
open import Agda.Builtin.Nat
open import Agda.Builtin.Sigma
import Agda.Builtin.Nat as N

isVeryBig : Nat → Nat
isVeryBig n = let a = n
                  b = a
              in b
