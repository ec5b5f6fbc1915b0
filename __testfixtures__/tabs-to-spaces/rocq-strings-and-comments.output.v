Require Import Coq.Strings.String.
(*  (* nested *)  "*)"  *)
Definition quoted :=
  "a	""b	(*""
	c"%string.
Definition 𝔸x := 1.
