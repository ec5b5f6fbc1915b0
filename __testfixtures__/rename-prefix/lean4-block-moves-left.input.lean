def is_even (n : Nat) : Prop := n % 2 = 0
example : is_even 0 := by unfold is_even
                          rfl
