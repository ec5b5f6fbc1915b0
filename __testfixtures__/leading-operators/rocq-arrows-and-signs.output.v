Definition twice
  : (nat -> nat)
  -> nat -> nat
  := fun f x =>
  f (f x) +
  0.
Goal forall n, n = 0 -> n
  = 0.
Proof.
  intros n H. rewrite ->
    H. reflexivity.
Qed.
