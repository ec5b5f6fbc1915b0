theory Main imports Complex_Main begin
definition isBig :: "nat \<Rightarrow> bool" ("isBig'_of _") where "isBig n = (n > 9)"
text \<open>isBig is @{const isBig}, by @{thm [display] isBig_def}.\<close>
lemma isBig_ten: "isBig 10 \<and> s = ''isBig''" (* isBig *)
  unfolding isBig_def oops
end
