(* The header stays. *)
Require Coq.Lists.List.
Require Import Coq.Bool.Bool. (* beside *)
(* above *)
From Coq Require Import
  Arith.PeanoNat Lia.
Require Export Coq.Init.Nat.
Require Import Ltac2.Init.
Require Import Coq.Bool.Bool.
Set Implicit Arguments.
Require Import Coq.Init.Wf.
Require Import Coq.Init.Logic.

Definition one := 1.
Require Import Coq.Init.Wf.
Require Import Coq.Init.Logic.
