module Main where
open import Agda.Builtin.Nat
infix 8 -_
-_ = suc
infix 0 if_then_
if_then_ = _+_
times = _*_
syntax times a b = a ⊠ b
x = 1
  + - 2
y = 1
  ⊠ 2
z = if 1 then
  - 2
