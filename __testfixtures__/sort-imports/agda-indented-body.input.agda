module Main where
  open import Agda.Builtin.Nat
  open import Agda.Builtin.Bool
  x = 1
