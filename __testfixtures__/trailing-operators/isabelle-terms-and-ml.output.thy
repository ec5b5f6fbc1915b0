theory Main imports Complex_Main begin
definition join (infixl "\<oplus>\<^sub>j" 65) where "a \<oplus>\<^sub>j b =
  a + \<comment> \<open>the sum\<close>
  (b::nat)"
definition within ("(_ within/ _)" [50, 50] 50) where "within = (<)"
definition twice ("_ !" [90] 90) where "twice n = 2 * (n::nat)"
text \<open>a +
  b and @{term "a +
  b"}\<close>
lemma "a \<oplus>\<^sub>j
  b within
  c !
  = d" oops
lemma ‹(p ∧
    q) ⟹
  s = ''x +
  y'' \<or> r\<^sup>+
  = r \<or> x = -
  y›
  apply (rule a |
    rule b)+
  apply (tactic ‹all_tac THEN
    all_tac›)
  oops
term "f |A|
  |B| c"
ML {* val x = 1 + (* one *)
  2 |>
  I; val f = op +
  val s = "a +\
  \b" *}
end
