def IsEven (n : Nat) : Prop := n % 2 = 0
example : IsEven 0 := by unfold IsEven
                         rfl
