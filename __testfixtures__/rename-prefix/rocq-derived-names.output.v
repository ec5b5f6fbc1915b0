Require Import Coq.Strings.String.

(** [is_even n] holds of an even [n]; isEven in prose stays. *)
Inductive is_even : nat -> Prop :=
  | zero : is_even 0
  | step n : is_even n -> is_even (S (S n)).

(* [isEven] in a plain comment stays. *)
Definition principle := is_even_ind.
Definition label := "isEven"%string.
Definition issue := Main.is_even_sind.
Record is_pair := { is_left : bool; IsRight : bool }.
Definition both := Build_is_pair true true.
Definition neither := {| is_left := false; IsRight := both.(is_left) |}.
