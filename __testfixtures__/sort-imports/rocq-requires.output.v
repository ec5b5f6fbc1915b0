(* The header stays. *)
Require Export Coq.Init.Nat.

(* above *)
From Coq Require Import
  Arith.PeanoNat Lia.
Require Import Coq.Bool.Bool. (* beside *)

Require Import Ltac2.Init.

Require Coq.Lists.List.
Set Implicit Arguments.
Require Import Coq.Init.Logic.
Require Import Coq.Init.Wf.

Definition one := 1.
Require Import Coq.Init.Wf.
Require Import Coq.Init.Logic.
