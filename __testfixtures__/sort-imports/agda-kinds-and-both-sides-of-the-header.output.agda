-- The file's first comment.
open import Agda.Builtin.Nat

import Agda.Builtin.Unit

module Main (n : Nat) where

-- Pairs.
open import Agda.Builtin.Sigma
  using (Σ)
  renaming (fst to first) -- shorter
open import Agda.Primitive

import Agda.Builtin.Equality as Equality
import Agda.Builtin.Bool as B

open Equality
open B

x = n

open import Agda.Builtin.List
open import Agda.Builtin.String
