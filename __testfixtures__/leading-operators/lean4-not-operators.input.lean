structure S where mk ::
  n : Nat
variable {α : Type*}
  {β : Type*
    }
syntax "a" ident*
  term : command
def n := decl_name%
  |>.toString
example : True := by
  simp at h *
    <;> skip
  simp at h ⊢
  rintro x -
  ·
    trivial
def p := Prod ℕ+
  Nat
