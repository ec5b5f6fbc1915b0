def a : IO Unit :=
  id <|
    do let x := 1
       IO.println x
example : p ∧ q := by
  cases c <;>
    (simp; split) <;>
      simp_all
  exact id <|
    by constructor
       · skip
         trivial
       · trivial
