import data.nat.basic
infix ` ⊹ `:65 := nat.add
localized "infixr ` ⋆ `:70 := nat.mul" in here
infixl ` D∧ `:35 := and
def a : nat :=
1 ⊹
2 ⋆
3
lemma b : true D∧
  true :=
begin
  simp at *
end
