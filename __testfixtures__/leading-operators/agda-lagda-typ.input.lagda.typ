a +
b
```agda
module Main where
open import Agda.Builtin.Nat
x = 1 +
  2
```
