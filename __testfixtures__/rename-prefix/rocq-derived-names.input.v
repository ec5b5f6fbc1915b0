Require Import Coq.Strings.String.

(** [isEven n] holds of an even [n]; isEven in prose stays. *)
Inductive isEven : nat -> Prop :=
  | zero : isEven 0
  | step n : isEven n -> isEven (S (S n)).

(* [isEven] in a plain comment stays. *)
Definition principle := isEven_ind.
Definition label := "isEven"%string.
Definition issue := Main.isEven_sind.
Record isPair := { isLeft : bool; IsRight : bool }.
Definition both := Build_isPair true true.
Definition neither := {| isLeft := false; IsRight := both.(isLeft) |}.
