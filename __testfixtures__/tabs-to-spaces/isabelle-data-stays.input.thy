theory Main imports Complex_Main begin
(* (* nested *) "
	*)
text ‹
	Prose, ‹nested› and \<^verbatim>‹a	b›.›
definition f ("a	b") where
	"f =
	''a	b'' @ x''
	@ map ((*) 2) []"
ML_file "a	b.ML"
ML \<open>
	val s = "a	b" ^ str #"\""
	val t = @{term "''a	b''"}
\<close>
code_printing constant f ⇀ (Haskell) ‹a	b›
lemma True by simp

c_source ‹puts("a	b");›
end
