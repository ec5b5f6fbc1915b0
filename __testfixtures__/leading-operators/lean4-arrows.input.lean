def f : Nat →
    Nat := fun x ↦
  x
