infixl:65 " +++ " => Nat.add
notation:50 a " ≋ " b:51 => a = b
postfix:max "⁺" => Nat.succ
def a (h' : Nat) : Nat := h' +++ -- '"'
  2⁺
def b : Prop :=
  'a' ≋
    '"' ∧
  s!"x +
 {1 +
    2}" = r#"a" +
 b"#
def c : Nat →
    Nat := fun x =>
  x⁺
