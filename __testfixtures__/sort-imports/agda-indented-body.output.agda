module Main where
  open import Agda.Builtin.Bool
  open import Agda.Builtin.Nat
  x = 1
