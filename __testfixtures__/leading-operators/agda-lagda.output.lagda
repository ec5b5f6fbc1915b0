a +
b % \begin{code}
\begin{code}[hide]
module Main where
open import Agda.Builtin.Nat
x = 1
  + 2
\end{code}
c +
d
