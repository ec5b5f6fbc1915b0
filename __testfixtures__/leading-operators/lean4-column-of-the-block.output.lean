def a : IO Nat := do
  pure <|
  1
example : True := by
  skip <;>
  trivial
structure S where
  p : True ∧
  True
