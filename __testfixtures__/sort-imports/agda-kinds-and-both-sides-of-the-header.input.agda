-- The file's first comment.
import Agda.Builtin.Unit
open import Agda.Builtin.Nat

module Main (n : Nat) where

import Agda.Builtin.Bool as B
open B
import Agda.Builtin.Equality as Equality
open Equality
-- Pairs.
open import Agda.Builtin.Sigma
  using (Σ)
  renaming (fst to first) -- shorter
open import Agda.Primitive
open import Agda.Primitive

x = n

open import Agda.Builtin.List
open import Agda.Builtin.String
