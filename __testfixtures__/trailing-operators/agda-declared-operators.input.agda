module Main where
open import Agda.Builtin.Nat
open import Agda.Builtin.Sigma
import Agda.Builtin.Nat as N

infixl 5 _𝕏_
_𝕏_ = _+_
_! : Nat → Nat
n ! = n
_≡⟨_⟩_ : Nat → Nat → Nat → Nat
a ≡⟨ _ ⟩ _ = a
_≡⟨⟩_ = _+_

stays : Σ Nat λ _ →
  Nat
stays =
  (1 !
  ) ,
  (2 ≡⟨ 3 ⟩
   (4 ≡⟨⟩
    5))

moves = 1 {- why -}
  𝕏 2
  N.* 3
