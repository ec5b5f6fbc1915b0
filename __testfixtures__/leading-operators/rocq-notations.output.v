Require Import Coq.Lists.List Coq.ssr.ssreflect Coq.ssr.ssrfun Coq.ssr.ssrbool.
Reserved Notation "a *m b" (at level 40).
Notation "a *m b" := (a * b).
Notation "a +. b" := (a + b) (at level 50).
Infix "o*" := Nat.mul (at level 40).
Infix "plus'" := Nat.add (at level 50).
Notation "n !" := (S n) (at level 2).
(* "*)" 1 +
   2 *)
Definition a := 1 (* why *)
  + 2
  *m 3
  +. 4
  o* 5 !
  plus' 6.
Definition b := Nat.add 1 !
  2.
Definition c (p : pred nat) := 1
  \in p.
Definition d :=
  fun x : nat =>
  x
  :: nil.
Definition e (f : nat -> nat) := {homo f : x y /
  x <= y}.
Goal forall n, n + 0 = n ->
  (True
   /\ True)
  /\ n
  = n.
Proof.
  intros n H. simpl in *
  . split.
  -
    split.
    + exact I.
    +
      { exact I. }
  - rewrite -
      H.
    assert (True
      \/ False) by auto.
    reflexivity.
Qed.
